// Block, shade and box characters as rectangles. No font's glyphs fill their cells exactly, so
// drawing them is the only way to have no seams.
import { boxShape } from './box.js';
import { type Point, POWERLINE, powerlineOutline } from './powerline.js';
import { GRID_HEIGHT, GRID_WIDTH, type Rect } from './rect.js';

export interface Shape {
  readonly character: string;
  readonly rects: readonly Rect[];
  /** The rectangles are pixels of a small tile that repeats, rather than parts of the grid. */
  readonly dithered: boolean;
  /** In place of rectangles, for slopes and curves. */
  readonly outline?: readonly Point[];
}

export const TILE_WIDTH = 4;
export const TILE_HEIGHT = 2;

// prettier-ignore
const SHADES: Readonly<Partial<Record<string, readonly Rect[]>>> = {
  '░': [[3, 0, 1, 1], [1, 1, 1, 1]],
  '▒': [[1, 0, 1, 1], [3, 0, 1, 1], [0, 1, 1, 1], [2, 1, 1, 1]],
  '▓': [[0, 0, 2, 1], [3, 0, 1, 1], [1, 1, 3, 1]],
};

const BLOCKS: Readonly<Partial<Record<string, Rect>>> = {
  '▀': [0, 0, 8, 8],
  '▐': [4, 0, 4, 16],
  '▔': [0, 0, 8, 2],
  '▕': [7, 0, 1, 16],
  '■': [1, 5, 6, 6],
};

/** Each character at the index whose bits are its quadrants, in reading order from bit 0. */
const QUADRANTS = ' ▘▝▀▖▌▞▛▗▚▐▜▄▙▟█';

function blockShape(character: string): Rect[] {
  const block = BLOCKS[character];
  if (block) return [block];
  const lowerEighths = '▁▂▃▄▅▆▇█'.indexOf(character) + 1;
  if (lowerEighths) return [[0, GRID_HEIGHT - lowerEighths * 2, GRID_WIDTH, lowerEighths * 2]];
  const leftEighths = '▏▎▍▌▋▊▉'.indexOf(character) + 1;
  if (leftEighths) return [[0, 0, leftEighths, GRID_HEIGHT]];
  return [0, 1, 2, 3]
    .filter((bit) => (QUADRANTS.indexOf(character) >> bit) & 1)
    .map((bit) => [(bit & 1) * 4, (bit >> 1) * 8, 4, 8]);
}

const shapes = /* @__PURE__ */ new Map<string, Shape>();

function makeShape(character: string): Shape {
  if (POWERLINE.test(character)) {
    return { character, rects: [], dithered: false, outline: powerlineOutline(character) };
  }
  const rects = SHADES[character] ?? (character < '▀' ? boxShape : blockShape)(character);
  return { character, rects, dithered: character in SHADES };
}

/** The shape of a character from U+2500 to U+25A0, or of a Powerline separator. */
export function shapeOf(character: string): Shape {
  let shape = shapes.get(character);
  if (!shape) shapes.set(character, (shape = makeShape(character)));
  return shape;
}
