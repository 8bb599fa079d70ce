// How HTML and SVG cut a span into text, shapes and single characters.
import { type Shape, shapeOf } from './shapes/index.js';
import { POWERLINE } from './shapes/powerline.js';
import type { Span } from './spans.js';

/** Blocks and separators are drawings, whose colours must match their neighbours' exactly. */
export function isDrawing(text: string): boolean {
  return /[▀-▟\ue0b0-\ue0b7]/.test(text);
}

/** Cells of a span that are drawn in one go. */
export interface Piece {
  col: number;
  width: number;
  text: string;
  /** Each cell is this shape. */
  shape?: Shape;
  /** One cell's text, which may come from a font of another width and so is centred by itself. */
  solitary: boolean;
}

/**
 * The Latin, Greek and Cyrillic letters that every monospaced font has; or one shape, repeated; or
 * any other character.
 */
const PIECE = /([ -~\xa0-\xac\xae-\u017f\u0391-\u03c9\u0400-\u045f]+)|([─-■])\2*|./gsu;
const ASCII = /^[ -~]*$/;

export function piecesOf({ col, width, text, style, cluster }: Span): Piece[] {
  if (style.hidden) return [{ col, width, text: ' '.repeat(width), solitary: false }];
  if (cluster) return [{ col, width, text, solitary: true }];
  if (ASCII.test(text)) return [{ col, width, text, solitary: false }];
  return Array.from(text.matchAll(PIECE), ([piece, common, repeated]) => {
    const cells = (common ?? repeated) ? piece.length : 1;
    const drawn = repeated ?? (POWERLINE.test(piece) ? piece : undefined);
    // Only a font's glyph has an outline to stroke.
    const shape = drawn && !style.outline ? shapeOf(drawn) : undefined;
    col += cells;
    return {
      col: col - cells,
      width: cells,
      text: piece,
      shape,
      solitary: !common && !repeated && !shape,
    };
  });
}
