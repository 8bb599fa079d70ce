import type { Sequence } from '../../../protocols/tokenizer/index.js';
import {
  ASCII,
  type CharacterSet,
  FIRST_CODE,
  GRAPHIC_SETS,
  LATIN_1,
  NATIONAL_SETS,
  VT52_GRAPHICS,
} from './charsets-table.js';
import type { Charsets, Vt } from './context.js';

/** By the size of a set: the intermediates that designate it as G0 to G3. */
export const SLOT_INTERMEDIATES = { 94: '()*+', 96: ',-./' } as const;

/** From a byte of the upper half to its place in a set. */
const UPPER_HALF = 0x80;

export const DEFAULT_CHARSETS: Charsets = {
  designated: [ASCII, ASCII, ASCII, ASCII],
  left: 0,
  right: 2,
  single: 0,
};

export const VT52_CHARSETS: Charsets = {
  designated: [VT52_GRAPHICS, ASCII, ASCII, ASCII],
  left: 0,
  right: 2,
  single: 0,
};

export function setCharsets({ state }: Vt, charsets: Charsets): void {
  const { designated, left, right, single } = charsets;
  state.charsets = charsets;
  state.translates = single !== 0 || designated[left] !== ASCII || designated[right] !== ASCII;
}

function glyph({ glyphs }: CharacterSet, code: number): number {
  return glyphs.charCodeAt(code - FIRST_CODE);
}

/** What an ASCII code stands for in the set that is invoked. Other code points stay. */
export function translate({ designated, left, single }: Charsets, code: number): number {
  return code >= FIRST_CODE && code < UPPER_HALF ? glyph(designated[single || left]!, code) : code;
}

/** What a character from the host shows as. Only an 8-bit encoding has an upper half to shift. */
export function printedCode(vt: Vt, code: number): number {
  const { charsets } = vt.state;
  if (code < UPPER_HALF || vt.encoding === 'utf-8') return translate(charsets, code);
  const set = charsets.designated[charsets.single || charsets.right]!;
  if (set === ASCII) return code;
  const place = vt.encode(String.fromCodePoint(code))[0]! - UPPER_HALF;
  const isInSet = set.size === 96 ? place >= FIRST_CODE : place > FIRST_CODE && place < 0x7f;
  return isInSet ? glyph(set, place) : code;
}

function change(vt: Vt, changes: Partial<Charsets>): void {
  setCharsets(vt, { ...vt.state.charsets, ...changes });
}

function designate(vt: Vt, slot: number, set: CharacterSet): void {
  const { designated } = vt.state.charsets;
  if (designated[slot] !== set) change(vt, { designated: designated.with(slot, set) });
}

/**
 * The set of 94 that a name selects at present. As in xterm, one that the terminal knows but
 * cannot use gives ASCII, and any other nothing.
 */
export function findCharset({ modes }: Vt, name: string): CharacterSet | undefined {
  const isOfVt100 = name === 'A' || name === 'B' || name === '0';
  if (isOfVt100) return GRAPHIC_SETS.get(name);
  if (modes.level < 3 && /^[%>9`]/.test(name)) return undefined;
  const national = NATIONAL_SETS.get(name);
  const set = national ?? GRAPHIC_SETS.get(name);
  // These name the VT100's alternate ROM and sets of the VT510.
  if (!set) return /^(?:[12]|%[023=])$/.test(name) ? ASCII : undefined;
  return modes.level < 2 || (national && !modes.nationalCharsets) ? ASCII : set;
}

/**
 * SCS, `ESC ( c`, and `)`, `*`, `+` for G1 to G3: designates ASCII (B), line drawing (0), British
 * (A), DEC supplemental (`<`, `%5`), DEC technical (`>`) or, under mode 42, a national set.
 */
export function designateCharset(vt: Vt, { intermediates, final }: Sequence): void {
  const set = findCharset(vt, intermediates.slice(1) + final);
  if (set) designate(vt, SLOT_INTERMEDIATES[94].indexOf(intermediates.charAt(0)), set);
  else if (intermediates.length > 1) vt.decline();
}

/** The commonest case of {@link designateCharset}, `ESC ( B`. */
export function designateAscii(vt: Vt): void {
  designate(vt, 0, ASCII);
}

/** SCS, `ESC - A`, and `.`, `/` for G2 and G3: designates the upper half of Latin-1 as G1. */
export function designateLatin1(vt: Vt, { intermediates }: Sequence): void {
  if (vt.modes.level >= 3) designate(vt, SLOT_INTERMEDIATES[96].indexOf(intermediates), LATIN_1);
}

function lock(vt: Vt, left: number): void {
  if (vt.state.charsets.left !== left) change(vt, { left });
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

/** LS1R, LS2R and LS3R, `ESC ~`, `ESC }` and `ESC |`: invoke G1 to G3 for bytes A0 to FF, in an 8-bit encoding. */
export function lockingShiftRight(vt: Vt, { final }: Sequence): void {
  change(vt, { right: '~}|'.indexOf(final) + 1 });
}

/** SS2 and SS3, `ESC N` and `ESC O`: invoke G2 and G3 for one character. */
export function singleShift(vt: Vt, { final }: Sequence): void {
  change(vt, { single: final === 'N' ? 2 : 3 });
}

/** ANSI conformance levels 1 to 3, `ESC SP L`, `M` and `N`: invoke ASCII as G0; 1 and 2 also reset G1, for the upper half. */
export function selectConformance(vt: Vt, { final }: Sequence): void {
  designate(vt, 0, ASCII);
  lock(vt, 0);
  if (final === 'N') return;
  designate(vt, 1, ASCII);
  change(vt, { right: 1 });
}
