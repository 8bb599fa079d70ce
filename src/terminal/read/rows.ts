// Turns packed rows into the plain data that users read.
import type { Cell, CellImage } from '../../core/index.js';
import { Ink, readStyle } from '../../style/index.js';
import { Code } from '../screen/cell.js';
import { isBitmap } from '../screen/images.js';
import { lineLength, visibleLength } from '../screen/row-length.js';
import type { Row } from '../screen/row.js';
import { type Screen, styleEnd } from '../screen/screen.js';
import type { RowLook, Run } from '../screen/types.js';

export const PLAIN_LOOK: RowLook = { scale: 1, widthScale: 1, marquee: false };

function widthAt(row: Row, x: number): number {
  if (row.isTail(x)) return 0;
  return row.isTail(x + 1) ? 2 : 1;
}

export function readImage(row: Row, col: number): CellImage | undefined {
  const image = row.images?.[col];
  if (!image) return undefined;
  const { picture, x, y, width, height } = image;
  return isBitmap(picture) ? { picture, x, y, width, height } : undefined;
}

export function readCell(screen: Screen, row: Row, x: number): Cell {
  const cell = {
    text: row.textAt(x),
    width: widthAt(row, x),
    style: readStyle(screen.styles.read(row, x)),
  };
  const image = readImage(row, x);
  return image ? { ...cell, image } : cell;
}

/** `trimEnd` would also take no-break spaces. */
export function trimSpaces(text: string): string {
  let end = text.length;
  while (end && text.charCodeAt(end - 1) === Code.Space) end--;
  return text.slice(0, end);
}

/** The visible text, less trailing spaces. */
export function readText(screen: Screen, row: Row): string {
  return row.text(0, visibleLength(row, screen.cols));
}

/** The rows' text, with soft-wrapped rows joined and empty lines at the end left out. */
export function readJoinedText(screen: Screen, rows: readonly Row[], spaces: boolean): string {
  const lines: string[] = [];
  let line = '';
  rows.forEach((row, y) => {
    const next = row.wrapped ? rows[y + 1] : undefined;
    const length = lineLength(row, next, screen.cols, spaces);
    line += row.text(0, length);
    if (next) return;
    lines.push(length || spaces ? line : trimSpaces(line));
    line = '';
  });
  while (lines.at(-1) === '') lines.pop();
  return lines.join('\n');
}

export function readRuns(screen: Screen, row: Row): Run[] {
  const isCluster = (x: number): boolean => row.codeAt(x) === Code.Cluster || row.isTail(x + 1);
  const runs: Run[] = [];
  let length = Math.min(row.length, screen.widthOf(row));
  while (length && !row.cellAt(length - 1)) length--;
  for (let x = 0, limit = 0; x < length;) {
    const pen = screen.styles.read(row, x);
    if (limit <= x) limit = styleEnd(screen, row, x, length, pen);
    const cluster = isCluster(x);
    let end = x + widthAt(row, x);
    if (!cluster) while (end < limit && !isCluster(end)) end++;
    const [text, opaque] = [row.text(x, end), pen.bg === Ink.Opaque];
    runs.push({ col: x + 1, width: end - x, text, style: readStyle(pen), cluster, opaque });
    x = end;
  }
  return runs;
}
