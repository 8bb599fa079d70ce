// What a caller may choose for HTML and SVG.
import { checkInteger, invalid } from '../core/index.js';
import type { Theme } from '../style/index.js';
import { escapeMarkup } from '../text/index.js';
import type { RowSource } from './source.js';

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

/** Options of {@link toSvg}, which {@link toHtml} shares. An explicit `undefined` means the default. */
export interface SvgOptions extends LookOptions {
  /** Puts the scrollback above the screen. Off by default. */
  scrollback?: boolean;
  /** Draws the cursor, unless the host has hidden it. On by default. */
  cursor?: boolean;
  /** The document's title; the default is the terminal's. */
  title?: string;
}

const OPTION = 'invalid-option';
const MAX_PADDING = 1000;
const DEFAULT_FONT = "ui-monospace,Menlo,Consolas,'DejaVu Sans Mono',monospace";

/** A list of families that can stand in a stylesheet or in a double-quoted attribute. */
export function fontFamily({ font = DEFAULT_FONT }: LookOptions): string {
  const isFamily = (family: string): boolean => /^(['"]?)[\p{L}\d _.+-]+\1$/u.test(family.trim());
  if (typeof font === 'string' && font.split(',').every(isFamily)) return font.replaceAll('"', "'");
  throw invalid('font', font, 'a list of font families', OPTION);
}

export function paddingOf({ padding }: LookOptions, usual: number): number {
  return padding === undefined ? usual : checkInteger('padding', padding, 0, MAX_PADDING, OPTION);
}

/** The width of a VTX page's border; 0 where there is none. */
export function borderWidth({ colors, cellHeight }: RowSource): number {
  return colors.border === undefined ? 0 : cellHeight;
}

/** The title, ready for markup. */
export function escapedTitle(options: SvgOptions, source: RowSource): string {
  const title = options.title ?? source.title;
  if (typeof title !== 'string') throw invalid('title', title, 'a string', OPTION);
  return escapeMarkup(title);
}
