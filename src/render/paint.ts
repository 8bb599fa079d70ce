// What HTML and SVG share: how a span is coloured and cut up, and how a row is scaled.
import { invalid } from '../core/index.js';
import { type Color, mix, readable, shorten, type Style } from '../style/index.js';
import type { Terminal } from '../terminal/index.js';
import { escapeMarkup } from '../text/index.js';
import type { Scene, SceneRow, SvgOptions } from './scene.js';
import { type Shape, shapeOf } from './shapes/index.js';
import { POWERLINE } from './shapes/powerline.js';
import type { Span } from './spans.js';

/** A block cursor lets the character under it show through. */
export const BLOCK_CURSOR_OPACITY = 0.6;

/** The timings and the sizes are those of the original VTX client. */
export const EFFECT_RULES =
  '.vt-glow{filter:drop-shadow(0 0 3.5px currentColor)}' +
  '.vt-shadow{filter:drop-shadow(1px 1px 0 #000)}' +
  '@keyframes vt-blink{50%{opacity:0}}' +
  '@keyframes vt-marquee{from{translate:var(--vt-width)}to{translate:calc(-1*var(--vt-width))}}' +
  '@media (prefers-reduced-motion:no-preference){' +
  '.vt-blink{animation:vt-blink 1.066s step-end infinite}' +
  // Starting half-way puts the text in its place for a first look or a screenshot.
  '.vt-marquee{animation:vt-marquee 12s linear -6s infinite}}';

/** The classes of {@link EFFECT_RULES} that a style needs. Glow wins over shadow. */
export function effectClasses({ blink, glow, shadow }: Style): string {
  return [blink && 'vt-blink', glow ? 'vt-glow' : shadow && 'vt-shadow'].filter(Boolean).join(' ');
}

/** Enough digits for any screen, and none of floating point's noise. */
export function round(value: number): number {
  return Math.round(value * 1000) / 1000;
}

/** Monospaced fonts are about 0.6 em wide and 1.15 em high. */
export function fontSize({ cellWidth, cellHeight }: Scene): number {
  return round(Math.min(cellWidth / 0.6, cellHeight / 1.15));
}

/** The width of a VTX page's border; 0 where there is none. */
export function borderWidth({ colors, cellHeight }: Scene): number {
  return colors.border === undefined ? 0 : cellHeight;
}

/** The title, ready for markup. */
export function escapedTitle(terminal: Terminal, options: SvgOptions | undefined): string {
  const title = options?.title ?? terminal.title;
  if (typeof title !== 'string') throw invalid('title', title, 'a string', 'invalid-option');
  return escapeMarkup(title);
}

export function cssColor(scene: Scene, color: Color): string {
  return shorten(scene.rgb(color));
}

/** A row background's two ends. One that is absent fades the other out. */
export function gradientEnds(scene: Scene, { background }: SceneRow): string[] {
  const { from, to } = background ?? {};
  return [from, to].map((color) => (color === undefined ? 'transparent' : cssColor(scene, color)));
}

/** The CSS or SVG matrix that scales a row's text, or nothing for the default size. */
export function rowMatrix({ scale, widthScale, half, height }: SceneRow): string | undefined {
  if (scale === 1 && widthScale === 1 && !half) return undefined;
  const shift = half === 'bottom' ? -round(height) : 0;
  return `matrix(${scale * widthScale},0,0,${half ? scale * 2 : scale},0,${shift})`;
}

/** Blocks and separators are pictures, whose colours must match their neighbours' exactly. */
export function isDrawing(text: string): boolean {
  return /[▀-▟\ue0b0-\ue0b7]/.test(text);
}

/** How far faint text fades into its background. */
export const FAINTNESS = 0.4;

/** The colours of a span; `paper` is absent where what lies behind shows through. */
export function paintOf(scene: Scene, line: SceneRow, span: Span): { ink: string; paper?: string } {
  const { style, opaque } = span;
  const front = scene.rgb(style.fg ?? scene.colors.foreground);
  const back = scene.rgb(style.bg ?? (opaque ? 0 : scene.colors.background));
  const paper = style.inverse ? front : back;
  let ink = style.inverse ? back : front;
  if (style.faint) ink = mix(ink, paper, FAINTNESS);
  if (style.glow) ink = mix(ink, '#ffffff', 0.25);
  if (scene.isThemed && !isDrawing(span.text)) ink = readable(ink, paper);
  const isChosen = style.inverse === true || style.bg !== undefined || opaque;
  const shows = isChosen && (scene.hasBackdrop(line) || paper !== scene.rgb(0));
  return { ink: shorten(ink), paper: shows ? shorten(paper) : undefined };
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
