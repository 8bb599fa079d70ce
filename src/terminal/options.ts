import {
  checkChoice,
  checkFunction,
  checkInteger,
  checkObject,
  type Extension,
  invalid,
} from '../core/index.js';
import { checkEncoding, type Encoding } from '../protocols/tokenizer/index.js';
import { checkTheme, type Theme } from '../style/index.js';
import type { WidthFunction } from '../text/index.js';
import type { Dialect } from './dialect.js';
import { type Appearance, type Settings, USUAL_LIMITS } from './settings.js';
import type { DefaultCursor } from './types.js';

/** The options that {@link Terminal.configure} can change while a terminal runs. */
export interface AppearanceOptions {
  /** In pixels, for pointer input, pictures and size reports; the default is 8. */
  cellWidth?: number;
  /** In pixels; the default is 16. */
  cellHeight?: number;
  theme?: Theme;
  /** A page ignores it. */
  cursor?: DefaultCursor;
  /** Rows kept above the screen, up to 1,000,000; the default is 1,000. Lowering it drops the oldest. A page ignores it. */
  scrollback?: number;
  /**
   * Chooses how many columns each character beyond ASCII takes, so that the terminal can match a
   * front end. Its answers are remembered, and text that is already written stays. A page ignores it.
   */
  widths?: WidthFunction;
}

/** Options of {@link Terminal}. An explicit `undefined` means the default. */
export interface TerminalOptions<Modes extends object = object> extends AppearanceOptions {
  dialect: Dialect<Modes>;
  /** From 1 to 1,000; the default is 80. */
  cols?: number;
  /** From 1 to 1,000; the default is 24. A page ignores it: it starts with one row and grows. */
  rows?: number;
  /** Of the bytes written and sent; the default is `utf-8`. */
  encoding?: Encoding;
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

function checkCursor(cursor: DefaultCursor): Required<DefaultCursor> {
  const { shape = 'block', blink } = checkObject('cursor', cursor, OPTION);
  checkChoice('the shape of the cursor', shape, ['block', 'underline', 'bar'], OPTION);
  return { shape, blink: blink === true };
}

/** An option that is left out keeps its `present` value. */
export function checkAppearance(
  options: AppearanceOptions,
  { limits = USUAL_LIMITS }: Dialect,
  present?: Appearance,
): Appearance {
  const scrollback = options.scrollback ?? present?.scrollback ?? 1000;
  const widths = options.widths ?? present?.widths;
  if (widths !== undefined) checkFunction('widths', widths, OPTION);
  return {
    scrollback: checkInteger('scrollback', scrollback, 0, limits.scrollback, OPTION),
    widths,
    cellWidth: checkPixels('cellWidth', options.cellWidth ?? present?.cellWidth ?? 8),
    cellHeight: checkPixels('cellHeight', options.cellHeight ?? present?.cellHeight ?? 16),
    theme: checkTheme(options.theme ?? present?.theme ?? {}),
    cursor: checkCursor(options.cursor ?? present?.cursor ?? {}),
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
  const { limits = USUAL_LIMITS } = options.dialect;
  return {
    cols: checkInteger('cols', options.cols ?? 80, 1, limits.cols, OPTION),
    rows: checkInteger('rows', options.rows ?? 24, 1, limits.rows, OPTION),
    encoding: checkEncoding(options.encoding),
    ...checkAppearance(options, options.dialect),
    allowResize: options.allowResize === true,
    allowScreenReads: options.allowScreenReads === true,
  };
}
