import { checkObject, invalid } from '../core/index.js';
import { standardColor, XTERM_COLORS } from './palette.js';

/** The colours that a terminal starts with and reports to the host, each as `'#rrggbb'`. */
export interface Theme {
  foreground?: string;
  background?: string;
  cursor?: string;
  /** Replaces the first entries of the dialect's palette. */
  palette?: readonly string[];
}

/** A theme with nothing left out. */
export interface FullTheme {
  foreground: string;
  background: string;
  cursor: string;
  /** All 256 colours. */
  palette: readonly string[];
}

const OPTION = 'invalid-option';

/** The colours of the themes that are chosen by name. */
export const NAMED_THEMES = {
  dark: { foreground: '#e5e5e5', background: '#000000' },
  light: { foreground: '#1a1a1a', background: '#ffffff' },
};

function checkColor<T extends string | undefined>(color: T): T {
  if (color === undefined || /^#[\da-f]{6}$/i.test(color)) return color?.toLowerCase() as T;
  throw invalid('a theme colour', color, 'written "#rrggbb"', OPTION);
}

/** Unlike `Array.isArray`, it leaves a readonly array its type. */
const isList: (value: unknown) => boolean = Array.isArray;

export function checkTheme(theme: Theme): Theme {
  const { palette, foreground, background, cursor } = checkObject('theme', theme, OPTION);
  if (palette !== undefined && !isList(palette))
    throw invalid('the palette of a theme', palette, 'an array', OPTION);
  return {
    foreground: checkColor(foreground),
    background: checkColor(background),
    cursor: checkColor(cursor),
    palette: palette?.map(checkColor),
  };
}

/** Checks a theme, and fills its gaps from `dark`. */
export function fullTheme(choice: keyof typeof NAMED_THEMES | Theme = 'dark'): FullTheme {
  const given = choice === 'dark' || choice === 'light' ? NAMED_THEMES[choice] : choice;
  if (Object(given) !== given) throw invalid('theme', choice, 'dark, light or an object', OPTION);
  const theme = checkTheme(given);
  const { dark } = NAMED_THEMES;
  const { foreground = dark.foreground, background = dark.background } = theme;
  const { cursor = foreground, palette = [] } = theme;
  return {
    foreground,
    background,
    cursor,
    palette: Array.from(
      { length: 256 },
      (_, index) => palette[index] ?? standardColor(index, XTERM_COLORS),
    ),
  };
}
