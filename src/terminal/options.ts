import { checkChoice, checkInteger, invalid } from '../support/check.js';
import type { Extension, Input } from '../events/index.js';
import { checkEncoding } from '../tokenizer/encoding.js';
import type { Settings } from './emulation.js';
import { MAX_COLS, MAX_ROWS, MAX_SCROLLBACK } from './screen/limits.js';
import type { TerminalOptions, Theme } from './types.js';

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

export function checkOptions(options: Partial<TerminalOptions> | undefined): Settings {
  if (typeof options?.dialect?.start !== 'function') {
    throw invalid('dialect', options?.dialect, 'an imported dialect, such as xterm or vtx', OPTION);
  }
  const extensions = options.extensions ?? [];
  const attaches = (extension?: Partial<Extension>): unknown => extension?.attach;
  if (!Array.isArray(extensions) || !extensions.every(attaches)) {
    throw invalid('extensions', extensions, 'an array of extensions', OPTION);
  }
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

const INPUT_FIELDS: Record<Input['type'], Record<string, string>> = {
  key: { key: 'string' },
  pointer: { x: 'number', y: 'number', buttons: 'number' },
  paste: { text: 'string' },
  focus: { focused: 'boolean' },
};

export function checkInput(event: Input): void {
  const fields = { ...event } as Record<string, unknown>;
  const type = checkChoice('the type of an input', fields.type, Object.keys(INPUT_FIELDS));
  for (const [name, kind] of Object.entries(INPUT_FIELDS[type as Input['type']])) {
    const value = fields[name];
    if (kind === 'number' ? !Number.isFinite(value) : typeof value !== kind) {
      throw invalid(`${name} of a ${event.type} event`, value, `a ${kind}`);
    }
  }
}
