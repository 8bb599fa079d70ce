// What stands for colour on a device with one ink: dashes for lines, and hatching for areas.
import { blend, readCssColor, type Rgba } from '../../style/index.js';
import type { GraphicsPoint, Polyline } from '../geometry.js';
import type { FillRule, Mark, StrokeMark } from '../marks/marks.js';
import { scanArea } from '../marks/scan.js';

/** In pixels of the device, in the order in which colours get them. */
const SERIES_DASHES: readonly (readonly number[])[] = [
  [],
  [14, 6],
  [3, 5],
  [14, 5, 2, 5],
  [7, 7],
  [26, 6],
  [14, 4, 2, 4, 2, 4],
  [7, 4, 7, 12],
];

/** Grid lines are pale so as to stay behind the data. Sparse dots do the same. */
export const FAINT_DASHES = [1, 9];

/** Each is the angles of its lines, in eighths of a turn. When all are used, they come again wider. */
const HATCHES = [[1], [3], [0], [2], [1, 3], [0, 2]];
const HATCH_PITCH = 9;

/** Of 255: how far apart the channels of a grey may be, and how near the paper a faint colour is. */
const GREY_SPREAD = 24;
const FAINTNESS = 64;

const BLACK: Rgba = [0, 0, 0, 255];

function gap(a: Rgba, b: Rgba): number {
  return Math.max(...[0, 1, 2].map((i) => Math.abs(a[i]! - b[i]!)));
}

/** Gives each colour of a picture a pattern of its own. */
export class Patterns {
  readonly #paper: Rgba;
  readonly #unit: number;
  /** By colour and own dashes. */
  readonly #dashes = new Map<string, readonly number[]>();
  readonly #hatches = new Map<string, number>();
  /** The patterns that no line has yet, and that look like none that a line brought with it. */
  readonly #spareDashes: (readonly number[])[];
  readonly #ownDashesInUse = new Set<string>();

  /** `unit` is the device's pixels for each one in the tables. */
  constructor(marks: readonly Mark[], paper: Rgba, unit: number) {
    this.#paper = paper;
    this.#unit = unit;
    const own = marks.flatMap((mark) => (mark.kind === 'stroke' ? [mark.nib.dashes] : []));
    const isAlike = (a: readonly number[], b: readonly number[]): boolean =>
      a.length === b.length && a.every((length, i) => Math.abs(Math.log(length / b[i]!)) < 0.5);
    this.#spareDashes = SERIES_DASHES.map((dashes) => dashes.map((length) => length * unit)).filter(
      (dashes) => !dashes.length || !own.some((other) => isAlike(dashes, other)),
    );
  }

  /** Whether a colour hardly differs from the paper. */
  isPaper(color: Rgba): boolean {
    return gap(blend(color, this.#paper, 1), this.#paper) < 4;
  }

  /** A line keeps its own dashes, or stays solid, unless another colour already looks so. */
  dashesFor({ nib, style }: StrokeMark): readonly number[] {
    const color = colorOf(style.color);
    if (Math.max(...color.slice(0, 3)) - Math.min(...color.slice(0, 3)) <= GREY_SPREAD) {
      const isFaint = gap(blend(color, this.#paper, 1), this.#paper) < FAINTNESS;
      if (nib.dashes.length || !isFaint || this.isPaper(color)) return nib.dashes;
      return FAINT_DASHES.map((length) => length * this.#unit);
    }
    const own = nib.dashes.join();
    const key = `${color.slice(0, 3).join()} ${own}`;
    let dashes = this.#dashes.get(key);
    if (!dashes) {
      const keepsOwn = own !== '' && !this.#ownDashesInUse.has(own);
      // A line that was dashed never becomes solid.
      const spare = this.#spareDashes.findIndex(({ length }) => length > 0 || own === '');
      dashes = keepsOwn || spare < 0 ? nib.dashes : this.#spareDashes.splice(spare, 1)[0]!;
      this.#ownDashesInUse.add(own);
      this.#dashes.set(key, dashes);
    }
    return dashes;
  }

  /** The lines that hatch an area. */
  hatch(outlines: readonly Polyline[], rule: FillRule, color: Rgba): Polyline[] {
    const key = color.slice(0, 3).join();
    const number = this.#hatches.get(key) ?? this.#hatches.size;
    this.#hatches.set(key, number);
    const round = Math.floor(number / HATCHES.length) % 3;
    const pitch = Math.max(4, HATCH_PITCH * this.#unit) * (1 + round * 0.75);
    const lines: Polyline[] = [];
    for (const eighths of HATCHES[number % HATCHES.length]!) {
      const angle = (eighths * Math.PI) / 4;
      const [forth, back] = [turner(angle), turner(-angle)];
      const turned = outlines.map((outline) => outline.map(forth));
      scanArea(turned, rule, pitch, (row, left, right) => {
        const y = (row + 0.5) * pitch;
        // A clipped outline doubles back along the clip's edge, which leaves specks.
        if (right - left > 0.5) lines.push([back({ x: left, y }), back({ x: right, y })]);
      });
    }
    return lines;
  }
}

/** Without a colour that can be read, an element is in the device's ink. */
export function colorOf(color: string | undefined): Rgba {
  return (color === undefined ? undefined : readCssColor(color)) ?? BLACK;
}

function turner(angle: number): (point: GraphicsPoint) => GraphicsPoint {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return ({ x, y }) => ({ x: x * cos - y * sin, y: x * sin + y * cos });
}
