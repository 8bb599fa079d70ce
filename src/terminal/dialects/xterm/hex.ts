// Text as the hexadecimal digits of its UTF-8, as in titles and XTGETTCAP.
import { utf8Decoder, utf8Encoder } from '../../../text/index.js';

export function toHex(text: string): string {
  const pairs = Array.from(utf8Encoder.encode(text), (byte) => byte.toString(16).padStart(2, '0'));
  return pairs.join('').toUpperCase();
}

export function fromHex(digits: string): string {
  const bytes = Uint8Array.from(digits.match(/../g) ?? [], (pair) => parseInt(pair, 16));
  return utf8Decoder.decode(bytes);
}
