import { checkBytes, checkChoice } from '../core/index.js';
import { WINDOWS_1252_HIGH } from './code-pages.js';
import { CP437_HIGH } from './cp437.js';

/** How the bytes of an art file stand for characters. */
export type ArtEncoding = 'cp437' | 'utf-8' | 'utf-16le' | 'utf-16be' | 'latin1';

export const ART_ENCODINGS: readonly ArtEncoding[] = [
  'cp437',
  'utf-8',
  'utf-16le',
  'utf-16be',
  'latin1',
];

/** How the bytes of any text stand for characters. */
export type TextEncoding = ArtEncoding | 'windows-1252';

export const TEXT_ENCODINGS: readonly TextEncoding[] = /* @__PURE__ */ [
  ART_ENCODINGS,
  'windows-1252' as const,
].flat();

/** Bytes that are looked at for the pattern of UTF-16. */
const UTF16_SAMPLE = 4096;
/** Characters beyond ASCII that are looked at to tell UTF-8 from CP437. */
const UTF8_SAMPLE = 4096;
/** Few enough to pass as the arguments of one call. */
const DECODED_AT_ONCE = 8192;

/** The high byte of the box and block characters. */
const DRAWING_PAGE = 0x25;

/** `─┐`, `┌┐`, `╔╗` and `╚╝` in CP437. */
const DRAWING_PAIRS = [0xc4bf, 0xdabf, 0xc9bb, 0xc8bc];

function markedEncoding(bytes: Uint8Array): ArtEncoding | undefined {
  const [first, second, third] = bytes;
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8';
  // UTF-16's marks are also a blank and a `■`, with which a DOS file may start.
  const sample = decodeText(bytes.subarray(0, UTF16_SAMPLE), 'latin1');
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

function utf16Encoding(bytes: Uint8Array): ArtEncoding | undefined {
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

/**
 * The encoding of a file or of its first part: UTF-8 or UTF-16 if it has a byte-order mark or their
 * pattern of bytes, and otherwise CP437, as for plain ASCII.
 */
export function detectEncoding(bytes: Uint8Array): ArtEncoding {
  checkBytes('bytes', bytes);
  return markedEncoding(bytes) ?? utf16Encoding(bytes) ?? (isUtf8(bytes) ? 'utf-8' : 'cp437');
}

/**
 * The text of a whole file, without a byte-order mark. Control bytes stay controls. The default
 * encoding is the one that {@link detectEncoding} finds.
 */
export function decodeText(
  bytes: Uint8Array,
  encoding: TextEncoding = detectEncoding(bytes),
): string {
  checkBytes('bytes', bytes);
  checkChoice('encoding', encoding, TEXT_ENCODINGS);
  if (encoding === 'utf-8') return new TextDecoder().decode(bytes);
  // An odd byte at the end of UTF-16 is usually a SUB that a DOS tool has added.
  if (encoding.startsWith('utf-16'))
    return new TextDecoder(encoding).decode(bytes, { stream: true });
  if (encoding === 'latin1') return decodeCodePage(bytes);
  return decodeCodePage(bytes, encoding === 'cp437' ? CP437_HIGH : WINDOWS_1252_HIGH);
}

/** One character for each byte. `high` holds those of bytes 80 to FF; without it they are Latin-1. */
export function decodeCodePage(bytes: Uint8Array, high?: string): string {
  let text = '';
  for (let at = 0; at < bytes.length; at += DECODED_AT_ONCE) {
    const codes = new Uint16Array(bytes.subarray(at, at + DECODED_AT_ONCE));
    for (let i = 0; high && i < codes.length; i++) {
      if (codes[i]! >= 0x80) codes[i] = high.charCodeAt(codes[i]! - 0x80);
    }
    text += Reflect.apply(String.fromCharCode, undefined, codes) as string;
  }
  return text;
}
