import { type Budget, concat, Output } from '../budget.js';
import { round } from '../geometry.js';

interface Strip {
  x: number;
  y: number;
  width: number;
  height: number;
}

interface Path {
  /** The path data of the finished rows. */
  data: Output;
  /** The corner of the last strip written, from which the next one is placed. */
  x: number;
  y: number;
}

/** The strips of one path in the present row. */
interface Draft {
  strips: Strip[];
  /** The last at each height, which the next rectangle may lengthen. */
  open: Map<number, Strip>;
}

/** Gathers rectangles into one path for each look, joining those that touch side by side. */
export class Paths {
  readonly #budget: Budget;
  readonly #paths = new Map<string, Path>();
  readonly #drafts = new Map<string, Draft>();

  constructor(budget: Budget) {
    this.#budget = budget;
  }

  add(attributes: string, x: number, y: number, width: number, height: number): void {
    let draft = this.#drafts.get(attributes);
    if (!draft) this.#drafts.set(attributes, (draft = { strips: [], open: new Map() }));
    const last = draft.open.get(y);
    if (last?.height === height && round(last.x + last.width - x) === 0) {
      last.width += width;
      return;
    }
    const strip = { x, y, width, height };
    draft.strips.push(strip);
    draft.open.set(y, strip);
  }

  endRow(): void {
    for (const [attributes, { strips }] of this.#drafts) {
      const path = this.#paths.get(attributes) ?? this.#startPath(attributes);
      const outlines = strips.map(({ x, y, width, height }) => {
        const move = `m${round(round(x) - path.x)} ${round(round(y) - path.y)}`;
        path.x = round(x);
        path.y = round(y);
        return `${move}h${round(width)}v${round(height)}h-${round(width)}z`;
      });
      path.data.add(outlines.join(''));
    }
    this.#drafts.clear();
  }

  toString(): string {
    const elements = Array.from(
      this.#paths,
      ([attributes, { data }]) => `<path ${attributes} d="${data.toString()}"/>\n`,
    );
    return concat(elements);
  }

  #startPath(attributes: string): Path {
    const path = { data: new Output(this.#budget), x: 0, y: 0 };
    this.#paths.set(this.#budget.spend(attributes), path);
    return path;
  }
}
