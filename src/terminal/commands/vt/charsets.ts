import type { Sequence } from '../../../tokenizer/index.js';
import type { Charsets, Vt } from './context.js';

const ASCII = 'B';
const LINE_DRAWING = '0';
const BRITISH = 'A';
const VT52 = 'VT52';
/** The upper half of ISO 8859-1, a set of 96 characters. */
export const LATIN_1 = 'Latin-1';

export const DEFAULT_CHARSETS: Charsets = {
  designated: [ASCII, ASCII, ASCII, ASCII],
  locked: 0,
  single: 0,
};

export const VT52_CHARSETS: Charsets = {
  designated: [VT52, ASCII, ASCII, ASCII],
  locked: 0,
  single: 0,
};

/** The sets that replace `_` to `~`. */
const GRAPHICS: Readonly<Partial<Record<string, string>>> = {
  0: ' ◆▒␉␌␍␊°±␤␋┘┐┌└┼⎺⎻─⎼⎽├┤┴┬│≤≥π≠£·',
  VT52: '  ▮⅟   °±→…÷↓⎺⎺⎻⎻⎼⎼⎽⎽₀₁₂₃₄₅₆₇₈₉¶',
};
const FIRST_GRAPHIC = 0x5f;

export function setCharsets(vt: Vt, charsets: Charsets): void {
  vt.charsets = charsets;
  vt.translates = charsets.single !== 0 || charsets.designated[charsets.locked] !== ASCII;
}

/** What a code point stands for in the set that is invoked. */
export function translate({ designated, locked, single }: Charsets, code: number): number {
  const set = designated[single || locked]!;
  if (set === BRITISH) return code === 0x23 ? 0xa3 : code;
  if (set === LATIN_1) return code < 0x80 ? code + 0x80 : code;
  return GRAPHICS[set]?.codePointAt(code - FIRST_GRAPHIC) ?? code;
}

function designate(vt: Vt, slot: number, set: string): void {
  const { designated } = vt.charsets;
  if (designated[slot] !== set)
    setCharsets(vt, { ...vt.charsets, designated: designated.with(slot, set) });
}

/** SCS, `ESC ( c`, and `)`, `*`, `+` for G1 to G3: designates ASCII (B), line drawing (0) or British (A). */
export function designateCharset(vt: Vt, { intermediates, final }: Sequence): void {
  const set = final === LINE_DRAWING || final === BRITISH ? final : ASCII;
  designate(vt, '()*+'.indexOf(intermediates), set);
}

/** SCS, `ESC - A`, and `.`, `/` for G2 and G3: designates the upper half of Latin-1 as G1. */
export function designateLatin1(vt: Vt, { intermediates }: Sequence): void {
  designate(vt, ',-./'.indexOf(intermediates), LATIN_1);
}

function lock(vt: Vt, locked: number): void {
  if (vt.charsets.locked !== locked) setCharsets(vt, { ...vt.charsets, locked });
}

/** SI: invokes G0. */
export function shiftIn(vt: Vt): void {
  lock(vt, 0);
}

/** SO: invokes G1. */
export function shiftOut(vt: Vt): void {
  lock(vt, 1);
}

/** LS2 and LS3, `ESC n` and `ESC o`: invoke G2 and G3. */
export function lockingShift(vt: Vt, { final }: Sequence): void {
  lock(vt, final === 'n' ? 2 : 3);
}

/** SS2 and SS3, `ESC N` and `ESC O`: invoke G2 and G3 for one character. */
export function singleShift(vt: Vt, { final }: Sequence): void {
  setCharsets(vt, { ...vt.charsets, single: final === 'N' ? 2 : 3 });
}
