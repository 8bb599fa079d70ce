// What a stream tells of the full-screen programs in it.
import { SCREEN_SWITCH } from '../output/index.js';

/** Characters that are looked at for a size, and for the habits of the writer. */
export const SAMPLE_LENGTH = 1 << 20;

const SEQUENCE = /\x1b(?:\[[ -?]*[@-~]|[\]P_][^\x07\x1b]*\x07?|[ -/]*[0-~])/g;
const CLEAR = /\x1b\[2J|\x1b\[(1;1|0;0)?[Hf](\x1b\[\d*m)?\x1b\[0?J/;
/** What `script`, tmux and screen print around a session. In any language, `script`'s lines end in its fields. */
const FRAME_LINE =
  /^(Script (started|done) on |\[(exited|detached|screen is terminating))|\[(COMMAND(_EXIT_CODE)?|TERM|TTY|COLUMNS)="/;
/** Characters before the end of a program in which its tidying up is looked for. */
export const FAREWELL_LENGTH = 4096;

export const isFrameLine = (line: string): boolean => FRAME_LINE.test(line);

export function withoutSequences(text: string): string {
  return text.replace(SEQUENCE, '');
}

/** The lines that have text, less those that only frame a session. */
export function linesWithText(text: string): string[] {
  const lines = withoutSequences(text.slice(0, SAMPLE_LENGTH)).match(/[^\0- ].*/g) ?? [];
  return lines.filter((line) => !isFrameLine(line));
}

/** The lines before the screen is first cleared, as by a program that draws on the main screen. */
export function linesBeforeClear(text: string): string[] {
  return linesWithText(text.slice(0, Math.max(0, text.search(CLEAR))));
}

/** Where the stream enters the alternate screen and never leaves it. */
export function unclosedSwitch(text: string): { start: number; end: number } | undefined {
  const switches = Array.from(text.matchAll(SCREEN_SWITCH));
  const entry = switches[switches.findLastIndex(([, final]) => final !== 'h') + 1];
  return entry && { start: entry.index, end: entry.index + entry[0].length };
}

/** How a stream divides between the two screens. */
export interface Screens {
  /** What was sent to the alternate screen. */
  inside: string;
  /** The lines of the main screen that have text, less those that only frame a session. */
  outside: string[];
  /** The last program is still drawing at the end. */
  endsInside: boolean;
}

/** Where a program that leaves after this text starts to erase its last frame. */
export function frameEnd(text: string): number {
  const leaving = text.length;
  const start = Math.max(0, leaving - FAREWELL_LENGTH);
  const tail = text.slice(start);
  const blanked = tail.replace(SEQUENCE, (sequence) => '\0'.repeat(sequence.length));
  const afterText = blanked.split('').findLastIndex((character) => character > ' ') + 1;
  const erasure = tail.slice(afterText).search(/\x1b\[\d?J/);
  return erasure < 0 ? leaving : start + afterText + erasure;
}

/** Absent for a stream that never uses the alternate screen. */
export function splitScreens(text: string): Screens | undefined {
  let [inside, outside, from] = ['', '', 0];
  let isInside = false;
  for (const { index, 1: final } of text.matchAll(SCREEN_SWITCH)) {
    if (isInside === (final === 'h')) continue;
    if (isInside) inside += text.slice(from, index);
    else outside += text.slice(from, index);
    from = index;
    isInside = !isInside;
  }
  if (isInside) inside += text.slice(from);
  else outside += text.slice(from);
  if (!inside) return undefined;
  return {
    inside,
    outside: linesWithText(outside),
    endsInside: isInside,
  };
}

export const count = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;

/** Moves to a numbered row, but for those that only set a status line or clear the screen. */
export function countAddresses(sample: string): { homes: number; others: number } {
  const drawing = sample
    .replace(/(\x1b7|\x1b\[s)\x1b\[[\d;]*[Hf]/g, '')
    .replace(/\x1b\[(1;1|0;0)?[Hf]\x1b\[[02]?J|\x1b\[2J(\x1b\[3?[Jm])*\x1b\[(1;1|0;0)?[Hf]/g, '');
  const homes = count(drawing, /\x1b\[([01]?;[01]?)?[Hf]/g);
  return { homes, others: count(drawing, /\x1b\[[\d;]*[Hfd]/g) - homes };
}

/** Whether text is put in its place more than it is written line by line. */
export function placesText(sample: string): boolean {
  const { homes, others } = countAddresses(sample);
  const lines = count(sample, /\n/g);
  return (others > 0 && others * 4 >= lines) || (homes > 0 && homes * 100 >= lines);
}
