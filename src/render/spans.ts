import type { Colors, Hotspot, Run, Style } from '../terminal/index.js';

/** A run, or the part of one that lies in a single hotspot. */
export interface Span extends Run {
  /** The index of the hotspot that covers it. */
  hotspot?: number;
}

/** Where a row's cells lie, in pixels. */
export interface RowPlace {
  middle: number;
  cellWidth: number;
  cols: number;
}

const NO_HOTSPOT = -1;

/** For each column up to the last covered, the oldest hotspot that holds the cell's centre. */
function findOwners(hotspots: readonly Hotspot[], place: RowPlace): Int16Array | undefined {
  const column = (x: number): number => Math.min(Math.ceil(x / place.cellWidth - 0.5), place.cols);
  let owners: Int16Array | undefined;
  let length = 0;
  for (let i = hotspots.length - 1; i >= 0; i--) {
    const { x, y, width, height } = hotspots[i]!.box;
    if (place.middle < y || place.middle >= y + height) continue;
    owners ??= new Int16Array(place.cols).fill(NO_HOTSPOT);
    owners.fill(i, column(x), column(x + width));
    length = Math.max(length, column(x + width));
  }
  return owners?.subarray(0, length);
}

/** Adds blanks to a row's runs, so that they reach at least this many columns. */
export function padRuns<T extends Run>(runs: readonly T[], cols: number): readonly (T | Run)[] {
  const last = runs.at(-1);
  const col = last ? last.col + last.width : 1;
  const width = cols + 1 - col;
  if (width <= 0) return runs;
  return [
    ...runs,
    { col, width, text: ' '.repeat(width), style: {}, cluster: false, opaque: false },
  ];
}

/** Cuts a run wherever `keyOf` changes from one column to the next. */
export function cutRun<T extends Run>(run: T, keyOf: (col: number) => unknown): T[] {
  if (run.cluster) return [run];
  const characters = Array.from(run.text);
  const parts: T[] = [];
  for (let start = 0, end = 1; start < run.width; start = end++) {
    while (end < run.width && keyOf(run.col + end) === keyOf(run.col + start)) end++;
    const text = characters.slice(start, end).join('');
    parts.push({ ...run, col: run.col + start, width: end - start, text });
  }
  return parts;
}

function highlighted(style: Style, { highlight, state }: Hotspot, colors: Colors): Style {
  if (!highlight || state === 'idle') return style;
  const pair = state === 'hover' ? colors.hotspotHover : colors.hotspotClick;
  return { ...style, ...pair, inverse: false };
}

/** Cuts a row's runs at the edges of hotspots, and colours the one under the pointer. */
export function toSpans(
  runs: readonly Run[],
  place: RowPlace,
  hotspots: readonly Hotspot[],
  colors: Colors,
): readonly Span[] {
  const owners = findOwners(hotspots, place);
  if (!owners) return runs;
  const ownerAt = (col: number): number => owners[col - 1] ?? NO_HOTSPOT;
  return padRuns(runs, owners.length)
    .flatMap((run) => cutRun(run, ownerAt))
    .map((run) => {
      const hotspot = ownerAt(run.col);
      if (hotspot === NO_HOTSPOT) return run;
      return { ...run, hotspot, style: highlighted(run.style, hotspots[hotspot]!, colors) };
    });
}
