// The one place where an encoding is guessed.
import { checkBytes, checkChoice, type Problem } from '../core/index.js';
import {
  type ArtEncoding,
  decodeAs,
  decodeCodePage,
  TEXT_ENCODINGS,
  type TextEncoding,
} from './encoding.js';
import { isUtf8, markedEncoding, utf16ByPattern, utf16BySpaces } from './unicode-signs.js';

/**
 * What a reader expects, which decides among the encodings that the same bytes could be in.
 *
 * - `art` is Unicode or CP437, since shades can look like the letters of Windows-1252.
 * - `text` is what a program wrote: Unicode in any script, or the code page that reads best.
 * - `json` is always Unicode, and starts with an ASCII character.
 *
 * A fourth, `exact`, must see the whole file, so no stream has it: see {@link decodeExactly}.
 */
export type EncodingPolicy = 'art' | 'text' | 'json';

/** Bytes that are judged, from the first that is not ASCII. */
export const GUESS_LENGTH = 1 << 14;

/** A sixel picture that starts with the 8-bit DCS, which only Latin-1 has. */
const EIGHT_BIT_SIXEL = /\x90[\d;]*q["#]/;

const LOWER = '[ß-öø-ÿšžœ]';
const UPPER = '[À-ÖØ-ÞŠŽŒŸ]';
const DRAWING = '[─-■]';

/** Characters beyond ASCII, each in a place where a writer would put it. */
const PLAUSIBLE = /* @__PURE__ */ [
  `(?<=[A-Za-z])${LOWER}|${LOWER}(?=[a-z])|(?<= )[àéè](?= )`,
  `(?<![a-z\\x80-\\uffff])${UPPER}(?=[A-Za-z])|(?<=[A-Z])${UPPER}`,
  `(?<=${DRAWING})${DRAWING}|${DRAWING}(?=${DRAWING})|(?<!\\S)[│║█■](?!\\S)`,
  `(?<=[A-Za-z])’(?=(?:[stdm]|ll|re|ve)\\b|[aeiouh])|(?<!\\S)[“‘„«¿¡](?=\\S)|(?<=\\S)[”’»…™®](?![A-Za-z])`,
  `(?<!\\S)[–—•©«»×](?!\\S)|[€£±](?= ?\\d)|(?<=\\d ?)[€°µ]`,
].join('|');

function plausibility(bytes: Uint8Array, encoding: TextEncoding): number {
  // The `m` that ends a colour is no letter of a word.
  const text = decodeAs(bytes, encoding).replace(/\x1b\[[\d;]*[mK]/g, '');
  return text.match(new RegExp(PLAUSIBLE, 'g'))?.length ?? 0;
}

export function firstHighByte(bytes: Uint8Array): number {
  for (let at = 0; at < bytes.length; at++) if (bytes[at]! >= 0x80) return at;
  return -1;
}

/** The encoding of bytes that are not UTF-16, judged from where they first go beyond ASCII. */
export function guessByteEncoding(bytes: Uint8Array, policy: EncodingPolicy): TextEncoding {
  const first = firstHighByte(bytes);
  const sample = bytes.subarray(Math.max(0, first - 1), first + GUESS_LENGTH);
  if (first < 0 || isUtf8(sample)) return 'utf-8';
  if (policy === 'art') return 'cp437';
  if (EIGHT_BIT_SIXEL.test(decodeCodePage(sample))) return 'latin1';
  const isWindows = plausibility(sample, 'windows-1252') > plausibility(sample, 'cp437');
  return isWindows ? 'windows-1252' : 'cp437';
}

/** For text that starts in ASCII, whose first character has a zero byte in UTF-16 even with no mark. */
function unicodeFormOf([first, second]: Uint8Array): TextEncoding {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  return (first === 0xfe && second === 0xff) || (first === 0 && second) ? 'utf-16be' : 'utf-8';
}

/**
 * Decodes a whole file by the `exact` policy, which is for data that may be written back. The file is
 * Unicode only if every byte fits, and otherwise Windows-1252, so no character is ever replaced.
 */
export function decodeExactly(bytes: Uint8Array): { text: string; encoding: TextEncoding } {
  const encoding = unicodeFormOf(bytes);
  try {
    return { text: new TextDecoder(encoding, { fatal: true }).decode(bytes), encoding };
  } catch {
    return { text: decodeAs(bytes, 'windows-1252'), encoding: 'windows-1252' };
  }
}

/** The encoding that the start of a file shows for all of it, if it shows one. */
export function guessFromStart(
  bytes: Uint8Array,
  policy: EncodingPolicy,
): TextEncoding | undefined {
  if (policy === 'json') return unicodeFormOf(bytes);
  const start = bytes.subarray(0, GUESS_LENGTH);
  const found = markedEncoding(start) ?? utf16ByPattern(start);
  return found ?? (policy === 'text' && !isUtf8(start) ? utf16BySpaces(start) : undefined);
}

/**
 * The encoding of a file or of its first part: UTF-8 or UTF-16 if it has a byte-order mark or their
 * pattern of bytes, and otherwise CP437, as for plain ASCII.
 */
export function detectEncoding(bytes: Uint8Array): ArtEncoding {
  checkBytes('bytes', bytes);
  return markedEncoding(bytes) ?? utf16ByPattern(bytes) ?? (isUtf8(bytes) ? 'utf-8' : 'cp437');
}

/**
 * The text of a whole file, without a byte-order mark. Control bytes stay controls. The default
 * encoding is the one that {@link detectEncoding} finds.
 */
export function decodeText(
  bytes: Uint8Array,
  encoding: TextEncoding = detectEncoding(bytes),
): string {
  return decodeAs(checkBytes('bytes', bytes), checkChoice('encoding', encoding, TEXT_ENCODINGS));
}

/** Unicode shows itself, but a code page is never certain, so its choice is reported. */
export function guessProblems(guess: TextEncoding | undefined): Problem[] {
  if (guess !== 'cp437' && guess !== 'windows-1252') return [];
  const message = `The text is not UTF-8; read it as ${guess === 'cp437' ? 'CP437' : 'Windows-1252'}`;
  return [{ type: 'problem', code: 'guessed-encoding', message }];
}
