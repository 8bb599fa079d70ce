import { checkBytes, checkChoice, checkInteger, invalid, type Problem } from '../../core/index.js';
import { guessProblems, TEXT_ENCODINGS, type TextEncoding } from '../../text/index.js';
import { scriptSize } from '../formats/index.js';
import { HEAD_LENGTH, meaningOfCr } from './head.js';
import { LogInterpreter } from './interpreter.js';
import { type LineSink, LogLines } from './lines.js';
import { TextReader } from './text-reader.js';

/** How a log is read. An explicit `undefined` means the default. */
export interface LogOptions {
  /** Of bytes. By default it is found from them: UTF-8, UTF-16, Windows-1252 or CP437. */
  encoding?: TextEncoding;
  /**
   * The width of the terminal that the log was written on, up to 1,000. Nothing is wrapped, but CR
   * and cursor-up then move by that terminal's rows, as a shell expects when it edits a long line.
   * The default is what the header of `script` states, or no width.
   */
  cols?: number;
  /** What CR does. By default it returns, unless the log has no LF and does not look like a progress display. */
  cr?: 'return' | 'newline';
  /**
   * The lines above the cursor that are held back, since cursor-up may still change them: up to
   * 10,000, and 1,000 by default. With 0, a stream gives each line as soon as it ends.
   */
  reach?: number;
  /** Hears of the first problem of each kind, such as a guessed encoding or a broken sequence. */
  onProblem?: (problem: Problem) => void;
}

const OPTION = 'invalid-option';
const MAX_COLS = 1000;
const DEFAULT_REACH = 1000;
const MAX_REACH = 10_000;
/** Bytes decoded at once. Each held line may keep the text of one such piece in memory. */
const PIECE_LENGTH = 1 << 14;

function checkOptions({ encoding, cols, cr, reach, onProblem }: LogOptions): void {
  if (encoding !== undefined) checkChoice('encoding', encoding, TEXT_ENCODINGS, OPTION);
  if (cols !== undefined) checkInteger('cols', cols, 1, MAX_COLS, OPTION);
  if (cr !== undefined) checkChoice('cr', cr, ['return', 'newline'], OPTION);
  if (reach !== undefined) checkInteger('reach', reach, 0, MAX_REACH, OPTION);
  if (onProblem !== undefined && typeof onProblem !== 'function') {
    throw invalid('onProblem', onProblem, 'a function', OPTION);
  }
}

/** Turns the chunks of one log into finished lines. */
export class LogReader {
  readonly #options: LogOptions;
  readonly #text: TextReader;
  readonly #lines: LogLines;
  readonly #interpreter: LogInterpreter;
  /** The text so far, until there is enough to judge by. */
  #head: string | undefined = '';

  constructor(options: LogOptions, sink: LineSink) {
    checkOptions(options);
    this.#options = { ...options };
    this.#text = new TextReader(options.encoding);
    this.#lines = new LogLines(options.reach ?? DEFAULT_REACH, sink);
    this.#interpreter = new LogInterpreter(this.#lines, options.onProblem);
  }

  write(chunk: Uint8Array | string): void {
    if (typeof chunk === 'string') {
      this.#take(this.#text.end() + chunk);
      return;
    }
    checkBytes('a log', chunk, 'a Uint8Array or a string');
    for (let at = 0; at < chunk.length; at += PIECE_LENGTH) {
      this.#take(this.#text.write(chunk.subarray(at, at + PIECE_LENGTH)));
    }
  }

  end(): void {
    this.#take(this.#text.end());
    if (this.#head !== undefined) this.#start(this.#head);
    this.#interpreter.end();
  }

  #take(text: string): void {
    const guessed = this.#options.encoding ? [] : guessProblems(this.#text.encoding);
    for (const { code, message } of guessed) this.#interpreter.report(code, message);
    if (this.#head === undefined) this.#interpreter.write(text);
    else if ((this.#head += text).length > HEAD_LENGTH || text.includes('\n')) {
      this.#start(this.#head);
    }
  }

  #start(held: string): void {
    const text = held.replace(/^\ufeff/, '');
    const head = text.slice(0, HEAD_LENGTH);
    const { cols = scriptSize(head)?.cols ?? Infinity, cr } = this.#options;
    const meaning = cr ?? meaningOfCr(head);
    if (!cr && meaning !== 'return') {
      const effect = meaning === 'newline' ? 'was taken for a line end' : 'went back over one line';
      this.#interpreter.report('cr-line-endings', `There is no LF, and each CR ${effect}`);
    }
    this.#head = undefined;
    this.#lines.cols = cols;
    this.#interpreter.crEndsLine = meaning === 'newline';
    this.#interpreter.write(text);
  }
}
