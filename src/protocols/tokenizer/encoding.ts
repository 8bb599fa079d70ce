import { type Bytes, checkChoice, concatBytes, latin1Bytes } from '../../core/index.js';
import { CP437_HIGH, utf8Encoder } from '../../text/index.js';
import { Byte } from './bytes.js';

/** How bytes stand for characters. Only in Latin-1 do bytes 80 to 9F act as 8-bit controls. */
export type Encoding = 'utf-8' | 'cp437' | 'latin1';

export function checkEncoding(encoding: Encoding = 'utf-8'): Encoding {
  return checkChoice('encoding', encoding, ['utf-8', 'cp437', 'latin1'], 'invalid-option');
}

/** The code point of a byte from 80 to FF in a single-byte encoding. */
export function decodeHighByte(byte: number, encoding: Encoding): number {
  return encoding === 'cp437' ? CP437_HIGH.charCodeAt(byte - 0x80) : byte;
}

/** For a reply of up to this length, a call to `TextEncoder` costs several times as much as a loop. */
const SHORT_TEXT = 64;

/** The bytes of a text, if it is all ASCII. */
function asciiBytes(text: string): Bytes | undefined {
  const bytes = latin1Bytes(text);
  for (let i = 0; i < text.length; i++) if (text.charCodeAt(i) > Byte.Delete) return undefined;
  return bytes;
}

/** A character that the encoding lacks becomes `?`. */
export function encodeText(text: string, encoding: Encoding): Bytes {
  const ascii = text.length <= SHORT_TEXT && asciiBytes(text);
  if (ascii) return ascii;
  if (encoding === 'utf-8') return utf8Encoder.encode(text);
  return Uint8Array.from(text, (character) => {
    const code = character.charCodeAt(0);
    if (code < (encoding === 'latin1' ? 0x100 : 0x80)) return code;
    const index = encoding === 'cp437' ? CP437_HIGH.indexOf(character) : -1;
    return index < 0 ? 0x3f : 0x80 + index;
  });
}

/** Sequences as bytes. With 8-bit controls, each ESC and its follower become one raw byte. */
export function encodeReply(text: string, encoding: Encoding, eightBitControls: boolean): Bytes {
  if (!eightBitControls) return encodeText(text, encoding);
  const parts = text.split(/\x1b([@-_])/);
  return concatBytes(
    parts.map((part, i) =>
      i % 2 ? [part.charCodeAt(0) + Byte.EightBitOffset] : encodeText(part, encoding),
    ),
  );
}
