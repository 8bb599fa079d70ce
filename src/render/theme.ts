// The colours, font and margin that a reader may choose, for a grid or a log.
import { checkInteger, invalid } from '../core/index.js';
import type { Color, Theme } from '../style/index.js';

/** How HTML and SVG look. An explicit `undefined` means the default. */
export interface LookOptions {
  /**
   * Colours for reading: `dark` and `light` are xterm's on black and on white. With any theme, text
   * is lightened or darkened to a contrast of 4.5, and a page that holds the HTML can set
   * `--vt-foreground`, `--vt-background` and `--vt-color-0` to `--vt-color-15`. By default a
   * terminal has its own exact colours, and a log is `dark`.
   */
  theme?: 'dark' | 'light' | Theme;
  /** A CSS list of monospaced font families; the default is the reader's. */
  font?: string;
  /** Pixels around the text, up to 1,000. The default is 16 for a log, a VTX page's border, or 0. */
  padding?: number;
}

const OPTION = 'invalid-option';
const MAX_PADDING = 1000;
const DEFAULT_FONT = "ui-monospace,Menlo,Consolas,'DejaVu Sans Mono',monospace";

/** Colours below this index differ from theme to theme. */
export const THEMED_COLORS = 16;

/** A CSS colour that gives way to the custom property of one of the first 16 colours. */
export function restylable(color: Color | undefined, css: string): string {
  const isThemed = typeof color === 'number' && color < THEMED_COLORS;
  return isThemed ? `var(--vt-color-${color},${css})` : css;
}

/** A list of families that can stand in a stylesheet or in a double-quoted attribute. */
export function fontFamily({ font = DEFAULT_FONT }: LookOptions): string {
  const isFamily = (family: string): boolean => /^(['"]?)[\p{L}\d _.+-]+\1$/u.test(family.trim());
  if (typeof font === 'string' && font.split(',').every(isFamily)) return font.replaceAll('"', "'");
  throw invalid('font', font, 'a list of font families', OPTION);
}

export function paddingOf({ padding }: LookOptions, usual: number): number {
  return padding === undefined ? usual : checkInteger('padding', padding, 0, MAX_PADDING, OPTION);
}
