// Draws the input of `show` on a terminal.
import type { Problem, ProblemCode } from '../../core/index.js';
import { readArt, stripSauce } from '../../documents/art/index.js';
import {
  detectKind,
  readRecording,
  type ReadRecordingOptions,
  type Recording,
} from '../../documents/files/index.js';
import { KEEP_LAST_COLUMN } from '../../documents/formats/index.js';
import { SixelImages } from '../../extensions/sixel-images/index.js';
import { NAMED_THEMES } from '../../style/index.js';
import { Terminal, vtx, xterm } from '../../terminal/index.js';
import { decodeText, guessEncoding, guessProblems, type TextEncoding } from '../../text/index.js';
import { integerValue, type Invocation } from '../command.js';
import { describeProblem } from '../messages.js';
import type { Reading } from './choose.js';
import { type Chunks, feed, holdAll, type Peeked, sinkEncoding } from './input.js';

/** What `readArt` takes. */
const MAX_ART_BYTES = 64 << 20;
/** Half of what a string can hold. */
const MAX_RECORDING_BYTES = 256 << 20;
const MAX_SIZE = 1000;
const DEFAULT_SCROLLBACK = 100_000;

const ENCODING_ADVICE = '--encoding names another';

/** The flag that answers a problem. */
const ADVICE: Partial<Record<Reading, Partial<Record<ProblemCode, string>>>> = {
  log: {
    'guessed-encoding': ENCODING_ADVICE,
    'invalid-text': ENCODING_ADVICE,
    'picture-left-out': '--as recording shows it',
    'cr-line-endings': '--cr chooses',
    'full-screen': '--as recording shows its screen',
  },
  recording: {
    'guessed-encoding': ENCODING_ADVICE,
    'full-screen': '--as log shows those',
    'scrollback-full': '--scrollback keeps more',
  },
  xterm: { 'guessed-encoding': ENCODING_ADVICE },
  asciicast: { 'scrollback-full': '--scrollback keeps more' },
};

export function adviceOn(problem: Problem, reading: Reading): string {
  const advice = ADVICE[reading]?.[problem.code];
  return describeProblem(problem) + (advice ? `; ${advice}` : '');
}

export interface Picture {
  terminal: Terminal;
  title?: string;
  /** It was made for whatever colours the user's terminal has. */
  isThemed: boolean;
  warnings: string[];
}

function commonOptions(invocation: Invocation): { cols?: number; encoding?: TextEncoding } {
  const encoding = invocation.values.encoding as TextEncoding | undefined;
  return { cols: integerValue(invocation, 'cols', 1, MAX_SIZE), encoding };
}

function screenOptions(invocation: Invocation): ReadRecordingOptions {
  const themeName = invocation.values.theme as keyof typeof NAMED_THEMES | undefined;
  return {
    ...commonOptions(invocation),
    rows: integerValue(invocation, 'rows', 1, MAX_SIZE),
    scrollback: integerValue(invocation, 'scrollback', 0, 1_000_000),
    lf: invocation.values.lf as ReadRecordingOptions['lf'],
    theme: themeName && NAMED_THEMES[themeName],
  };
}

function hasUsualColors({ palette, colors }: Terminal): boolean {
  const usual = new Terminal({ dialect: xterm });
  return JSON.stringify([palette, colors]) === JSON.stringify([usual.palette, usual.colors]);
}

/** The last column that shows part of a picture; 0 if there is none. */
export function rightOfPictures(terminal: Terminal): number {
  let cols = 0;
  for (let row = 1 - terminal.scrollbackRows; row <= terminal.rows; row++) {
    for (const run of terminal.images(row)) cols = Math.max(cols, run.col - 1 + run.cols);
  }
  return cols;
}

/** A terminal keeps nothing of a picture past its edge, so it cannot tell whether there was more. */
const mayCutPicture = (terminal: Terminal): boolean => rightOfPictures(terminal) === terminal.cols;

const CUT_PICTURE = 'a picture reaches the right edge, and may be cut; --cols gives more room';

/** Returns a warning for the first problem of each kind. */
async function draw(
  terminal: Terminal,
  chunks: Chunks,
  encoding?: TextEncoding,
): Promise<string[]> {
  const firsts = new Map<string, Problem>();
  for await (const events of feed(terminal, chunks, encoding)) {
    for (const event of events) {
      if (event.type === 'problem' && !firsts.has(event.code)) firsts.set(event.code, event);
    }
  }
  return Array.from(firsts.values(), describeProblem);
}

