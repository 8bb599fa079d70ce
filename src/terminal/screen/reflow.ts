import type { Grid, Rewrapper } from './grid.js';
import { colsOf, Layout, type Passage, type Position, restoreWideCharacter } from './layout.js';
import { contentLength, rowWidth, textLength, wrappedLength } from './row-length.js';
import type { Row } from './row.js';

export type { Position };

export interface Reflow {
  oldCols: number;
  cols: number;
  height: number;
  /** The first is the cursor. All are moved along with their text. */
  positions: readonly Position[];
  /** One of `positions`. A line editor will redraw from its line to the cursor's, and counts on their rows. */
  editedFrom: Position | undefined;
  /** Leaves the older scrollback to be wrapped anew when it is read. */
  postpones: boolean;
}

/** The rows of scrollback to wrap anew at once. A full screen that grows draws on them. */
function depthOf(grid: Grid, { postpones, positions, oldCols, cols, height }: Reflow): number {
  if (!postpones) return Infinity;
  const last = grid.height - 1;
  const isFull = positions[0]!.y === last || grid.row(last).length > 0;
  return isFull && (cols > oldCols || height > grid.height) ? height : grid.overhang(height);
}

/** Takes the rows that show nothing from below the cursor, which is on row `y`. */
function takeBlankRows({ rows, cols }: Passage, y: number): Row[] {
  const last = rows.findLastIndex(
    (row, at) =>
      at <= y || row.look !== undefined || row.images !== undefined || textLength(row, cols) > 0,
  );
  return rows.splice(last + 1);
}

/** The rows of the lines from row `top` to the cursor, or else of the last, if each still fits. They keep their ends. */
function holdLines(passage: Passage, top: number, cursor: Position, cols: number): Row[] {
  const { rows } = passage;
  let [first, last] = [Math.min(top, cursor.y), cursor.y];
  while (rows[first - 1]?.wrapped) first--;
  while (rows[last]!.wrapped && rows[last + 1]) last++;
  const held = rows.slice(first, last + 1);
  const wraps = (i: number): boolean => held[i]!.wrapped && i + 1 < held.length;
  const lengths = held.map((row, i) => {
    const oldCols = colsOf(passage, first + i);
    return wraps(i) ? wrappedLength(row, held[i + 1]!, oldCols) : textLength(row, oldCols);
  });
  const fits =
    held.every((row, i) => lengths[i]! <= rowWidth(row, cols)) &&
    cursor.x + Number(cursor.pendingWrap) <= rowWidth(rows[cursor.y]!, cols);
  if (!fits) return top < cursor.y ? holdLines(passage, cursor.y, cursor, cols) : [];
  if (first === last || passage.cols === 1) return [];
  held.forEach((row, i) => {
    if (wraps(i)) row.wrapAt(lengths[i]!);
  });
  return held;
}

/** Keeps a position in its column, on a row that keeps its text and is now `width` wide. */
function refit(position: Position, width: number): void {
  const x = position.x + Number(position.pendingWrap);
  position.x = Math.min(x, width - 1);
  position.pendingWrap = x >= width;
}

/** The positions by row, each row's from left to right. */
function groupByRow(positions: readonly Position[]): Map<number, Position[]> {
  const column = ({ x, pendingWrap }: Position): number => x + Number(pendingWrap);
  const groups = new Map<number, Position[]>();
  for (const position of [...positions].sort((a, b) => column(a) - column(b)))
    groups.set(position.y, [...(groups.get(position.y) ?? []), position]);
  return groups;
}

const REWRAPPER: Rewrapper = {
  prepare(row, next, cols) {
    if (row.wrapped) row.wrapAt(wrappedLength(row, next, cols));
    if (row.look) row.crop(contentLength(row, cols));
    if (cols === 1) restoreWideCharacter(row);
  },
  rewrap(passage, height, limit) {
    const { rows, cols } = passage;
    const layout = new Layout(cols, limit);
    for (let y = 0; y < rows.length - height; y++)
      layout.add(rows[y]!, rows[y + 1], colsOf(passage, y));
    layout.breakOff();
    return layout.rows;
  },
};

/** Resizes a grid, wrapping its lines anew. No text is lost, short of what overflows the scrollback. */
export function reflow(grid: Grid, change: Reflow): void {
  const { oldCols, cols, height, positions, editedFrom } = change;
  // The screen may draw on the scrollback, where a whole line can become one row.
  grid.unarchive(height, change.postpones ? 'rows' : 'lines');
  const passage = grid.newest(depthOf(grid, change), oldCols);
  const { rows } = passage;
  const oldCount = rows.length;
  // This reads the passage's first row, which the layout will take apart.
  grid.postpone(oldCount, oldCols, cols, REWRAPPER);
  const cursor = positions[0]!;
  const topLeft = { x: 0, y: 0, pendingWrap: false };
  const followed = [topLeft, ...positions];
  for (const position of followed) position.y += oldCount - grid.height;

  const blankRows = takeBlankRows(passage, cursor.y);
  const belowText = followed.filter(({ y }) => y >= rows.length);
  const byRow = groupByRow(followed);
  const isSameWidth = cols === oldCols && passage.staleRows === 0;
  const holds = editedFrom && !isSameWidth;
  const held = holds ? new Set(holdLines(passage, editedFrom.y, cursor, cols)) : undefined;
  const layout = new Layout(cols, grid.scrollbackLimit + height);
  // The scrollback is spared a look-up for each row.
  const firstFollowed = Math.min(...byRow.keys());
  for (let y = 0; y < rows.length; y++) {
    const row = rows[y]!;
    const here = y < firstFollowed ? undefined : byRow.get(y);
    if (!isSameWidth && !held?.has(row)) {
      layout.add(row, rows[y + 1], colsOf(passage, y), here, cursor);
      continue;
    }
    layout.keep(row);
    for (const position of here ?? []) {
      position.y = layout.rows.length - 1;
      if (!isSameWidth) refit(position, rowWidth(row, cols));
    }
  }

  const textRows = layout.rows.length;
  for (const position of belowText) position.y += textRows - rows.length;
  // A full screen stays full, drawing on the scrollback; one with room below keeps its top.
  const top = Math.max(textRows - height, blankRows.length ? topLeft.y : 0);
  for (const row of blankRows) row.crop(cols);
  grid.replace(oldCount, layout.rows.concat(blankRows), top, height);
  for (const position of positions) position.y -= top;
}
