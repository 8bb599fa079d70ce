// The character sets of a VT420, as real xterm shows them.

export interface CharacterSet {
  /** What follows the slot's intermediate in the sequence that designates it. */
  readonly name: string;
  /** The characters of codes 20 to 7F. */
  readonly glyphs: string;
  /** A set of 96 has characters at space and DEL too, and has intermediates of its own. */
  readonly size: 94 | 96;
}

export const FIRST_CODE = 0x20;

/** The codes that a national set may replace. */
const NATIONAL_POSITIONS = '#@[\\]^_`{|}~';

function codeRange(first: number, length: number): string {
  return String.fromCharCode(...Array.from({ length }, (_, i) => first + i));
}

/** ASCII with its last characters, up to `~`, replaced. */
function endingIn(name: string, last: string): CharacterSet {
  return { name, glyphs: `${codeRange(FIRST_CODE, 95 - last.length)}${last}\x7f`, size: 94 };
}

/** ASCII with the characters at {@link NATIONAL_POSITIONS} replaced, under each of its names. */
function national(names: string[], replacements: string): CharacterSet[] {
  const glyphs = Array.from(
    codeRange(FIRST_CODE, 96),
    (ascii) => replacements[NATIONAL_POSITIONS.indexOf(ascii)] ?? ascii,
  ).join('');
  return names.map((name) => ({ name, glyphs, size: 94 }));
}

function byName(sets: CharacterSet[]): ReadonlyMap<string, CharacterSet> {
  return new Map(sets.map((set) => [set.name, set]));
}

export const ASCII = /* @__PURE__ */ endingIn('B', '');
export const VT52_GRAPHICS = /* @__PURE__ */ endingIn('0', '  ▮⅟   °±→…÷↓⎺⎺⎻⎻⎼⎼⎽⎽₀₁₂₃₄₅₆₇₈₉¶');

/** The upper half of ISO 8859-1. */
export const LATIN_1: CharacterSet = {
  name: 'A',
  glyphs: /* @__PURE__ */ codeRange(0xa0, 96),
  size: 96,
};

// In DEC's sets, a reversed question mark stands at each code that has no character.
const SUPPLEMENTAL =
  '¡¢£⸮¥⸮§¤©ª«⸮⸮⸮⸮°±²³⸮µ¶·⸮¹º»¼½⸮¿ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ⸮ÑÒÓÔÕÖŒØÙÚÛÜŸ⸮ßàáâãäåæçèéêëìíîï⸮ñòóôõöœøùúûüÿ⸮';
const TECHNICAL =
  '⎷┌─⌠⌡│⎡⎣⎤⎦⎧⎩⎫⎭⎨⎬⸮⸮⸮⸮⸮⸮⸮⸮⸮⸮⸮≤≠≥∫∴∝∞÷Δ∇ΦΓ∼≃Θ×Λ⇔⇒≡ΠΨ⸮Σ⸮⸮√ΩΞΥ⊂⊃∩∪∧∨¬αβχδεφγηιθκλ⸮ν∂πψρστ⸮ƒωξυζ←↑→↓';

/** The sets of 94 that need no mode. */
export const GRAPHIC_SETS = /* @__PURE__ */ (() =>
  byName([
    ASCII,
    ...national(['A'], '£'), // British
    endingIn('0', ' ◆▒␉␌␍␊°±␤␋┘┐┌└┼⎺⎻─⎼⎽├┤┴┬│≤≥π≠£·'),
    endingIn('<', SUPPLEMENTAL),
    endingIn('%5', SUPPLEMENTAL),
    endingIn('>', TECHNICAL),
  ]))();

/** The sets that need DECNRCM. */
export const NATIONAL_SETS = /* @__PURE__ */ (() =>
  byName([
    ...national(['4'], '£¾ĳ½|^_`¨ƒ¼´'), // Dutch
    ...national(['C', '5'], '#@ÄÖÅÜ_éäöåü'), // Finnish
    ...national(['R', 'f'], '£à°ç§^_`éùè¨'), // French
    ...national(['Q', '9'], '#àâçêî_ôéùèû'), // French Canadian
    ...national(['K'], '#§ÄÖÜ^_`äöüß'), // German
    ...national(['Y'], '£§°çé^_ùàòèì'), // Italian
    ...national(['`', 'E', '6'], '#ÄÆØÅÜ_äæøåü'), // Norwegian and Danish
    ...national(['%6'], '#@ÃÇÕ^_`ãçõ~'), // Portuguese
    ...national(['Z'], '£§¡Ñ¿^_`°ñç~'), // Spanish
    ...national(['H', '7'], '#ÉÄÖÅÜ_éäöåü'), // Swedish
    ...national(['='], 'ùàéçêîèôäöüû'), // Swiss
  ]))();
