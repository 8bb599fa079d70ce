import type { Encoding } from '../tokenizer/index.js';
import type { Theme } from './types.js';

/** A terminal's options, checked and with their defaults. */
export interface Settings {
  cols: number;
  rows: number;
  scrollback: number;
  encoding: Encoding;
  cellWidth: number;
  cellHeight: number;
  theme: Theme;
  allowResize: boolean;
  allowScreenReads: boolean;
}
