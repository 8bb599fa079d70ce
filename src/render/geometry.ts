// Sizes and places on the page, as HTML and SVG write them.
import type { RowLook } from '../terminal/index.js';

/** A rectangle in pixels. On the page, they count from the top left of the text area. */
export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** Enough digits for any screen, and none of floating point's noise. */
export function round(value: number): number {
  return Math.round(value * 1000) / 1000;
}

export function boxAttributes({ x, y, width, height }: Box): string {
  return `x="${round(x)}" y="${round(y)}" width="${round(width)}" height="${round(height)}"`;
}

/** Monospaced fonts are about 0.6 em wide and 1.15 em high. */
export function fontSize({
  cellWidth,
  cellHeight,
}: Record<'cellWidth' | 'cellHeight', number>): number {
  return round(Math.min(cellWidth / 0.6, cellHeight / 1.15));
}

/** The CSS or SVG matrix that scales a row's text, or nothing for the default size. */
export function rowMatrix({
  scale,
  widthScale,
  half,
  height,
}: RowLook & { height: number }): string | undefined {
  if (scale === 1 && widthScale === 1 && !half) return undefined;
  const shift = half === 'bottom' ? -round(height) : 0;
  return `matrix(${scale * widthScale},0,0,${half ? scale * 2 : scale},0,${shift})`;
}
