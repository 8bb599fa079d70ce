// What a stream tells of the full-screen programs in it.
import { Tokenizer } from '../../protocols/tokenizer/index.js';
import { type ScreenSize, scriptSize } from '../formats/index.js';

/** Characters that are looked at for a size, and for the habits of the writer. */
export const SAMPLE_LENGTH = 1 << 20;

const SCREEN_SWITCH = /\x1b\[\?(?:\d+;){0,9}(?:47|1047|1049)(?:;\d+){0,9}([hl])/g;
const SEQUENCE = /\x1b(?:\[[ -?]*[@-~]|[\]P_][^\x07\x1b]*\x07?|[ -/]*[0-~])/g;
const CLEAR = /\x1b\[2J|\x1b\[(1;1|0;0)?[Hf](\x1b\[\d*m)?\x1b\[0?J/;
/** What `script`, tmux and screen print around a session. */
const FRAME_LINE = /^(Script (started|done) on |\[(exited|detached|screen is terminating))/;
/** Characters before the end of a program in which its tidying up is looked for. */
const FAREWELL_LENGTH = 4096;

export const DEFAULT_SIZE = { cols: 80, rows: 24 };
/** From here on, a position is a way to find the screen's corner. */
const PROBE = 500;

export function withoutSequences(text: string): string {
  return text.replace(SEQUENCE, '');
}

/** The lines that have text, less those that only frame a session. */
function linesWithText(text: string): string[] {
  const lines = withoutSequences(text.slice(0, SAMPLE_LENGTH)).match(/[^\0- ].*/g) ?? [];
  return lines.filter((line) => !FRAME_LINE.test(line));
}

/** The lines before the screen is first cleared, as by a program that draws on the main screen. */
export function linesBeforeClear(text: string): string[] {
  return linesWithText(text.slice(0, Math.max(0, text.search(CLEAR))));
}

/** Where the stream enters the alternate screen and never leaves it. */
export function unclosedSwitch(text: string): { start: number; end: number } | undefined {
  const last = Array.from(text.matchAll(SCREEN_SWITCH)).at(-1);
  return last?.[1] === 'h' ? { start: last.index, end: last.index + last[0].length } : undefined;
}

/** How a stream divides between the two screens. */
export interface Screens {
  /** What was sent to the alternate screen. */
  inside: string;
  /** The lines of the main screen that have text, less those that only frame a session. */
  outside: string[];
  /** Where the last program starts to tidy up; absent if it is still drawing at the end. */
  lastFrameEnd?: number;
}

/** Programs erase part of their last frame, or all of it, just before they leave. */
function frameEnd(text: string, leaving: number): number {
  const start = Math.max(0, leaving - FAREWELL_LENGTH);
  const tail = text.slice(start, leaving);
  const blanked = tail.replace(SEQUENCE, (sequence) => '\0'.repeat(sequence.length));
  const afterText = blanked.split('').findLastIndex((character) => character > ' ') + 1;
  const erasure = tail.slice(afterText).search(/\x1b\[\d?J/);
  return erasure < 0 ? leaving : start + afterText + erasure;
}

/** Absent for a stream that never uses the alternate screen. */
export function splitScreens(text: string): Screens | undefined {
  let [inside, outside, from] = ['', '', 0];
  let isInside = false;
  let leaving: number | undefined;
  for (const { index, 1: final } of text.matchAll(SCREEN_SWITCH)) {
    if (isInside === (final === 'h')) continue;
    if (isInside) inside += text.slice(from, (leaving = index));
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
    lastFrameEnd: isInside || leaving === undefined ? undefined : frameEnd(text, leaving),
  };
}

/** The smallest screen, from 80 by 24 up, that holds everything a program drew. */
function sizeByMoves(text: string): ScreenSize {
  let [row, col, cols, fedRows, addressedRows, marginRows] = [1, 0, 0, 0, 0, 0];
  for (const token of new Tokenizer().write(text)) {
    if (token.type === 'text') {
      col += token.text
        .replace(/\p{M}/gu, '')
        .replace(/[\u2e80-\ud7a3\uff01-\uff60]/g, '..').length;
      cols = Math.max(cols, col);
    } else if (token.type === 'control') {
      const control = String.fromCharCode(token.code);
      if (control === '\r') col = 0;
      else if (control === '\b') col = Math.max(0, col - 1);
      else if (control === '\n') fedRows = Math.max(fedRows, ++row);
    } else if (token.type === 'csi' && !token.prefix && !token.intermediates) {
      const [first = 1, second = 1] = token.params.map((param) => Number(param) || 1);
      const { final } = token;
      if (first >= PROBE || second >= PROBE) continue;
      if ('Hfd'.includes(final)) addressedRows = Math.max(addressedRows, (row = first));
      if ('Hf'.includes(final)) col = second - 1;
      else if (final === 'G') col = first - 1;
      else if (final === 'C') col += first;
      else if (final === 'b') cols = Math.max(cols, (col += first));
      else if (final === 'D') col = Math.max(0, col - first);
      else if (final === 'r') marginRows = Math.max(marginRows, token.params[1] ? second : 0);
    }
  }
  // Where a program sets margins it knows the height, and its further line feeds scroll.
  const rows = Math.max(addressedRows, marginRows || Math.max(fedRows, DEFAULT_SIZE.rows));
  return {
    cols: Math.min(Math.max(cols, DEFAULT_SIZE.cols), PROBE),
    rows: Math.min(rows, PROBE),
  };
}

/** The size that a raw recording states, or else the one that it needs. */
export function recordedSize(text: string, screens: Screens | undefined): ScreenSize {
  const sample = text.slice(0, SAMPLE_LENGTH);
  const [, rows, cols] = /\x1b\[8;([1-9]\d{0,2});([1-9]\d{0,2})t/.exec(sample) ?? [];
  const asked = rows && cols ? { cols: Number(cols), rows: Number(rows) } : undefined;
  const drawn = screens?.inside.slice(0, SAMPLE_LENGTH) ?? sample;
  if (!screens && !/\x1b\[[\d;]*[Hfd]/.test(sample)) return scriptSize(sample) ?? DEFAULT_SIZE;
  return scriptSize(sample) ?? asked ?? sizeByMoves(drawn);
}
