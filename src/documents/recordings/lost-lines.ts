// A screen can lose a line in many ways: a clear, a move, a margin, a scroll. Rather than know each,
// the output is also read as a log, and the lines of that are looked for on the screen.
import type { Problem } from '../../core/index.js';
import { type Terminal, xterm } from '../../terminal/index.js';
import { compact } from '../../text/index.js';
import { Transcriber } from '../log/index.js';
import type { Step } from '../output/index.js';
import { isFrameLine } from './screens.js';

/** Past these the rest goes unread. By then a screen with the default scrollback has said that it is full. */
const MAX_LINES = 200_000;
const MAX_CHARACTERS = 1 << 24;
/** Missing lines that are looked for inside longer ones. */
const MAX_SEARCHES = 50;

/** A line without its blanks, which tabs, wrapping and moves spell differently on a screen. */
const inkOf = (line: string): string => line.replace(/\s+/g, '');

/** The finished lines of some output. */
export class Transcript {
  /** How often each has come. */
  readonly #counts = new Map<string, number>();
  #lines = 0;
  #characters = 0;
  readonly #transcriber: Transcriber;

  /** `onOverwrite` hears of lines that even a log has lost, and that are therefore not counted. */
  constructor(onOverwrite: (problem: Problem) => void) {
    const onProblem = (problem: Problem): void => {
      if (problem.code === 'lines-overwritten') onOverwrite(problem);
    };
    this.#transcriber = new Transcriber({ cr: 'return', onProblem }, (line, isEnded) => {
      if (isEnded) for (const each of line.unpack()) this.#add(each.stamp + each.text);
    });
  }

  /** Whether it has stopped reading. */
  get isFull(): boolean {
    return this.#lines >= MAX_LINES || this.#characters >= MAX_CHARACTERS;
  }

  take(step: Step): void {
    if (!this.isFull) this.#transcriber.take(step, false);
  }

  /** Ends the output, and counts the lines that the terminal does not have. */
  countLost(terminal: Terminal): number {
    this.#transcriber.end();
    // A page's rows stay apart when it is shown, so a line that it wraps is broken.
    const isScreen = terminal.dialect === xterm;
    const text = isScreen
      ? terminal.mainScreen.text({ scrollback: true })
      : terminal.lines().join('\n');
    const shown = text.split('\n').map(inkOf);
    const counts = this.#counts;
    for (const line of shown) if (counts.has(line)) counts.set(line, counts.get(line)! - 1);
    // Text that was put in place may share its row with other text.
    const page = shown.join('\n');
    let [lost, searches] = [0, 0];
    for (const [line, missing] of counts) {
      if (missing <= 0) continue;
      const sharing = searches++ < MAX_SEARCHES && page.includes(line);
      const whole = sharing ? shown.filter((each) => each === line).length : 0;
      lost += Math.max(0, missing - (sharing ? page.split(line).length - 1 - whole : 0));
    }
    return lost;
  }

  #add(line: string): void {
    this.#lines++;
    // Rules, frames and blocks are drawing, which is meant to be drawn over.
    if (!/[\p{L}\p{N}]/u.test(line) || isFrameLine(line)) return;
    const ink = compact(inkOf(line));
    this.#counts.set(ink, (this.#counts.get(ink) ?? 0) + 1);
    this.#characters += ink.length;
  }
}

/** Whether a terminal that has taken this output lacks any of its finished lines. */
export function hasLostLines(terminal: Terminal, output: string): boolean {
  const overwrites: Problem[] = [];
  const transcript = new Transcript((problem) => overwrites.push(problem));
  transcript.take({ type: 'output', text: output, time: 0 });
  return transcript.countLost(terminal) + overwrites.length > 0;
}
