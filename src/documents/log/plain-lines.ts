import {
  Byte,
  countPrintableAscii,
  markUnprintable,
  Word,
} from '../../protocols/tokenizer/index.js';

/** Whole lines of printable ASCII, each with its LF or CR LF. */
interface PlainLines {
  start: number;
  end: number;
  count: number;
}

/** Returns `length` if too few bytes are left to tell. */
function skipPrintable(words: DataView, start: number, length: number): number {
  const last = length - Word.Bytes;
  for (let at = start | 0; at <= last; at = (at + Word.Bytes) | 0) {
    const word = words.getInt32(at);
    if (markUnprintable(word)) return at + countPrintableAscii(word);
  }
  return length;
}

/** The plain lines from `start` on. */
function readPlainLines(words: DataView, start: number, length: number): PlainLines {
  let end = start;
  let count = 0;
  for (let at = start; ;) {
    at = skipPrintable(words, at, length);
    if (at >= length) break;
    if (words.getUint8(at) === Byte.Return && at + 1 < length) at++;
    if (words.getUint8(at++) !== Byte.LineFeed) break;
    end = at;
    count++;
  }
  return { start, end, count };
}

/** Each run of two or more plain lines after an LF. `text` has a character for each byte of `words`. */
export function findPlainLines(words: DataView, text: string): PlainLines[] {
  const runs: PlainLines[] = [];
  for (let start = text.indexOf('\n') + 1; start > 0;) {
    const run = readPlainLines(words, start, text.length);
    if (run.count > 1) runs.push(run);
    start = text.indexOf('\n', run.end) + 1;
  }
  return runs;
}
