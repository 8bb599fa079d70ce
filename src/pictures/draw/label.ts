// A pen's text, made fit for a screen of 72 ASCII characters a line.
import { invalid } from '../../core/index.js';
import {
  CHARACTER_WIDTH,
  CHARACTERS_PER_LINE,
  LINES_PER_SCREEN,
  UNITS,
} from '../../protocols/rfc292/index.js';
import { clamp, type GraphicsPoint, type Polyline } from '../geometry.js';
import { spellSigns } from '../marks/ascii.js';
import { letter } from '../marks/lettering.js';
import { reporter } from '../marks/picture.js';
import { layOutText } from '../marks/text.js';
import { Viewport } from '../marks/viewport.js';
import { hasGlyph } from '../raster/font.js';

export type PlacedLine = GraphicsPoint & { text: string };

export function isAscii(text: string): boolean {
  return !/[^\0-\x7f]/.test(text);
}

/** Text in ASCII, if spelling out its signs makes it so. Otherwise text that the stroke font has. */
export function spellLabel(text: string): string {
  if (typeof text !== 'string') throw invalid('text', text, 'a string');
  const spelt = spellSigns(text);
  if (isAscii(spelt)) return spelt;
  return text.replace(/[^\r\n]\p{M}*/gu, (character, index: number) => {
    if (hasGlyph(character)) return character.normalize();
    const sign = spellSigns(character);
    if (sign !== character && isAscii(sign)) return sign;
    throw invalid(`text[${index}]`, character, 'ASCII, or a Latin, Greek or Cyrillic letter');
  });
}

/** The strokes of a line that the stream cannot carry as text. One of a single point is a dot. */
export function strokesOfLine(line: PlacedLine): Polyline[] {
  const screen = new Viewport({}, { width: 1, height: 1 });
  // Accents and descenders reach further than other ink.
  const inset = CHARACTER_WIDTH / 2;
  const bounds = { min: { x: 0, y: inset }, max: { x: 1, y: 1 - inset } };
  const run = layOutText({ kind: 'text', ...line }, screen, bounds);
  return Array.from(letter(run, reporter(), {}), (stroke) =>
    stroke.map((point) => screen.toPicture(point)),
  );
}

/**
 * Each line is placed by itself, since displays differ in what they do with a line feed. A label of
 * which some part is on the screen moves until all of it is. `before` is the share of each line that
 * lies to the left of the anchor.
 */
export function placeLines(text: string, anchor: GraphicsPoint, before: number): PlacedLine[] {
  const lines = text
    .split(/\r\n?|\n/)
    .flatMap(breakAtSpaces)
    .map((line, row) => ({
      text: line,
      x: anchor.x - (line.length * before) / CHARACTERS_PER_LINE,
      y: anchor.y - row / LINES_PER_SCREEN,
    }))
    .filter((line) => line.text);
  // Just past the edge, since the way from a window to the screen has its rounding.
  const edge = 0.5 + 1 / UNITS;
  const widthOf = (line: PlacedLine): number => line.text.length / CHARACTERS_PER_LINE;
  const shows = (line: PlacedLine): boolean =>
    line.x <= edge && line.x + widthOf(line) >= -edge && Math.abs(line.y) <= edge;
  if (!lines.some(shows)) return [];

  const [top, bottom] = [lines[0]!.y, lines.at(-1)!.y];
  const rise = top > edge || bottom < -edge ? clamp(0, -0.5 - bottom, 0.5 - top) : 0;
  return lines
    .map((line) => {
      // A word that is wider than the screen is left for the display to wrap.
      const last = widthOf(line) > 1 ? 0.5 : 0.5 - widthOf(line);
      return { text: line.text, x: clamp(line.x, -0.5, last), y: line.y + rise };
    })
    .filter(({ y }) => y >= -edge);
}

/** A display would wrap a long line in the middle of a word or a number. */
function breakAtSpaces(line: string): string[] {
  const pieces: string[] = [];
  let start = 0;
  while (line.length - start > CHARACTERS_PER_LINE) {
    const space = line.slice(start, start + CHARACTERS_PER_LINE + 1).lastIndexOf(' ');
    if (space < 0) break;
    pieces.push(line.slice(start, start + space));
    start += space + 1;
  }
  return [...pieces, line.slice(start)];
}
