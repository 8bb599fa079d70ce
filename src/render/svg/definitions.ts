import { type Shape, TILE_HEIGHT, TILE_WIDTH } from '../shapes/index.js';

/** Fills that are defined once and used by reference. Each id follows from its content. */
export class Definitions {
  readonly #elements = new Map<string, string>();

  /** The fill for a shade character in a colour. */
  shade({ character, rects }: Shape, color: string): string {
    return this.#define(`${character.charCodeAt(0).toString(16)}-${color}`, (id) => {
      const tile = `width="${TILE_WIDTH}" height="${TILE_HEIGHT}" patternUnits="userSpaceOnUse"`;
      const dots = rects.map(([x, y, width, height]) => `M${x} ${y}h${width}v${height}h-${width}z`);
      return `<pattern id="${id}" ${tile}><path fill="${color}" d="${dots.join('')}"/></pattern>`;
    });
  }

  /** The fill that runs from one colour to another, rightwards or downwards. */
  gradient(ends: readonly string[], isDownwards: boolean): string {
    return this.#define(`${isDownwards ? 'down' : 'right'}-${ends.join('-')}`, (id) => {
      // SVG would fade through black to `transparent`, where CSS keeps the hue.
      const stops = ends.map((color, i) =>
        color === 'transparent'
          ? `<stop offset="${i}" stop-color="${ends[1 - i]!}" stop-opacity="0"/>`
          : `<stop offset="${i}" stop-color="${color}"/>`,
      );
      const direction = isDownwards ? ' x2="0" y2="1"' : '';
      return `<linearGradient id="${id}"${direction}>${stops.join('')}</linearGradient>`;
    });
  }

  toString(): string {
    return this.#elements.size
      ? `<defs>${Array.from(this.#elements.values()).join('')}</defs>\n`
      : '';
  }

  #define(name: string, create: (id: string) => string): string {
    const id = `vt-${name.replaceAll('#', '')}`;
    if (!this.#elements.has(id)) this.#elements.set(id, create(id));
    return `url(#${id})`;
  }
}
