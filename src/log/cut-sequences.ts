// `cut`, a size limit or a second writer can cut a sequence short. A terminal then takes what follows
// for the rest of it, from one character to many lines. In a log, the end of the line ends it.

const LINE_END = /[\n\r]/;
/** From a line's last ESC to its end, unless that ESC begins one of the usual whole sequences. */
const DOUBTFUL_END = /\x1b(?!\[[0-?]*[@-~]|\\|\(B)[^\x1b\n\r]*(?=[\n\r])/g;
/** Sixel, the clipboard and iTerm2's files, whose data programs do break into lines. */
const WRAPPED_DATA = /^\x1b(P[\d;]*q|\](52|1337);)/;
/** Enough of a sequence to know those by. */
const START_LENGTH = 32;
const ESCAPE = 0x1b;
/** The parser holds the first byte of a character only if that has already broken the sequence. */
const FIRST_LEAD_BYTE = 0xc0;

/** Splits a chunk before each line end that may lie inside a sequence, as its first always may. */
export function* splitAtDoubtfulEnds(chunk: string): Generator<string> {
  let from = Math.max(0, chunk.search(LINE_END));
  yield chunk.slice(0, from);
  for (const { index, 0: match } of chunk.matchAll(DOUBTFUL_END)) {
    yield chunk.slice(from, (from = index + match.length));
  }
  yield chunk.slice(from);
}

/** Whether the parser holds the start of a sequence that the next text cannot belong to. */
export function isCutShort(held: Uint8Array, next: string): boolean {
  const last = held.at(-1);
  if (last === undefined || last >= FIRST_LEAD_BYTE || !LINE_END.test(next.charAt(0))) return false;
  const start = String.fromCharCode(...held.subarray(0, START_LENGTH));
  return last === ESCAPE || !WRAPPED_DATA.test(start);
}
