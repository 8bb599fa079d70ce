import type { Param } from '../../../core/index.js';

const COLORS = ['black', 'red', 'green', 'yellow', 'blue', 'magenta', 'cyan', 'white'];
const UNDERLINES = ['no', 'single', 'double', 'curly', 'dotted', 'dashed'];

const ATTRIBUTES: Readonly<Partial<Record<number, string>>> = {
  0: 'reset',
  1: 'bold',
  2: 'faint',
  3: 'italic',
  4: 'underline',
  5: 'blink',
  6: 'blink',
  7: 'inverse',
  8: 'hidden',
  9: 'strike',
  21: 'double underline (VTX: no bold)',
  22: 'no bold or faint',
  23: 'no italic',
  24: 'no underline',
  25: 'no blink',
  27: 'no inverse',
  28: 'not hidden',
  29: 'no strike',
  39: 'default text',
  49: 'default background',
  50: 'glow',
  53: 'overline',
  55: 'no overline',
  56: 'outline',
  57: 'shadow',
  59: 'default underline colour',
  70: 'no glow',
  76: 'no outline',
  77: 'no shadow',
};

/** What the codes from each multiple of ten colour. */
const TARGETS: Readonly<Partial<Record<number, string>>> = {
  30: 'text',
  40: 'background',
  50: 'underline',
};

const BRIGHT = 60;
const INDEXED = 5;
const DIRECT = 2;

type Part = number | null;

function explainCode([first, kind, ...values]: readonly Part[]): string {
  const code = first ?? 0;
  if (code === 4 && kind !== undefined) return `${UNDERLINES[kind ?? 0] ?? 'unknown'} underline`;
  const extended = TARGETS[code - 8];
  if (extended && kind === INDEXED) return `${extended} colour ${values[0] ?? 0}`;
  if (extended && kind === DIRECT) return `${extended} rgb(${values.slice(-3).join(',')})`;
  const isBright = code >= 90 && code < 110;
  const target = code < 50 || isBright ? TARGETS[code - (code % 10) - (isBright ? BRIGHT : 0)] : '';
  const color = COLORS[code % 10];
  if (target && color) return `${isBright ? 'bright ' : ''}${color} ${target}`;
  return ATTRIBUTES[code] ?? `unknown ${code}`;
}

/** The parameters of SGR in words. */
export function explainRendition(params: readonly Param[]): string {
  const meanings: string[] = [];
  for (let i = 0, count; i < (params.length || 1); i += count) {
    const param = params[i] ?? 0;
    const takesColor = typeof param === 'number' && param - 8 in TARGETS;
    count = takesColor ? (params[i + 1] === DIRECT ? 5 : 3) : 1;
    meanings.push(explainCode(params.slice(i, i + count).flat()));
  }
  return meanings.join(', ');
}
