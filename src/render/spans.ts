import type { Style } from '../style/index.js';
import type { Colors, Hotspot, Run } from '../terminal/index.js';

/** A run, or the part of one that lies in a single hotspot. */
export interface Span extends Run {
  /** The index of the hotspot that covers it. */
  hotspot?: number;
}

const NO_HOTSPOT = -1;

/** Goes down a page, looking at each hotspot only in the rows that it covers. */
export class HotspotSweep {
  readonly #hotspots: readonly Hotspot[];
  /** Indexes of those further down, the nearest last. */
  readonly #waiting: number[];
  /** Indexes of those reached, the oldest last. */
  #reached: number[] = [];

  constructor(hotspots: readonly Hotspot[]) {
    this.#hotspots = hotspots;
    this.#waiting = Array.from(hotspots.keys()).sort((a, b) => this.#box(b).y - this.#box(a).y);
  }

  /**
   * For each column of the next row, up to the last covered, the oldest hotspot that holds the cell's
   * centre. `middle` is the height of the centres.
   */
  owners(middle: number, cellWidth: number, cols: number): Int16Array | undefined {
    const arrived = this.#waiting.splice(
      this.#waiting.findLastIndex((i) => this.#box(i).y > middle) + 1,
    );
    this.#reached = [...this.#reached, ...arrived]
      .filter((i) => middle < this.#box(i).y + this.#box(i).height)
      .sort((a, b) => b - a);
    if (!this.#reached.length) return undefined;
    const column = (x: number): number => Math.min(Math.ceil(x / cellWidth - 0.5), cols);
    const owners = new Int16Array(cols).fill(NO_HOTSPOT);
    for (const i of this.#reached) {
      const { x, width } = this.#box(i);
      owners.fill(i, column(x), column(x + width));
    }
    return owners.subarray(0, owners.findLastIndex((owner) => owner !== NO_HOTSPOT) + 1);
  }

  #box(index: number): Hotspot['box'] {
    return this.#hotspots[index]!.box;
  }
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
  owners: Int16Array | undefined,
  hotspots: readonly Hotspot[],
  colors: Colors,
): readonly Span[] {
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
