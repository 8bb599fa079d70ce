// `cut`, a size limit or a second writer can cut a sequence short. A terminal then takes what follows
// for the rest of it, from one character to many lines. In a log, the end of the line ends it.

const ANY_END = /[^](?=[\n\r])/g;
/** From a line's last ESC to its end, unless that ESC begins one of the usual whole sequences. */
const DOUBTFUL_END = /\x1b(?!\[[0-?]*[@-~]|\\|\(B)[^\x1b\n\r]*(?=[\n\r])/g;
/** Sixel, ReGIS, the clipboard and iTerm2's files, whose data programs do break into lines. */
const WRAPPED_DATA = /^\x1b(P[\d;]*[pq]|\](52|1337);)/;
/** Enough of a sequence to know those by. */
const START_LENGTH = 32;
const ESCAPE = 0x1b;
/** The parser holds the first byte of a character only if that has already broken the sequence. */
const FIRST_LEAD_BYTE = 0xc0;

/** The next line end that may lie inside a sequence, as any may if one is open; else the text's end. */
export function nextDoubtfulEnd(text: string, from: number, isOpen: boolean): number {
  const pattern = isOpen ? ANY_END : DOUBTFUL_END;
  pattern.lastIndex = from;
  return pattern.test(text) ? pattern.lastIndex : text.length;
}

/** Whether the parser holds the start of a sequence that the next character cannot belong to. */
export function isCutShort(held: Uint8Array, next: string): boolean {
  if (!held.length) return false;
  const last = held.at(-1)!;
  if (last >= FIRST_LEAD_BYTE || !'\n\r'.includes(next)) return false;
  const start = String.fromCharCode(...held.subarray(0, START_LENGTH));
  return last === ESCAPE || !WRAPPED_DATA.test(start);
}
