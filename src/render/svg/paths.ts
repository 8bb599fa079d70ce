import { round } from '../paint.js';

interface Strip {
  x: number;
  y: number;
  width: number;
  height: number;
}

interface Path {
  /** In the order of drawing, which is roughly that of reading. */
  strips: Strip[];
  /** The last strip at each height of the present row, which the next rectangle may lengthen. */
  open: Map<number, Strip>;
}

/** Gathers rectangles into one path for each look, joining those that touch side by side. */
export class Paths {
  readonly #paths = new Map<string, Path>();

  add(attributes: string, x: number, y: number, width: number, height: number): void {
    let path = this.#paths.get(attributes);
    if (!path) this.#paths.set(attributes, (path = { strips: [], open: new Map() }));
    const last = path.open.get(y);
    if (last?.height === height && round(last.x + last.width - x) === 0) {
      last.width += width;
      return;
    }
    const strip = { x, y, width, height };
    path.strips.push(strip);
    path.open.set(y, strip);
  }

  toString(): string {
    const elements = Array.from(this.#paths, ([attributes, { strips }]) => {
      const outlines = strips.map(
        ({ x, y, width, height }) =>
          `M${round(x)} ${round(y)}h${round(width)}v${round(height)}h-${round(width)}z`,
      );
      return `<path ${attributes} d="${outlines.join('')}"/>\n`;
    });
    return elements.join('');
  }
}
