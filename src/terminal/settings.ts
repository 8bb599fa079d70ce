import { MAX_COLS, MAX_ROWS, MAX_SCROLLBACK } from '../core/index.js';
import type { Encoding } from '../protocols/tokenizer/index.js';
import type { Theme } from '../style/index.js';
import type { WidthFunction } from '../text/index.js';
import type { DefaultCursor } from './types.js';

/** The settings that can change while a terminal runs. */
export interface Appearance {
  cellWidth: number;
  cellHeight: number;
  theme: Theme;
  cursor: Required<DefaultCursor>;
  scrollback: number;
  widths: WidthFunction | undefined;
}

/** A terminal's options, checked and with their defaults. */
export interface Settings extends Appearance {
  cols: number;
  rows: number;
  encoding: Encoding;
  allowResize: boolean;
  allowScreenReads: boolean;
}

/** The most that an embedder may ask of a dialect. */
export interface SizeLimits {
  readonly cols: number;
  readonly rows: number;
  readonly scrollback: number;
}

export const USUAL_LIMITS: SizeLimits = {
  cols: MAX_COLS,
  rows: MAX_ROWS,
  scrollback: MAX_SCROLLBACK,
};
