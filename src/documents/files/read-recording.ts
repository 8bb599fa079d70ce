import { checkChoice, optionsOf, type Problem, type WireEvent } from '../../core/index.js';
import type { Theme } from '../../style/index.js';
import { Terminal, type TerminalOptions, xterm, type XtermModes } from '../../terminal/index.js';
import { guessProblems, type TextEncoding } from '../../text/index.js';
import { KEEP_LAST_COLUMN, type ScreenSize } from '../formats/index.js';
import { type Asciicast, asciicastVersion, parseAsciicast } from './asciicast.js';
import {
  DEFAULT_SIZE,
  linesBeforeClear,
  recordedSize,
  SAMPLE_LENGTH,
  splitScreens,
  unclosedSwitch,
} from './full-screen.js';
import { placesText } from './habits.js';
import { textOf } from './text.js';

const DEFAULT_SCROLLBACK = 100_000;
/** Characters written at once, which bounds the events that are held. */
const CHUNK_LENGTH = 1 << 16;

/** Options of {@link readRecording}. An explicit `undefined` means the default. */
export interface ReadRecordingOptions extends Pick<TerminalOptions, 'extensions'> {
  /** Of bytes; the default is found from them. */
  encoding?: TextEncoding;
  /** The width throughout. The default is what the file states, or else what its drawing needs. */
  cols?: number;
  /** The height, likewise. */
  rows?: number;
  /** Rows kept above the screen; the default is 100,000. */
  scrollback?: number;
  /** Whether LF also returns. By default it does, unless the output came through a terminal. */
  lf?: 'newline' | 'down';
  /** The terminal's colours, whose background fills opaque pictures. By default, an asciicast's. */
  theme?: Theme;
}

/** A recording, played. */
export interface Recording {
  terminal: Terminal<XtermModes>;
  /** From an asciicast's header. */
  title?: string;
  /** The first of each kind. */
  problems: Problem[];
}

function play(
  terminal: Terminal,
  steps: Asciicast['steps'],
  length: number,
  { cols, rows, lf }: ReadRecordingOptions,
): Problem[] {
  const firsts = new Map<string, Problem>();
  const note = (events: WireEvent[]): void => {
    for (const event of events) {
      if (event.type !== 'problem' || firsts.has(event.code)) continue;
      // Without the offset, which counts in the output and not in the file.
      firsts.set(event.code, { type: 'problem', code: event.code, message: event.message });
    }
  };
  let left = length;
  for (const step of steps) {
    if (typeof step !== 'string') terminal.resize(cols ?? step.cols, rows ?? step.rows);
    else {
      for (let at = 0; at < Math.min(step.length, left); at += CHUNK_LENGTH) {
        const chunk = step.slice(at, Math.min(at + CHUNK_LENGTH, left));
        note(terminal.write(lf === 'newline' ? chunk.replaceAll('\n', '\r\n') : chunk));
      }
      left -= step.length;
      if (left < 0) break;
    }
  }
  note(terminal.end());
  return Array.from(firsts.values());
}

/** Output that was piped, not recorded, has missed the tty's change of LF to CR LF. */
function usualLf(output: string, isCast: boolean): 'newline' | 'down' {
  const isForTty = /\x1b\[\?(1|47|1047|1049)h/.test(output);
  const addresses = isCast || /\x1b\[\d[\d;]*[Hfd]/.test(output);
  return isForTty || (addresses && output.includes('\r\n')) ? 'down' : 'newline';
}

/** A killed program leaves the alternate screen on, where the lines that follow would scroll away. */
function withoutAbandonedScreen(text: string): string {
  const entry = unclosedSwitch(text);
  if (!entry) return text;
  const after = text.slice(entry.end, entry.end + SAMPLE_LENGTH);
  const isLog = after.split('\n').length > DEFAULT_SIZE.rows && !placesText(after);
  return isLog ? text.slice(0, entry.start) + text.slice(entry.end) : text;
}

/** `script` writes its header to the file and not through the tty, so it has no CR. */
const withHeaderReturned = (text: string): string =>
  text.replace(/^Script started on .*(?=\n)/, '$&\r');

function leftOut({ length }: readonly string[], shown: string, where: string): Problem[] {
  const message = `Showed ${shown}, and left out the ${length === 1 ? 'line' : `${length} lines`} ${where}`;
  return length ? [{ type: 'problem', code: 'full-screen', message }] : [];
}

/**
 * Plays an asciicast of version 2 or 3, or the raw output of a program, on an xterm. Raw output
 * stops at the last frame of its last full-screen program, and so does an asciicast of nothing else.
 *
 * @throws `unsupported-format` for an asciicast of version 1.
 * @example
 * const { terminal } = readRecording(readFileSync('demo.cast'));
 * writeFileSync('demo.svg', toSvg(terminal));
 */
export function readRecording(
  file: Uint8Array | string,
  options?: ReadRecordingOptions,
): Recording {
  const given = optionsOf(options);
  if (given.lf !== undefined) checkChoice('lf', given.lf, ['newline', 'down'], 'invalid-option');
  const { text, encoding } = textOf(file, given.encoding);
  const version = asciicastVersion(text);
  const cast = version ? parseAsciicast(text, version) : undefined;
  const steps = cast?.steps ?? [withoutAbandonedScreen(withHeaderReturned(text))];
  const output = steps.filter((step) => typeof step === 'string').join('');
  const screens = splitScreens(output);
  const size: ScreenSize = cast?.size ?? recordedSize(output, screens);
  const terminal = new Terminal({
    dialect: xterm,
    cols: given.cols ?? size.cols,
    rows: given.rows ?? size.rows,
    scrollback: given.scrollback ?? DEFAULT_SCROLLBACK,
    theme: given.theme ?? cast?.theme,
    extensions: [given.extensions ?? [], KEEP_LAST_COLUMN].flat(),
  });
  // An asciicast of a shell ends as its player does.
  const program = cast && screens?.outside.length ? undefined : screens;
  const lf = given.lf ?? usualLf(output, !!cast);
  const problems = [
    ...(given.encoding ? [] : guessProblems(encoding)),
    ...(cast?.problems ?? []),
    ...leftOut(program?.outside ?? [], 'a full-screen program', 'around it'),
    ...leftOut(
      cast || program ? [] : linesBeforeClear(output),
      'the last screen',
      'before a clear',
    ),
    ...play(terminal, steps, program?.lastFrameEnd ?? output.length, { ...given, lf }),
  ];
  if (given.scrollback === undefined && terminal.scrollbackRows === DEFAULT_SCROLLBACK) {
    const message = `Kept only the last ${DEFAULT_SCROLLBACK} rows`;
    problems.push({ type: 'problem', code: 'scrollback-full', message });
  }
  return { terminal, ...(cast?.title && { title: cast.title }), problems };
}
