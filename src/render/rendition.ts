// Styles and links as escape sequences for an ordinary terminal.
import { checkChoice } from '../core/index.js';
import { channels, type Color, nearestFixedIndex, type Style } from '../style/index.js';

export type ColorMode = 'theme' | 'rgb' | '256';

export const RESET = '\x1b[0m';

/** An ordinary terminal has no glow, so bold stands in for it. */
const FLAG_CODES = [
  ['bold', 1],
  ['glow', 1],
  ['faint', 2],
  ['italic', 3],
  ['blink', 5],
  ['inverse', 7],
  ['hidden', 8],
  ['strike', 9],
  ['overline', 53],
] as const;

const UNDERLINE_CODES = { double: '4:2', curly: '4:3', dotted: '4:4', dashed: '4:5' };

const enum Base {
  Foreground = 30,
  Background = 40,
  Underline = 50,
}

export function checkColorMode(mode: ColorMode = 'theme'): ColorMode {
  return checkChoice('colors', mode, ['theme', 'rgb', '256'], 'invalid-option');
}

/** OSC 8: starts a link, or with no address ends one. */
export function hyperlink(url = ''): string {
  return `\x1b]8;;${url}\x1b\\`;
}

function colorCodes(color: Color, base: Base): (number | string)[] {
  // With colons, a terminal that has no underline colours skips the values too.
  if (base === Base.Underline) {
    return [typeof color === 'number' ? `58:5:${color}` : `58:2::${channels(color).join(':')}`];
  }
  if (typeof color === 'string') return [base + 8, 2, ...channels(color)];
  if (color > 15) return [base + 8, 5, color];
  return [color < 8 ? base + color : base + 60 + color - 8];
}

/** The SGR sequence that selects a style, whatever came before. */
export function rendition(style: Style, mode: ColorMode, palette: readonly string[]): string {
  const codesOf = (color: Color | undefined, base: Base): (number | string)[] => {
    if (color === undefined) return [];
    if (mode === 'theme') return colorCodes(color, base);
    const rgb = typeof color === 'number' ? palette[color]! : color;
    return colorCodes(mode === 'rgb' ? rgb : nearestFixedIndex(rgb), base);
  };
  const codes = [
    0,
    ...FLAG_CODES.filter(([flag]) => style[flag]).map(([, code]) => code),
    ...(style.underline ? [style.underlineStyle ? UNDERLINE_CODES[style.underlineStyle] : 4] : []),
    ...codesOf(style.fg, Base.Foreground),
    ...codesOf(style.bg, Base.Background),
    ...codesOf(style.underlineColor, Base.Underline),
  ];
  return `\x1b[${codes.join(';')}m`;
}
