// No rule depends on the terminal, so any number of fragments can share a document. What differs
// is in custom properties and in style attributes.
import { EFFECT_RULES } from '../effects.js';
import { round } from '../geometry.js';
import { type Shape, TILE_HEIGHT, TILE_WIDTH } from '../shapes/index.js';
import type { Point } from '../shapes/powerline.js';
import { GRID_HEIGHT, GRID_WIDTH, type Rect } from '../shapes/rect.js';

const BASE_RULES =
  '.vtwire{width:max-content}' +
  '.vt-page{position:relative;isolation:isolate;overflow:hidden;width:var(--vt-width);' +
  'font:var(--vt-font)/var(--vt-h) var(--vt-family);font-variant-ligatures:none;font-kerning:none;' +
  'white-space:pre;direction:ltr;text-align:left;-webkit-text-size-adjust:none;' +
  'forced-color-adjust:none;print-color-adjust:exact}' +
  '.vt-row{height:var(--vt-h)}' +
  // The spacing makes any font's characters one cell wide.
  '.vt-text{position:relative;height:var(--vt-h);transform-origin:0 0;' +
  'letter-spacing:calc(var(--vt-w) - 1ch)}' +
  '.vt-text,.vt-text *{unicode-bidi:bidi-override}' +
  '.vt-wrapped .vt-row:not(:last-child)::after{content:"\\a"}' +
  '.vt-paper::before,.vt-cells::before{display:inline-flex;vertical-align:top;height:var(--vt-h)}' +
  // The overlap hides the seams that the rounding of text widths would leave.
  '.vt-paper::before{content:"";background:var(--b);width:calc(var(--p)*var(--vt-w) + .0625px);' +
  'margin-right:calc(-1*var(--p)*var(--vt-w) - .0625px)}' +
  '.vt-cells{font-size:0;line-height:0;letter-spacing:0}' +
  // With the second `content`, a screen reader says the glyph only once.
  '.vt-cells::before{content:attr(data-glyph);content:attr(data-glyph)/"";justify-content:center;' +
  'width:calc(var(--n,1)*var(--vt-w));font-size:var(--vt-font);line-height:var(--vt-h);' +
  'text-decoration:inherit}' +
  '.vt-text a{color:inherit;text-decoration:none}' +
  '.vt-text a:hover{text-decoration:underline}' +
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

/** Declarations that paint an outline over the whole of a box. */
export function outlineDeclarations(outline: readonly Point[]): string {
  const corners = outline.map(([x, y]) => `${percent(x, 1)} ${percent(y, 1)}`);
  return `background:currentColor;clip-path:polygon(${corners.join(',')})`;
}

/** Collects the rules that a page turns out to need. */
export class Stylesheet {
  readonly #rules = new Map<string, string>();

  /** The class that draws a character as a shape. Its text stays, unseen, to be found and copied. */
  shapeClass({ character, rects, dithered, outline }: Shape): string {
    const name = `vt-${character.charCodeAt(0).toString(16)}`;
    if (!this.#rules.has(name)) {
      const layers = rects.map(dithered ? tileLayer : cellLayer).join(',');
      const fill = outline ? outlineDeclarations(outline) : `background:${layers}`;
      this.#rules.set(name, `.${name}::before{${fill};-webkit-text-fill-color:#0000}`);
    }
    return name;
  }

  /** The class of the cells that light up with a hotspot. */
  highlightClass(hotspot: number): string {
    const name = `vt-in-${hotspot}`;
    const rule = (state: string, colors: string): string =>
      `[data-hotspot="${hotspot}"]:${state}~* .${name}` +
      `{color:var(--vt-${colors}-fg)!important;--b:var(--vt-${colors}-bg)!important}`;
    if (!this.#rules.has(name)) {
      this.#rules.set(name, rule('is(:hover,:focus-visible)', 'hover') + rule('active', 'click'));
    }
    return name;
  }

  /** The class of images that lie under the text. It sinks the backgrounds of the rows after it. */
  planeClass(plane: 'under-backgrounds' | 'under-text'): string {
    const name = `vt-${plane}`;
    const sink = `.${name}~* .vt-paper::before{position:relative;z-index:-2}`;
    this.#rules.set(name, `.${name}{z-index:${plane === 'under-text' ? -1 : -3}}${sink}`);
    return name;
  }

  toString(): string {
    return BASE_RULES + EFFECT_RULES + Array.from(this.#rules.values()).join('');
  }
}
