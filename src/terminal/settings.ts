import type { Encoding } from '../protocols/tokenizer/index.js';
import type { Theme } from '../style/index.js';
import type { DefaultCursor } from './types.js';

/** The settings that can change while a terminal runs. */
export interface Appearance {
  cellWidth: number;
  cellHeight: number;
  theme: Theme;
  cursor: Required<DefaultCursor>;
}

/** A terminal's options, checked and with their defaults. */
export interface Settings extends Appearance {
  cols: number;
  rows: number;
  scrollback: number;
  encoding: Encoding;
  allowResize: boolean;
  allowScreenReads: boolean;
}
