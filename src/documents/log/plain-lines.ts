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

/** The index of the next byte that is not printable, or one from `length` up if there is none. */
function skipPrintable(words: DataView, start: number, length: number): number {
  for (let at = start | 0; at < length; at = (at + Word.Bytes) | 0) {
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

/**
 * Each run of two or more plain lines, from the line that starts at `first`. `text` has a character
 * for each byte of `words`, but for a spare word at its end.
 */
export function findPlainLines(words: DataView, text: string, first: number): PlainLines[] {
  const runs: PlainLines[] = [];
  for (let start = first; start < text.length;) {
    const run = readPlainLines(words, start, text.length);
    if (run.count > 1) runs.push(run);
    start = text.indexOf('\n', run.end) + 1 || text.length;
  }
  return runs;
}
