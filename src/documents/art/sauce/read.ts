import { type Bytes, checkBytes } from '../../../core/index.js';
import { byteOf, decodeText } from '../../../text/index.js';
import { MAX_PADDING, parseSauce, type SaucedFile } from './parse.js';
import {
  COMMENT_ID,
  COMMENT_LENGTH,
  MAX_COMMENTS,
  RECORD_ID,
  RECORD_LENGTH,
  type Sauce,
} from './record.js';

/** The longest record with its SUB, comments and padding, at UTF-8's three bytes a character. */
const MAX_TRAILER =
  3 * (1 + COMMENT_ID.length + MAX_COMMENTS * COMMENT_LENGTH + RECORD_LENGTH + MAX_PADDING);

const UNICODE_ENCODINGS = ['utf-8', 'utf-16le', 'utf-16be'] as const;

const toByte = (unit: string): number => (unit < '\x80' ? unit.charCodeAt(0) : byteOf(unit));

/** A converter such as iconv recodes the record along with the picture. This undoes that. */
function splitRecoded(bytes: Uint8Array): SaucedFile | undefined {
  const start = Math.max(0, bytes.length - MAX_TRAILER) & ~1;
  for (const encoding of UNICODE_ENCODINGS) {
    const tail = decodeText(bytes.subarray(start), encoding);
    if (!tail.includes(RECORD_ID)) continue;
    const file = parseSauce(Uint8Array.from(tail.split(''), toByte));
    const trailer = tail.slice(file.data.length);
    // Bytes that do not decode show that the record is still CP437.
    if (!file.sauce || trailer.includes('\ufffd')) continue;
    const end =
      encoding === 'utf-8'
        ? bytes.length - new TextEncoder().encode(trailer).length
        : (bytes.length & ~1) - 2 * trailer.length;
    return { ...file, data: bytes.subarray(0, end) };
  }
  return undefined;
}

export function splitSauce(bytes: Uint8Array): SaucedFile {
  const file = parseSauce(checkBytes('bytes', bytes));
  // A record that UTF-8 has made longer looks like one with padding after it.
  const isAtEnd = String.fromCharCode(...bytes.subarray(-RECORD_LENGTH)).startsWith(RECORD_ID);
  return isAtEnd && !file.problems.length ? file : (splitRecoded(bytes) ?? file);
}

/** The SAUCE record of a file of any kind, if it has one. */
export function readSauce(bytes: Uint8Array): Sauce | undefined {
  return splitSauce(bytes).sauce;
}

/** A copy of a file without its SAUCE record, its comments and the SUB before them. */
export function stripSauce(bytes: Uint8Array): Bytes {
  return new Uint8Array(splitSauce(bytes).data);
}
