// How Unicode shows itself in bytes.
import { decodeCodePage } from './encoding.js';

type Utf16 = 'utf-16le' | 'utf-16be';

/** Bytes that are looked at for the pattern of UTF-16. */
const UTF16_SAMPLE = 4096;
/** Characters beyond ASCII that are looked at to tell UTF-8 from CP437. */
const UTF8_SAMPLE = 4096;

/** The high byte of the box and block characters. */
const DRAWING_PAGE = 0x25;

/** `─┐`, `┌┐`, `╔╗` and `╚╝` in CP437. */
const DRAWING_PAIRS = [0xc4bf, 0xdabf, 0xc9bb, 0xc8bc];

/** What a byte-order mark says. */
export function markedEncoding(bytes: Uint8Array): 'utf-8' | Utf16 | undefined {
  const [first, second, third] = bytes;
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8';
  // UTF-16's marks are also a blank and a `■`, with which a DOS file may start.
  const sample = decodeCodePage(bytes.subarray(0, UTF16_SAMPLE));
  if (/\x1b\[|\r\n/.test(sample) && !sample.includes('\0')) return undefined;
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  return first === 0xfe && second === 0xff ? 'utf-16be' : undefined;
}

/** The share of 16-bit units that are ASCII or drawing characters; `high` is 0 for big-endian. */
function utf16Share(bytes: Uint8Array, high: number): number {
  const units = Math.min(bytes.length, UTF16_SAMPLE) >> 1;
  let likely = 0;
  let isPlainAscii = true;
  for (let at = 0; at < units * 2; at += 2) {
    const [page, low] = [bytes[at + high], bytes[at + 1 - high]!];
    if (page === 0 ? low === 0 || low > 0x7e : page !== DRAWING_PAGE || low > 0xa0) continue;
    likely++;
    // A row of per cent signs would otherwise pass for U+2525.
    isPlainAscii &&= page !== 0 && low >= 0x20 && low <= 0x7e;
  }
  return isPlainAscii ? 0 : likely / units;
}

/** UTF-16 that is mostly ASCII or drawing characters. */
export function utf16ByPattern(bytes: Uint8Array): Utf16 | undefined {
  const [big, little] = [utf16Share(bytes, 0), utf16Share(bytes, 1)];
  if (Math.max(big, little) <= 0.5) return undefined;
  return big > little ? 'utf-16be' : 'utf-16le';
}

/** Pairs such as `█▓`, `─┐` and `═╗` are also valid UTF-8, for characters that are far rarer. */
function isCp437Drawing(lead: number, next: number): boolean {
  if (lead >= 0xdb && lead <= 0xdf) return next >= 0xb0 && next <= 0xb2;
  return (lead === 0xcd && next >= 0xb5) || DRAWING_PAIRS.includes((lead << 8) | next);
}

/** Whether most of what lies beyond ASCII is UTF-8, so that a few damaged bytes change nothing. */
export function isUtf8(bytes: Uint8Array): boolean {
  let balance = 0;
  for (let at = 0, seen = 0; at < bytes.length && seen < UTF8_SAMPLE;) {
    const lead = bytes[at++]!;
    if (lead < 0x80) continue;
    seen++;
    const following = lead < 0xe0 ? 1 : lead < 0xf0 ? 2 : 3;
    const rest = bytes.subarray(at, at + following);
    if (lead < 0xc2 || lead > 0xf4 || rest.some((byte) => (byte & 0xc0) !== 0x80)) balance--;
    else {
      // A character that the end cuts short says nothing either way.
      if (rest.length === following && !isCp437Drawing(lead, rest[0]!)) balance++;
      at += following;
    }
  }
  return balance > 0;
}

/** In any script, the spaces and line ends of UTF-16 have their zero on one side. */
export function utf16BySpaces(bytes: Uint8Array): Utf16 | undefined {
  const isGap = (byte: number | undefined): boolean => byte === 0x20 || byte === 0x0a;
  let [little, big, zeros] = [0, 0, 0];
  for (let at = 0; at + 1 < bytes.length; at += 2) {
    if (bytes[at] === 0 && bytes[at + 1] === 0) zeros++;
    else if (bytes[at + 1] === 0 && isGap(bytes[at])) little++;
    else if (bytes[at] === 0 && isGap(bytes[at + 1])) big++;
  }
  const isOften = (little + big) * 200 >= bytes.length;
  if (zeros || !isOften || !little === !big) return undefined;
  return little ? 'utf-16le' : 'utf-16be';
}
