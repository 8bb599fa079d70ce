// No rule depends on the terminal, so any number of fragments can share a document. What differs
// is in custom properties and in style attributes.
import { EFFECT_RULES, FONT_FAMILY, round } from '../paint.js';
import { TILE_HEIGHT, TILE_WIDTH, type Shape } from '../shapes/index.js';
import { GRID_HEIGHT, GRID_WIDTH, type Rect } from '../shapes/rect.js';

const BASE_RULES =
  '.vtwire{width:max-content}' +
  '.vt-page{position:relative;isolation:isolate;overflow:hidden;width:var(--vt-width);' +
  `font:var(--vt-font)/var(--vt-h) ${FONT_FAMILY};font-variant-ligatures:none;` +
  'white-space:pre;direction:ltr;text-align:left;-webkit-text-size-adjust:none;' +
  'forced-color-adjust:none;print-color-adjust:exact}' +
  '.vt-row{height:var(--vt-h)}' +
  '.vt-text{position:relative;height:var(--vt-h);transform-origin:0 0}' +
  // Each piece is a box of whole cells, and the spacing makes any font's characters one cell wide.
  '.vt-text span{display:inline-block;vertical-align:top;height:var(--vt-h);' +
  'width:calc(var(--n,1)*var(--vt-w));letter-spacing:calc(var(--vt-w) - 1ch)}' +
  '.vt-text a{color:inherit;text-decoration:none}' +
  '.vt-text a:hover span{text-decoration:underline}' +
  '.vt-text .vt-solitary{display:inline-flex;justify-content:center;letter-spacing:0}' +
  '.vt-outline{-webkit-text-stroke:.6px;-webkit-text-fill-color:#0000}' +
  '.vt-sprites,.vt-cursor,.vt-hotspot{position:absolute}' +
  '.vt-sprites{left:0;top:0;width:100%;height:100%}' +
  '.vt-sprites,.vt-cursor{pointer-events:none}' +
  '.vt-page .vt-hotspot{margin:0;padding:0;border:0;background:none;cursor:pointer}';

const percent = (part: number, whole: number): string => `${round((100 * part) / whole)}%`;

function stripe(start: number, size: number, whole: number): string {
  return `#0000 ${percent(start, whole)},currentColor 0 ${percent(start + size, whole)},#0000 0`;
}

/** A background layer that paints this part of every cell. */
function cellLayer([x, y, width, height]: Rect): string {
  if (width === GRID_WIDTH) return `linear-gradient(${stripe(y, height, GRID_HEIGHT)})`;
  const place = `0 ${percent(y, GRID_HEIGHT - height || 1)}/var(--vt-w) ${percent(height, GRID_HEIGHT)}`;
  return `linear-gradient(90deg,${stripe(x, width, GRID_WIDTH)}) ${place} repeat-x`;
}

/** A background layer that paints this part of every tile of a shade. */
function tileLayer([x, y, width, height]: Rect): string {
  const corner = `conic-gradient(at ${width}px ${height}px,#0000 75%,currentColor 0)`;
  return `${corner} ${x}px ${y}px/${TILE_WIDTH}px ${TILE_HEIGHT}px`;
}

/** Collects the rules that a page turns out to need. */
export class Stylesheet {
  readonly #rules = new Map<string, string>();

  /** The class that draws a character as a shape. Its text stays, unseen, to be found and copied. */
  shapeClass({ character, rects, dithered }: Shape): string {
    const name = `vt-${character.charCodeAt(0).toString(16)}`;
    if (!this.#rules.has(name)) {
      const layers = rects.map(dithered ? tileLayer : cellLayer).join(',');
      this.#rules.set(name, `.${name}{background:${layers};-webkit-text-fill-color:#0000}`);
    }
    return name;
  }

  /** The class of the cells that light up with a hotspot. */
  highlightClass(hotspot: number): string {
    const name = `vt-in-${hotspot}`;
    const rule = (state: string, colors: string): string =>
      `[data-hotspot="${hotspot}"]:${state}~.vt-row .${name}` +
      `{color:var(--vt-${colors}-fg)!important;background-color:var(--vt-${colors}-bg)!important}`;
    if (!this.#rules.has(name)) {
      this.#rules.set(name, rule('is(:hover,:focus-visible)', 'hover') + rule('active', 'click'));
    }
    return name;
  }

  toString(): string {
    return BASE_RULES + EFFECT_RULES + Array.from(this.#rules.values()).join('');
  }
}
