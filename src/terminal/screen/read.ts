// Turns packed rows into the plain data that users read.
import type { CellImage } from '../../events/screen.js';
import { Bits, Code } from './cell.js';
import { Flag, Ink, samePen, type Pen } from './pen.js';
import { lineLength, visibleLength } from './row-length.js';
import type { Row } from './row.js';
import type { Screen } from './screen.js';
import type { Cell, Color, RowLook, Run, Style } from './types.js';

export const PLAIN_LOOK: RowLook = { scale: 1, widthScale: 1, marquee: false };

/** In the order of the bits of {@link Flag}. */
const FLAG_NAMES = [
  'bold',
  'faint',
  'italic',
  'underline',
  'blink',
  'inverse',
  'hidden',
  'strike',
  'overline',
  'protected',
  'glow',
  'outline',
  'shadow',
] as const;

/** By the number in `SGR 4:n`. */
const UNDERLINE_STYLES = [undefined, undefined, 'double', 'curly', 'dotted', 'dashed'] as const;

export function hexColor(rgb: number): string {
  return `#${(rgb & 0xffffff).toString(16).padStart(6, '0')}`;
}

function readColor(ink: number): Color | undefined {
  if (ink & Ink.Direct) return hexColor(ink);
  return ink & Ink.Indexed ? ink & 0xff : undefined;
}

export function readStyle({ flags, fg, bg, extras }: Pen): Style {
  const style: Style = {};
  const set = <K extends keyof Style>(key: K, value: Style[K]): void => {
    if (value !== undefined) style[key] = value;
  };
  set('fg', readColor(fg));
  set('bg', readColor(bg));
  for (let bit = 0; flags >> bit; bit++) if ((flags >> bit) & 1) style[FLAG_NAMES[bit]!] = true;
  if (extras) {
    if (flags & Flag.Underline) set('underlineStyle', UNDERLINE_STYLES[extras.underlineStyle]);
    set('underlineColor', readColor(extras.underlineColor));
    set('link', extras.link && { ...extras.link });
  }
  return style;
}

function widthAt(row: Row, x: number): number {
  if (row.isTail(x)) return 0;
  return row.isTail(x + 1) ? 2 : 1;
}

export function readImage(row: Row, col: number): CellImage | undefined {
  const image = row.images?.[col];
  if (!image) return undefined;
  const { picture, x, y, width, height } = image;
  return { picture, x, y, width, height };
}

export function readCell(screen: Screen, row: Row, x: number): Cell {
  const cell = {
    text: row.textAt(x),
    width: widthAt(row, x),
    style: readStyle(screen.styles.read(row, x)),
  };
  return row.images?.[x] ? { ...cell, image: readImage(row, x) } : cell;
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
export function readJoinedText(screen: Screen, rows: readonly Row[]): string {
  const lines: string[] = [];
  let line = '';
  rows.forEach((row, y) => {
    const next = row.wrapped ? rows[y + 1] : undefined;
    const length = lineLength(row, next, screen.cols);
    line += row.text(0, length);
    if (next) return;
    lines.push(length ? line : trimSpaces(line));
    line = '';
  });
  while (lines.at(-1) === '') lines.pop();
  return lines.join('\n');
}

/** Where the cells from `start` on stop having the style `pen`, which is that of the first. */
export function styleEnd(screen: Screen, row: Row, start: number, end: number, pen: Pen): number {
  const number = row.cellAt(start) >>> Bits.StyleShift;
  const numberSuffices = number !== Bits.StyleAside && !pen.extras;
  const { styles } = screen;
  const front = styles.frontAt(row, start);
  let x = start + 1;
  for (; x < end; x++) {
    if (numberSuffices && row.cellAt(x) >>> Bits.StyleShift === number) continue;
    // Most other styles differ in their first word, which is read without making an object.
    if (styles.frontAt(row, x) !== front || !samePen(pen, styles.read(row, x))) break;
  }
  return x;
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
