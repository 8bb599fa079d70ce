// Turns packed rows into the plain data that users read.
import type { Cell, CellImage } from '../../core/index.js';
import { Ink, readStyle } from '../../style/index.js';
import { Code } from '../screen/cell.js';
import { Grid } from '../screen/grid.js';
import { isBitmap } from '../screen/images.js';
import { lineLength, trimSpaces, usedLength, visibleLength } from '../screen/row-length.js';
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

/** The visible text, less trailing spaces. */
export function readText(screen: Screen, row: Row): string {
  return row.text(0, visibleLength(row, screen.cols));
}

/** The text from row `top` down, with soft-wrapped rows joined and empty lines at the end left out. */
export function readJoinedText(grid: Grid, cols: number, top: number, spaces: boolean): string {
  const lines: string[] = [];
  let line = '';
  for (let y = top; y < grid.height; y++) {
    const packed = spaces ? undefined : grid.packedAround(y);
    if (packed) {
      lines.push(packed.text());
      y = packed.end - 1;
      continue;
    }
    const [row, next] = [grid.row(y), grid.continuation(y)];
    const length = lineLength(row, next, cols, spaces);
    line += row.text(0, length);
    if (next) continue;
    lines.push(length || spaces ? line : trimSpaces(line));
    line = '';
  }
  const text = lines.join('\n');
  let end = text.length;
  while (text[end - 1] === '\n') end--;
  return text.slice(0, end);
}

export function readRuns(screen: Screen, row: Row): Run[] {
  const isCluster = (x: number): boolean => row.codeAt(x) === Code.Cluster || row.isTail(x + 1);
  const runs: Run[] = [];
  const length = usedLength(row, screen.widthOf(row));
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