async function loadArt(invocation: Invocation, { chunks }: Peeked): Promise<Picture> {
  const { switches } = invocation;
  const iceColors = switches.has('ice') || (switches.has('no-ice') ? false : undefined);
  const { cols, encoding } = commonOptions(invocation);
  const bytes = await holdAll(chunks, MAX_ART_BYTES, 'an art file');
  const { terminal, sauce, problems } =
    encoding === 'windows-1252'
      ? readArt(decodeText(bytes, encoding), { cols, iceColors })
      : readArt(bytes, { cols, encoding, iceColors });
  return {
    terminal,
    title: sauce?.title,
    isThemed: false,
    warnings: problems.map(describeProblem),
  };
}

async function loadVtx(invocation: Invocation, input: Peeked): Promise<Picture> {
  const { cols, encoding } = commonOptions(invocation);
  const terminal = new Terminal({ dialect: vtx, cols, encoding: sinkEncoding(encoding) });
  const chunks = input.isWhole ? [stripSauce(input.head)] : input.chunks;
  const warnings = await draw(terminal, chunks, encoding);
  if (terminal.rows === 1 && input.head.indexOf('\r') !== input.head.lastIndexOf('\r')) {
    warnings.push(
      'each CR went back over the only row; --dialect ansi-sys takes it for a line end',
    );
  }
  return { terminal, isThemed: false, warnings };
}

async function loadXterm(invocation: Invocation, { head, chunks }: Peeked): Promise<Picture> {
  const { cols, rows, scrollback, encoding: chosen, lf, theme } = screenOptions(invocation);
  const isWindows = !chosen && guessEncoding(head) === 'windows-1252';
  const encoding = isWindows ? 'windows-1252' : chosen;
  const terminal = new Terminal({
    dialect: xterm,
    cols,
    rows,
    scrollback: scrollback ?? DEFAULT_SCROLLBACK,
    encoding: sinkEncoding(encoding),
    theme,
    extensions: [KEEP_LAST_COLUMN, new SixelImages()],
  });
  // Only a program that places its text, on a tty, sends LF to move straight down.
  const start = head.toString('latin1').replaceAll('\0', '');
  const movesDown = start.includes('\r\n') && /\x1b\[[\d;]*[ABCDHdfr]/.test(start);
  if (lf ? lf === 'newline' : !movesDown) terminal.write('\x1b[20h');
  const warnings = await draw(terminal, chunks, encoding);
  if (isWindows)
    warnings.push(...guessProblems(encoding).map((problem) => adviceOn(problem, 'xterm')));
  if (mayCutPicture(terminal)) warnings.push(CUT_PICTURE);
  if (scrollback === undefined && terminal.scrollbackRows === DEFAULT_SCROLLBACK) {
    warnings.push(`kept only the last ${DEFAULT_SCROLLBACK} rows; --scrollback keeps more`);
  }
  return { terminal, isThemed: hasUsualColors(terminal), warnings };
}

async function loadRecording(
  invocation: Invocation,
  { chunks }: Peeked,
  reading: Reading,
): Promise<Picture> {
  const options = screenOptions(invocation);
  const bytes = await holdAll(chunks, MAX_RECORDING_BYTES, 'a recording');
  if (reading === 'asciicast' && detectKind(bytes, options).kind !== reading) {
    throw new Error('the first line is not the header of an asciicast of version 2 or 3');
  }
  const play = (cols: number | undefined): Recording =>
    readRecording(bytes, { ...options, cols, extensions: [new SixelImages()] });
  const first = play(options.cols);
  const isCut = mayCutPicture(first.terminal);
  const mayWiden = !options.cols && reading === 'recording';
  const needed = isCut && mayWiden ? rightOfPictures(play(MAX_SIZE).terminal) : 0;
  const { terminal, title, problems } = needed > first.terminal.cols ? play(needed) : first;
  const warnings = problems.map((problem) => adviceOn(problem, reading));
  if (isCut && !mayWiden) warnings.push(CUT_PICTURE);
  return { terminal, title, isThemed: hasUsualColors(terminal), warnings };
}

const LOADERS = {
  vtx: loadVtx,
  xterm: loadXterm,
  art: loadArt,
  recording: loadRecording,
  asciicast: loadRecording,
};

export function loadPicture(
  invocation: Invocation,
  reading: Exclude<Reading, 'log'>,
  input: Peeked,
): Promise<Picture> {
  return LOADERS[reading](invocation, input, reading);
}
