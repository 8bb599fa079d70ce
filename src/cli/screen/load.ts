// Draws the input of `show` on a terminal.
import {
  MAX_COLS,
  MAX_ROWS,
  MAX_SCROLLBACK,
  type Problem,
  type WireEvent,
} from '../../core/index.js';
import { readArt, stripSauce } from '../../documents/art/index.js';
import { pictureIn } from '../../documents/output/index.js';
import {
  hasLostLines,
  type ReadRecordingOptions,
  type Recording,
  RecordingPlayer,
} from '../../documents/recordings/index.js';
import { NAMED_THEMES } from '../../style/index.js';
import { Terminal, vtx, xterm } from '../../terminal/index.js';
import { decodeText, detectEncoding, StreamDecoder, type TextEncoding } from '../../text/index.js';
import { integerValue, type Invocation } from '../command.js';
import { describeProblem } from '../messages.js';
import { adviceOn } from './advice.js';
import type { Reading } from './choose.js';
import { type Chunks, forSink, holdAll, type Peeked, sinkEncoding, startOf } from './input.js';
import { Pictures, rightOfPictures } from './pictures.js';
import { chosenMoment, readTiming } from './times.js';

/** What `readArt` takes. */
const MAX_ART_BYTES = 64 << 20;

export interface Picture {
  terminal: Terminal;
  title?: string;
  /** It was made for whatever colours the user's terminal has. */
  isThemed: boolean;
  warnings: string[];
}

function commonOptions(invocation: Invocation): { cols?: number; encoding?: TextEncoding } {
  const encoding = invocation.values.encoding as TextEncoding | undefined;
  return { cols: integerValue(invocation, 'cols', 1, MAX_COLS), encoding };
}

async function screenOptions(invocation: Invocation): Promise<ReadRecordingOptions> {
  const themeName = invocation.values.theme as keyof typeof NAMED_THEMES | undefined;
  return {
    ...commonOptions(invocation),
    rows: integerValue(invocation, 'rows', 1, MAX_ROWS),
    scrollback: integerValue(invocation, 'scrollback', 0, MAX_SCROLLBACK),
    lf: invocation.values.lf as ReadRecordingOptions['lf'],
    theme: themeName && NAMED_THEMES[themeName],
    at: chosenMoment(invocation),
    timing: await readTiming(invocation),
  };
}

function hasUsualColors({ palette, colors }: Terminal): boolean {
  const usual = new Terminal({ dialect: xterm });
  return JSON.stringify([palette, colors]) === JSON.stringify([usual.palette, usual.colors]);
}

/** A terminal keeps nothing of a picture past its edge, so it cannot tell whether there was more. */
const mayCutPicture = (terminal: Terminal): boolean => rightOfPictures(terminal) === terminal.cols;

const CUT_PICTURE = 'a picture reaches the right edge, and may be cut; --cols gives more room';

/** Returns a warning for the first problem of each kind. */
async function drawPage(
  terminal: Terminal,
  chunks: Chunks,
  encoding: TextEncoding | undefined,
): Promise<string[]> {
  const firsts = new Map<string, Problem>();
  const note = (events: WireEvent[]): void => {
    for (const event of events) {
      if (event.type === 'problem' && !firsts.has(event.code)) firsts.set(event.code, event);
    }
  };
  const decoder = new StreamDecoder('art', encoding);
  const isNative = encoding === 'cp437' || encoding === 'latin1';
  for await (const chunk of chunks) {
    note(terminal.write(isNative ? chunk : forSink(decoder.write(chunk), decoder.encoding)));
  }
  note(terminal.write(forSink(decoder.end(), decoder.encoding)));
  note(terminal.end());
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

/** DOS ends its lines in CR LF, so a file with LF alone may be a log that only looks like a page. */
const hasUnixLines = (page: Uint8Array): boolean => /[^\r]\n/.test(decodeText(page, 'latin1'));

async function loadVtx(invocation: Invocation, input: Peeked): Promise<Picture> {
  const { cols, encoding: chosen } = commonOptions(invocation);
  const page = input.isWhole ? stripSauce(input.head) : undefined;
  const encoding = chosen ?? (page && detectEncoding(page));
  const terminal = new Terminal({ dialect: vtx, cols, encoding: sinkEncoding(chosen) });
  const warnings = await drawPage(terminal, page ? [page] : input.chunks, encoding);
  const isGuessed = !invocation.values.as && !invocation.values.dialect;
  if (
    page &&
    isGuessed &&
    hasUnixLines(page) &&
    hasLostLines(terminal, decodeText(page, encoding))
  ) {
    warnings.push('the page breaks or draws over some lines; --as log keeps them');
  }
  if (terminal.rows === 1 && input.head.indexOf('\r') !== input.head.lastIndexOf('\r')) {
    warnings.push(
      'each CR went back over the only row; --dialect ansi-sys takes it for a line end',
    );
  }
  return { terminal, isThemed: false, warnings };
}

async function play(chunks: Chunks, options: ReadRecordingOptions): Promise<Recording> {
  const pictures = new Pictures();
  const player = new RecordingPlayer({ ...options, extensions: pictures.extensions });
  for await (const chunk of chunks) player.write(chunk);
  const recording = player.end();
  pictures.finish(recording.terminal);
  return recording;
}

async function loadRecording(
  invocation: Invocation,
  input: Peeked,
  reading: Reading,
): Promise<Picture> {
  const { head, isWhole, chunks } = input;
  const options = { ...(await screenOptions(invocation)), asIs: reading === 'xterm' };
  const { text, reader } = startOf(invocation, input);
  const isCast = reader.container === 'asciicast';
  const picture = pictureIn(text);
  if (reading === 'asciicast' && !isCast) {
    throw new Error('the file does not start with the header of an asciicast');
  }
  const first = await play(chunks, options);
  const isCut = !picture?.fitsScreen && mayCutPicture(first.terminal);
  const mayWiden = isWhole && !options.cols && reading === 'recording' && !isCast;
  const playAt = (cols: number): Promise<Recording> => play([head], { ...options, cols });
  const needed = isCut && mayWiden ? rightOfPictures((await playAt(MAX_COLS)).terminal) : 0;
  const { terminal, title, problems } = needed > first.terminal.cols ? await playAt(needed) : first;
  const warnings = problems.map((problem) => adviceOn(problem, reading));
  if (isCut && !mayWiden) warnings.push(CUT_PICTURE);
  if (picture && options.at === undefined && !rightOfPictures(terminal)) {
    warnings.push(`the file holds ${picture.name} that is not on its last screen`);
  }
  return { terminal, title, isThemed: hasUsualColors(terminal), warnings };
}

const LOADERS = {
  vtx: loadVtx,
  xterm: loadRecording,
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
