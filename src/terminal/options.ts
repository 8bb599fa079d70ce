import { checkInteger, invalid } from '../support/check.js';
import type { Extension } from '../events/index.js';
import { checkEncoding, type Encoding } from '../tokenizer/encoding.js';
import type { Dialect } from './dialect.js';
import { MAX_COLS, MAX_ROWS, MAX_SCROLLBACK } from './screen/limits.js';
import type { Settings } from './settings.js';
import type { Theme } from './types.js';

/** Options of {@link Terminal}. An explicit `undefined` means the default. */
export interface TerminalOptions<Modes extends object = object> {
  dialect: Dialect<Modes>;
  /** From 1 to 1,000; the default is 80. */
  cols?: number;
  /** From 1 to 1,000; the default is 24. A page ignores it: it starts with one row and grows. */
  rows?: number;
  /** Rows kept above the screen, up to 1,000,000; the default is 1,000. A page ignores it. */
  scrollback?: number;
  /** Of the bytes written and sent; the default is `utf-8`. */
  encoding?: Encoding;
  /** In pixels, for pointer input and size reports; the default is 8. */
  cellWidth?: number;
  /** In pixels; the default is 16. */
  cellHeight?: number;
  theme?: Theme;
  /** Each sees its sequences and all input before the later ones, and before the dialect. */
  extensions?: readonly Extension[];
  /** Lets the host resize the screen with `CSI 8 t`, DECSLPP, DECSNLS and DECSCPP. Off by default. */
  allowResize?: boolean;
  /** Lets the host read checksums of the screen (DECRQCRA) and the titles. Off by default. */
  allowScreenReads?: boolean;
}

const OPTION = 'invalid-option';

function checkPixels(name: string, value: number): number {
  if (value > 0 && Number.isFinite(value)) return value;
  throw invalid(name, value, 'a positive number of pixels', OPTION);
}

function checkColor<T extends string | undefined>(color: T): T {
  if (color === undefined || /^#[\da-f]{6}$/i.test(color)) return color?.toLowerCase() as T;
  throw invalid('a theme colour', color, 'written "#rrggbb"', OPTION);
}

function checkTheme({ palette, foreground, background, cursor }: Theme): Theme {
  return {
    foreground: checkColor(foreground),
    background: checkColor(background),
    cursor: checkColor(cursor),
    palette: palette?.map(checkColor),
  };
}

function checkExtensions(extensions: unknown): void {
  if (!Array.isArray(extensions)) throw invalid('extensions', extensions, 'an array', OPTION);
  for (const extension of extensions as (Partial<Extension> | undefined)[]) {
    if (typeof extension?.attach === 'function') continue;
    const allowed =
      typeof extension === 'function'
        ? 'instances, made with new'
        : 'objects with an attach method';
    throw invalid('extensions', extension, allowed, OPTION);
  }
}

export function checkOptions(options: Partial<TerminalOptions> | undefined): Settings {
  if (typeof options?.dialect?.start !== 'function') {
    throw invalid('dialect', options?.dialect, 'an imported dialect, such as xterm or vtx', OPTION);
  }
  checkExtensions(options.extensions ?? []);
  return {
    cols: checkInteger('cols', options.cols ?? 80, 1, MAX_COLS, OPTION),
    rows: checkInteger('rows', options.rows ?? 24, 1, MAX_ROWS, OPTION),
    scrollback: checkInteger('scrollback', options.scrollback ?? 1000, 0, MAX_SCROLLBACK, OPTION),
    encoding: checkEncoding(options.encoding),
    cellWidth: checkPixels('cellWidth', options.cellWidth ?? 8),
    cellHeight: checkPixels('cellHeight', options.cellHeight ?? 16),
    theme: checkTheme(options.theme ?? {}),
    allowResize: options.allowResize === true,
    allowScreenReads: options.allowScreenReads === true,
  };
}
