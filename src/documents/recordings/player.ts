import { optionsOf, type Problem, type ProblemCode, VtwireError } from '../../core/index.js';
import type { Terminal, XtermModes } from '../../terminal/index.js';
import {
  describePrograms,
  type Header,
  OutputReader,
  ProgramWatch,
  type Step,
} from '../output/index.js';
import { LastFrame } from './last-frame.js';
import { Transcript } from './lost-lines.js';
import { checkOptions, DEFAULT_SCROLLBACK, type ReadRecordingOptions } from './options.js';
import { makePlan, withHeaderReturned, withoutAbandonedScreen } from './plan.js';
import { Stage } from './stage.js';

/** Characters that are held to guess a size and the meaning of LF from. */
const HEAD_LENGTH = 16 << 20;
/** What holding a step counts as, besides its text. */
const STEP_COST = 128;

/** A recording, played. */
export interface Recording {
  terminal: Terminal<XtermModes>;
  /** From an asciicast's header. */
  title?: string;
  /** The first of each kind. */
  problems: Problem[];
}

type Event = Extract<Step, { time: number }>;

const countOf = (lines: number): string => (lines === 1 ? 'line' : `${lines} lines`);

/** Plays one recording. */
class Playback {
  readonly #options: ReadRecordingOptions;
  readonly #reader: OutputReader;
  readonly #problems = new Map<ProblemCode, Problem>();
  readonly #programs = new ProgramWatch();
  #header: Header | undefined;
  /** The first events, which wait until there are enough to plan by. */
  #head: Event[] = [];
  #headLength = 0;
  #stage: Stage | undefined;
  /** These two serve only where the player chooses the moment, and must say what that leaves out. */
  #lastFrame: LastFrame | undefined;
  #transcript: Transcript | undefined;
  #hasStopped = false;

