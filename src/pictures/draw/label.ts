// A pen's text, made fit for a screen of 72 ASCII characters a line.
import { invalid } from '../../core/index.js';
import { CHARACTERS_PER_LINE, LINES_PER_SCREEN, UNITS } from '../../protocols/rfc292/index.js';
import { clamp, type GraphicsPoint } from '../geometry.js';
import { spellSigns, withoutAccents } from '../marks/ascii.js';

export type PlacedLine = GraphicsPoint & { text: string };

export function toAscii(text: string): string {
  if (typeof text !== 'string') throw invalid('text', text, 'a string');
  const convert = (part: string): string => withoutAccents(spellSigns(part));
  for (const { 0: character, index } of text.matchAll(/[^]\p{M}+|[^\0-\x7f]/gu)) {
    if (/[^\0-\x7f]/.test(convert(character))) throw invalid(`text[${index}]`, character, 'ASCII');
  }
  return convert(text);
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
