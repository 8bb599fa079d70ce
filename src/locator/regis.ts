// As much of ReGIS as graphics input needs: the request, and the coordinates to answer in.
import type { Model } from './model.js';
import { clamp, screenSize } from './pointer.js';

/** The user coordinates of the screen's corners: left, top, right, bottom. */
export type Addressing = readonly number[];

export const DEFAULT_ADDRESSING: Addressing = [0, 0, 799, 479];

/** Quoted text, a macrograph's definition or call, a position, a letter or punctuation. */
const ITEM = /'[^']*'?|"[^"]*"?|@:.*?(?:@;|$)|@.|\[([^\]]*)|([A-Z])|[();]/gs;

/** Finds each `R(P(I))` in the data of a ReGIS string, and follows `S(A[x,y][x,y])`. */
export function scanRegis(model: Model, data: string): void {
  /** The last letter at each of the first levels of parentheses: `RPI` in `R(P(I))`. */
  let path = '';
  let depth = 0;
  let corners: number[] = [];
  for (const [item, position, letter] of data.toUpperCase().matchAll(ITEM)) {
    if (item === ';') depth = 0;
    if (item === '(') depth++;
    if (item === ')' && depth) path = path.slice(0, depth--);
    if (letter && depth < 3) {
      path = path.slice(0, depth) + letter;
      corners = [];
      if (path === 'RPI') model.requests.push(model.addressing);
    }
    if (position && path === 'SA' && corners.length < 4) {
      corners.push(...position.split(',', 2).map(Number));
      if (corners.length === 4 && corners.every(Number.isFinite)) model.addressing = corners;
    }
  }
  model.requests.reverse();
}

/** `[x,y]` in user coordinates, and CR. */
export function regisPosition(model: Model, addressing: Addressing): string {
  const coordinates = clamp(model).map((value, axis) => {
    const first = addressing[axis]!;
    const span = addressing[axis + 2]! - first;
    const exact = first + (value * span) / (screenSize(model)[axis]! - 1 || 1);
    // Over a short span, whole numbers would be too coarse.
    return Number(exact.toFixed(Math.abs(span) < 100 ? 4 : 0));
  });
  return `[${coordinates.join()}]\r`;
}
