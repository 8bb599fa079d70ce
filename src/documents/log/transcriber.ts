import type { ProblemCode } from '../../core/index.js';
import { describePrograms, ProgramWatch, statedSize, type Step } from '../output/index.js';
import { CiCleaner } from './ci.js';
import { LogFeed } from './feed.js';
import { HEAD_LENGTH, meaningOfCr } from './head.js';
import { LogInterpreter } from './interpreter.js';
import { type LineSink, LogLines } from './lines.js';
import { checkOptions, DEFAULT_REACH, type LogOptions } from './options.js';
import { findSavedEscape, restoreEscapes } from './saved-escapes.js';

/** Characters of one line that wait for its end. */
const MAX_UNFINISHED = 1 << 16;
/** ESC ETX ends a Tektronix plot, but a parser of VT sequences would take the next letter with it. */
const LEAVE_TEKTRONIX = ['\x1b\x03', '\x1b[?38l'] as const;

/** Turns the output of one terminal into finished lines. */
export class Transcriber {
  readonly #options: LogOptions;
  readonly #ci = new CiCleaner();
  readonly #lines: LogLines;
  readonly #interpreter: LogInterpreter;
  readonly #feed: LogFeed;
  readonly #reported = new Set<ProblemCode>();
  /** Stamps and markers are found in whole lines, so the start of a line waits here. */
  #unfinished = '';
  /** The start of the log has shown its width and its line ends. */
  #hasStarted = false;
  /** Only a recording has the times for this. Its output came through a tty, so its CRs return. */
  #programs: ProgramWatch | undefined;

  constructor(options: LogOptions, sink: LineSink) {
    checkOptions(options);
    const {
      reach = DEFAULT_REACH,
      stamps = true,
      cols = Infinity,
    } = (this.#options = { ...options });
    const withoutStamps: LineSink = (line, isEnded) => {
      line.dropStamps();
      sink(line, isEnded);
    };
    this.#lines = new LogLines(reach, stamps ? sink : withoutStamps, (lineNumber) => {
      this.#report(
        'lines-overwritten',
        `Line ${lineNumber}: The cursor came back and drew over it`,
      );
    });
    this.#lines.cols = cols;
    this.#interpreter = new LogInterpreter(this.#lines, (code, message) => {
      // A recording tells of its programs at the end, with their times.
      if (code !== 'full-screen' || !this.#programs) this.#report(code, message);
    });
    this.#feed = new LogFeed(this.#lines, this.#interpreter);
  }

  take(step: Step, isTimed: boolean): void {
    if (isTimed) this.#programs ??= new ProgramWatch();
    if (step.type === 'problem') this.#report(step.code, step.message);
    else if (step.type === 'output') {
      this.#programs?.write(step.text, step.time);
      this.#write(step.text);
    } else if (step.size && !this.#options.cols) {
      if (this.#unfinished) this.#pass(this.#unfinished.length);
      this.#lines.cols = step.size.cols;
    }
  }

  end(): void {
    this.#pass(this.#unfinished.length);
    this.#feed.write(this.#ci.end());
    this.#feed.end();
    const programs = this.#programs;
    if (programs?.count)
      this.#report('full-screen', `Left out ${describePrograms(programs, programs.count)}`);
  }

  /** Passes on the first problem of each kind. */
  #report(code: ProblemCode, message: string): void {
    if (this.#reported.has(code)) return;
    this.#reported.add(code);
    this.#options.onProblem?.({ type: 'problem', code, message });
  }

  #write(text: string): void {
    const held = this.#unfinished.length;
    this.#unfinished += text;
    if (!this.#hasStarted && held + text.length > HEAD_LENGTH) this.#start();
    const lastReturn = this.#interpreter.crEndsLine ? text.lastIndexOf('\r') : -1;
    const end = Math.max(text.lastIndexOf('\n'), lastReturn) + 1;
    if (end) this.#pass(held + end);
    if (this.#unfinished.length > MAX_UNFINISHED) this.#pass(this.#unfinished.length);
  }

  #start(): void {
    const head = this.#unfinished.slice(0, HEAD_LENGTH);
    const { cr = this.#programs && 'return' } = this.#options;
    const meaning = cr ?? meaningOfCr(head);
    if (!cr && meaning !== 'return') {
      const effect = meaning === 'newline' ? 'was taken for a line end' : 'went back over one line';
      this.#report('cr-line-endings', `There is no LF, and each CR ${effect}`);
    }
    this.#hasStarted = true;
    this.#interpreter.crEndsLine = meaning === 'newline';
    if (this.#lines.cols === Infinity)
      this.#lines.cols = statedSize(head.split('\n', 1)[0]!)?.cols ?? Infinity;
  }

  /** Reads the first `length` characters that are waiting. */
  #pass(length: number): void {
    if (!this.#hasStarted) this.#start();
    const text = this.#readSavedEscapes(this.#unfinished.slice(0, length));
    this.#unfinished = this.#unfinished.slice(length);
    for (const part of this.#ci.write(
      text.includes('\x03') ? text.replaceAll(...LEAVE_TEKTRONIX) : text,
    )) {
      if (typeof part === 'string') this.#feed.write(part);
      else this.#lines.mark(part);
    }
  }

  #readSavedEscapes(text: string): string {
    if (this.#options.unescape) return restoreEscapes(text);
    const spelling = this.#reported.has('escapes-as-text') ? undefined : findSavedEscape(text);
    if (spelling)
      this.#report(
        'escapes-as-text',
        `Left sequences that were saved as text, with ${spelling} for ESC`,
      );
    return text;
  }
}
