// The encoding of ordinary text, which unlike art may well be Windows-1252 or UTF-16 in any script.
import type { Problem } from '../core/index.js';
import { decodeText, detectEncoding, isUtf8, type TextEncoding } from './encoding.js';

/** Bytes that are judged, from the first that is not ASCII. */
export const GUESS_LENGTH = 1 << 14;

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
  const text = decodeText(bytes, encoding).replace(/\x1b\[[\d;]*[mK]/g, '');
  return text.match(new RegExp(PLAUSIBLE, 'g'))?.length ?? 0;
}

export function firstHighByte(bytes: Uint8Array): number {
  for (let at = 0; at < bytes.length; at++) if (bytes[at]! >= 0x80) return at;
  return -1;
}

/** UTF-8, or else the code page in which the text reads better. Plain ASCII counts as UTF-8. */
export function guessByteEncoding(bytes: Uint8Array): TextEncoding {
  const first = firstHighByte(bytes);
  const sample = bytes.subarray(Math.max(0, first - 1), first + GUESS_LENGTH);
  if (first < 0 || isUtf8(sample)) return 'utf-8';
  const isWindows = plausibility(sample, 'windows-1252') > plausibility(sample, 'cp437');
  return isWindows ? 'windows-1252' : 'cp437';
}

/** In any script, the spaces and line ends of UTF-16 have their zero on one side. */
function utf16BySpaces(bytes: Uint8Array): TextEncoding | undefined {
  const isGap = (byte: number | undefined): boolean => byte === 0x20 || byte === 0x0a;
  let [little, big, zeros] = [0, 0, 0];
  for (let at = 0; at + 1 < Math.min(bytes.length, GUESS_LENGTH); at += 2) {
    if (bytes[at] === 0 && bytes[at + 1] === 0) zeros++;
    else if (bytes[at + 1] === 0 && isGap(bytes[at])) little++;
    else if (bytes[at] === 0 && isGap(bytes[at + 1])) big++;
  }
  const isOften = (little + big) * 200 >= Math.min(bytes.length, GUESS_LENGTH);
  if (zeros || !isOften || !little === !big) return undefined;
  return little ? 'utf-16le' : 'utf-16be';
}

/** The encoding of a text, from its start. */
export function guessEncoding(bytes: Uint8Array): TextEncoding {
  const found = detectEncoding(bytes.subarray(0, GUESS_LENGTH));
  return found === 'cp437' ? (utf16BySpaces(bytes) ?? guessByteEncoding(bytes)) : found;
}

/** Unicode shows itself, but a code page is never certain, so its choice is reported. */
export function guessProblems(guess: TextEncoding | undefined): Problem[] {
  if (guess !== 'cp437' && guess !== 'windows-1252') return [];
  const message = `The text is not UTF-8; read it as ${guess === 'cp437' ? 'CP437' : 'Windows-1252'}`;
  return [{ type: 'problem', code: 'guessed-encoding', message }];
}
