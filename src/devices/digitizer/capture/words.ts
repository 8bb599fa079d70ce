// Bytes written as numbers, with any of the usual marks between them.
import type { Bytes } from '../../../core/index.js';
import { quote } from '../text.js';
import { ByteList, type DumpLine, fault } from './lines.js';

export type Radix = 10 | 16;

/** One at a time, since a line may hold millions. */
export function* wordsOf(text: string): Generator<string> {
  const word = /(?:\\x)?[^\s,;:"'[\]{}<>\\-]+|\\/gi;
  for (let match = word.exec(text); match; match = word.exec(text)) yield match[0];
}

/** The value of each ASCII character as a hex digit, or NaN. */
const HEX_DIGITS = /* @__PURE__ */ Array.from({ length: 128 }, (_, code) =>
  parseInt(String.fromCharCode(code), 16),
);

/** The value of the two hex digits at `at`, or NaN. */
function hexPairAt(text: string, at: number): number {
  const high = HEX_DIGITS[text.charCodeAt(at)] ?? NaN;
  return high * 16 + (HEX_DIGITS[text.charCodeAt(at + 1)] ?? NaN);
}

/** Adds pairs of hex digits, alone or in a run. One digit alone needs a mark such as `0x`. */
export function pushHex(
  list: ByteList,
  line: DumpLine,
  word: string,
  isLowByteFirst = false,
): void {
  const pair = word.length === 2 ? hexPairAt(word, 0) : NaN;
  // Most words are one bare pair.
  if (!Number.isNaN(pair)) {
    list.push(pair);
    return;
  }
  const bare = word.replace(/^(0x|\\x|\$)|h$/i, '');
  const digits = bare !== word && bare.length === 1 ? `0${bare}` : bare;
  if (!digits || digits.length % 2 !== 0 || /[^\da-f]/i.test(digits)) {
    throw fault(line, `expected pairs of hex digits, not ${quote(word)}; # starts a comment`);
  }
  if (word.startsWith('\\') && digits.length > 2) {
    throw fault(line, `${quote(word)} is an escape and then text; put the bytes in b'...'`);
  }
  for (let i = 0; i < digits.length; i += 2) {
    const at = isLowByteFirst ? digits.length - 2 - i : i;
    list.push(hexPairAt(digits, at));
  }
}

/** What the words of a dump look like, taken together. */
interface Spelling {
  /** Each is a decimal number from 0 to 255, with no zero in front. */
  canBeDecimal: boolean;
  hasThreeDigits: boolean;
  /** Each is of decimal digits, and some have four or more. */
  isLikeNumbers: boolean;
  /** Each is eight zeros and ones. */
  isBinary: boolean;
  /** Some are one digit, as where a program prints each byte with no zero in front. */
  isUnpadded: boolean;
}

function spellingOf(lines: readonly DumpLine[]): Spelling {
  let canBeDecimal = true;
  let hasThreeDigits = false;
  let isAllDigits = true;
  let isBinary = true;
  let hasLongWord = false;
  let canBeUnpadded = true;
  let hasSmallLetter = false;
  let loneDigits = 0;
  let last = '';
  for (const { text } of lines) {
    for (last of wordsOf(text)) {
      canBeDecimal &&= /^(0|[1-9]\d{0,2})$/.test(last) && Number(last) <= 255;
      canBeUnpadded &&= /^[1-9a-f]?[\da-f]$/i.test(last);
      isAllDigits &&= /^\d+$/.test(last);
      isBinary &&= /^[01]{8}$/.test(last);
      hasLongWord ||= last.length > 3;
      hasThreeDigits ||= last.length === 3;
      hasSmallLetter ||= /[a-f]/.test(last);
      if (last.length === 1) loneDigits++;
    }
    // What is neither of these is hex in pairs, whatever follows.
    if (!isAllDigits && !canBeUnpadded) break;
  }
  // Arduino prints capitals. In other text, one lone digit at the very end is a pair cut short.
  const isCutShort = loneDigits === 1 && last.length === 1 && hasSmallLetter;
  return {
    canBeDecimal,
    hasThreeDigits,
    isBinary: isBinary && last !== '',
    isLikeNumbers: isAllDigits && hasLongWord,
    isUnpadded: canBeUnpadded && loneDigits > 0 && !isCutShort,
  };
}

function readHex(lines: readonly DumpLine[], isUnpadded: boolean): Bytes {
  const list = new ByteList();
  for (const line of lines) {
    for (const word of wordsOf(line.text)) pushHex(list, line, isUnpadded ? `0x${word}` : word);
  }
  return list.toBytes();
}

function readDecimal(lines: readonly DumpLine[]): Bytes {
  const list = new ByteList();
  for (const line of lines) {
    for (const word of wordsOf(line.text)) {
      if (/^\d{1,3}$/.test(word) && Number(word) <= 255) list.push(Number(word));
      else throw fault(line, `expected decimal numbers from 0 to 255, not ${quote(word)}`);
    }
  }
  return list.toBytes();
}

/** The bytes of a dump. Words such as `64 10 12` can be read in two ways. */
export interface Reading {
  bytes: Bytes;
  /** Whether the words could as well be a table of numbers, such as years or coordinates. */
  isLikeNumbers?: boolean;
  /** Present if the words can be read in the other radix too. */
  doubt?: {
    radix: Radix;
    otherBytes: Bytes;
    /** Whether the way that they are written speaks for `radix`. */
    isLikely: boolean;
  };
}

export function readWords(lines: readonly DumpLine[], radix: Radix | undefined): Reading {
  // A minus would pass for one of the marks between bytes.
  const signed = lines.find(({ text }) => /(^|[\s,[{])-\d/.test(text));
  if (signed) throw fault(signed, 'this line has a negative number; print each byte from 0 to 255');
  if (radix === 10) return { bytes: readDecimal(lines) };
  const { canBeDecimal, hasThreeDigits, isLikeNumbers, isBinary, isUnpadded } = spellingOf(lines);
  if (radix === undefined && lines[0] && isBinary) {
    throw fault(lines[0], 'these bytes seem to be in binary; print them in hex');
  }
  if (radix === 16 || !canBeDecimal || !lines.length)
    return { bytes: readHex(lines, isUnpadded), isLikeNumbers };
  const decimal = readDecimal(lines);
  if (hasThreeDigits) return { bytes: decimal };
  const hex = readHex(lines, true);
  // Python and JavaScript print a list so, and in decimal.
  const isList = /^\[(\s*\d+,|$)/.test(lines[0]!.text);
  return isList
    ? { bytes: decimal, doubt: { radix: 10, otherBytes: hex, isLikely: true } }
    : { bytes: hex, doubt: { radix: 16, otherBytes: decimal, isLikely: !isUnpadded } };
}
