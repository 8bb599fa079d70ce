// The encodings that vtwire reads, and what their bytes mean.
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

/** Few enough to pass as the arguments of one call. */
const DECODED_AT_ONCE = 8192;

/** The text of a whole file, without a byte-order mark. Control bytes stay controls. */
export function decodeAs(bytes: Uint8Array, encoding: TextEncoding): string {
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