  constructor(options: ReadRecordingOptions) {
    this.#options = options;
    this.#reader = new OutputReader(options, (step) => {
      this.#take(step);
    });
  }

  write(chunk: Uint8Array | string): void {
    this.#reader.write(chunk, 'file');
  }

  end(): Recording {
    this.#reader.end();
    const stage = this.#stage ?? this.#start();
    this.#lastFrame?.write(this.#programs.end());
    const linesAround = this.#lastFrame?.end();
    stage.end(!this.#hasStopped);
    const { terminal } = stage;
    if (this.#options.at === undefined) this.#reportLeftOut(terminal, linesAround);
    const title = this.#header?.title;
    return { terminal, ...(title && { title }), problems: Array.from(this.#problems.values()) };
  }

  /** Keeps the first of each kind, without its offset, which counts in the output and not in the file. */
  #report(code: ProblemCode, message: string): void {
    if (!this.#problems.has(code)) this.#problems.set(code, { type: 'problem', code, message });
  }

  readonly #note = ({ code, message }: Problem): void => {
    this.#report(code, message);
  };

  #take(step: Step): void {
    if (step.type === 'problem') this.#note(step);
    else if (step.type === 'header') this.#header = step;
    else if (this.#stage) this.#play(step, this.#stage);
    else {
      this.#head.push(step);
      this.#headLength += STEP_COST + (step.type === 'output' ? step.text.length : 0);
      if (this.#headLength > HEAD_LENGTH) this.#start();
    }
  }

  #start(): Stage {
    const { at, asIs } = this.#options;
    const { isTimed } = this.#reader;
    if (at !== undefined && !isTimed) {
      const message = 'this file has no times; for a typescript, also give its timing file';
      throw new VtwireError('invalid-option', message);
    }
    let head = this.#head.splice(0);
    let output = head.map((step) => (step.type === 'output' ? step.text : '')).join('');
    if (!isTimed && !asIs) {
      output = withoutAbandonedScreen(withHeaderReturned(output));
      head = [{ type: 'output', text: output, time: 0 }];
    }
    const plan = makePlan(output, this.#header, isTimed, !asIs);
    const stage = (this.#stage = new Stage(plan, this.#options, this.#note));
    if (at === undefined && !asIs) {
      this.#lastFrame = new LastFrame(isTimed, stage.play);
      this.#transcript = new Transcript(this.#note);
      this.#transcript.take({ type: 'header', size: { ...plan.size, cols: stage.terminal.cols } });
    }
    for (const step of head) this.#play(step, stage);
    return stage;
  }

  #play(step: Event, stage: Stage): void {
    const lastFrame = this.#lastFrame;
    this.#hasStopped ||= step.time > (this.#options.at ?? Infinity);
    if (this.#hasStopped) return;
    this.#transcript?.take(step);
    if (!lastFrame) stage.play(step.type === 'output' ? step.text : step.size);
    else if (step.type === 'resize') lastFrame.resize(step.size);
    else for (const stretch of this.#programs.write(step.text, step.time)) lastFrame.write(stretch);
  }

  /** `linesAround` is given where the screen shows a full-screen program. */
  #reportLeftOut(terminal: Terminal, linesAround: number | undefined): void {
    const { scrollback } = this.#options;
    const isFull = terminal.scrollbackRows === (scrollback ?? DEFAULT_SCROLLBACK);
    if (isFull && scrollback === undefined) {
      this.#report('scrollback-full', `Kept only the last ${DEFAULT_SCROLLBACK} rows`);
    }
    if (linesAround) {
      const message = `Showed a full-screen program, and left out the ${countOf(linesAround)} around it`;
      this.#report('full-screen', message);
    }
    const transcript =
      linesAround === undefined && !(isFull && terminal.scrollbackRows)
        ? this.#transcript
        : undefined;
    const lost = scrollback === 0 ? 0 : transcript?.countLost(terminal);
    if (lost) {
      const count = transcript!.isFull ? 'lines' : `the ${countOf(lost)}`;
      this.#report(
        'full-screen',
        `Showed the last screen, and left out ${count} that it had cleared or drawn over`,
      );
    }
    const unseen = this.#programs.count - Number(linesAround !== undefined);
    if (unseen > 0 && this.#reader.isTimed) {
      this.#report('program-not-shown', `Left out ${describePrograms(this.#programs, unseen)}`);
    }
  }
}

/**
 * Plays a recording of any length, in memory that does not grow with it. It takes the same files
 * and options as {@link readRecording}, and how the file is cut into chunks makes no difference.
 *
 * @example
 * const player = new RecordingPlayer({ at: 90 });
 * for await (const chunk of createReadStream('long.cast')) player.write(chunk);
 * console.log(player.end().terminal.text());
 */
export class RecordingPlayer {
  readonly #options: ReadRecordingOptions;
  #playback: Playback;

  constructor(options?: ReadRecordingOptions) {
    this.#options = checkOptions({ ...optionsOf(options) });
    this.#playback = new Playback(this.#options);
  }

  /** Takes the next part of the file. */
  write(chunk: Uint8Array | string): void {
    this.#playback.write(chunk);
  }

  /** Ends the file, and returns the screen. A further write starts another recording. */
  end(): Recording {
    const playback = this.#playback;
    this.#playback = new Playback(this.#options);
    return playback.end();
  }
}

/**
 * Plays an asciicast, a ttyrec file, a typescript of `script` or the raw output of a program on an
 * xterm. Unless `at` chooses the moment, raw output stops at the last frame of its last full-screen
 * program, and so does a recording of nothing else.
 *
 * @example
 * const { terminal } = readRecording(readFileSync('demo.cast'), { at: 12.5 });
 * writeFileSync('demo.svg', toSvg(terminal));
 */
export function readRecording(
  file: Uint8Array | string,
  options?: ReadRecordingOptions,
): Recording {
  const player = new RecordingPlayer(options);
  player.write(file);
  return player.end();
}
