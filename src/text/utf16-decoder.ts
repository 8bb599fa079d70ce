// A shell's `>>` adds lines of ASCII or UTF-8 to a log that PowerShell began in UTF-16. Every line
// of UTF-16 has a zero byte, so the added lines lie in stretches that have none.
import { concatBytes } from '../core/index.js';

/** The most bytes that are judged together. */
const STRETCH_LENGTH = 1 << 14;
/** Fewer bytes of printable ASCII may well be Chinese characters. */
const MIN_ADDED_LENGTH = 8;
const LINE_FEED = 0x0a;
/** A byte-order mark and the first half of a character, with which UTF-16 may go on. */
const MAX_RESUMPTION = 3;

/** The text of bytes that are UTF-8 with no controls but those of a log, or else nothing. */
function readAsLog(bytes: Uint8Array): string {
  const text = new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes);
  return /[\0-\x06\x0e-\x1a\x1c-\x1f\ufffd]/.test(text) ? '' : text;
}

/** How many bytes at the start of a stretch without zeros are UTF-8. `next` is what ended it. */
function addedLength(
  stretch: Uint8Array,
  next: 'zero' | 'end' | 'more',
  isLittleEndian: boolean,
): number {
  const lines = stretch.lastIndexOf(LINE_FEED) + 1;
  const rest = stretch.length - lines;
  const length = next === 'end' ? stretch.length : lines;
  const isShort = length < MIN_ADDED_LENGTH && !(next === 'end' && lines && !rest);
  // Before a zero, an LF at an even place is the first half of UTF-16LE's own.
  const isOwnLineEnd = isLittleEndian && next === 'zero' && !rest && lines % 2 === 1;
  if (isShort || isOwnLineEnd || (next === 'zero' && rest > MAX_RESUMPTION)) return 0;
  const text = readAsLog(stretch.subarray(0, length));
  return text && (lines || text.includes(' ')) ? length : 0;
}

/** Decodes a stream of UTF-16, and the lines of UTF-8 that were added to it. */
export class Utf16Decoder {
  /** Whether any such line has come. */
  isMixed = false;
  readonly #decoder: InstanceType<typeof TextDecoder>;
  #held: Uint8Array = new Uint8Array();

  constructor(encoding: 'utf-16le' | 'utf-16be') {
    this.#decoder = new TextDecoder(encoding);
  }

  decode(chunk: Uint8Array, isEnd: boolean): string {
    const bytes = concatBytes([this.#held, chunk]);
    const wide = (start: number, end: number): string =>
      this.#decoder.decode(bytes.subarray(start, end), { stream: true });
    let [text, from, at] = ['', 0, 0];
    while (at < bytes.length) {
      const limit = Math.min(at + STRETCH_LENGTH, bytes.length);
      let end = at;
      while (end < limit && bytes[end]) end++;
      const next = end < limit ? 'zero' : end - at === STRETCH_LENGTH ? 'more' : 'end';
      const unitsEnd = next === 'zero' ? at + ((end - at) | 1) + 1 : end;
      if (!isEnd && (next === 'end' || unitsEnd > bytes.length)) break;
      const added =
        end - at > 1
          ? addedLength(bytes.subarray(at, end), next, this.#decoder.encoding === 'utf-16le')
          : 0;
      if (added) {
        text += wide(from, at) + readAsLog(bytes.subarray(at, at + added));
        from = at += added;
        this.isMixed = true;
      } else at = unitsEnd;
    }
    this.#held = bytes.slice(at);
    return text + wide(from, at);
  }
}
