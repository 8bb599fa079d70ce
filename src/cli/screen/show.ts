import { basename } from 'node:path';
import { LogConverter, type LogOptions, logToSvg, MAX_REACH } from '../../documents/log/index.js';
import { type AnsiOptions, type LookOptions, toAnsi, toHtml, toSvg } from '../../render/index.js';
import { type Terminal, xterm } from '../../terminal/index.js';
import type { TextEncoding } from '../../text/index.js';
import {
  type Command,
  integerValue,
  type Invocation,
  OUTPUT_OPTION,
  UsageError,
} from '../command.js';
import { readChunks, writePieces } from '../files.js';
import { formatByEnding, holdsPlot } from '../formats.js';
import { warn } from '../messages.js';
import { adviceOn } from './advice.js';
import { chooseReading, DIALECTS, KINDS, LOOKAHEAD } from './choose.js';
import { ENCODING_OPTION, holdAll, peek, type Peeked, startOf } from './input.js';
import { loadPicture, type Picture } from './load.js';
import { rightOfPictures } from './pictures.js';
import { withProgress } from './progress.js';
import { readTiming } from './times.js';

const FORMATS = ['ansi', 'text', 'html', 'svg'] as const;
type Format = (typeof FORMATS)[number];

const FORMATS_BY_EXTENSION: Readonly<Partial<Record<string, Format>>> = {
  '.htm': 'html',
  '.html': 'html',
  '.svg': 'svg',
  '.txt': 'text',
};

const MAX_SVG_LOG_BYTES = 64 << 20;

function chooseFormat(invocation: Invocation): Format {
  const { values, switches, io } = invocation;
  const htmlSwitch = ['fragment', 'fold'].find((name) => switches.has(name));
  const usual = htmlSwitch ? 'html' : io.env.NO_COLOR ? 'text' : 'ansi';
  const format =
    (values.to as Format | undefined) ?? formatByEnding(invocation, FORMATS_BY_EXTENSION) ?? usual;
  if (htmlSwitch && format !== 'html') throw new UsageError(`--${htmlSwitch} needs --to html`);
  if (values.theme && format !== 'html' && format !== 'svg') {
    throw new UsageError('--theme needs --to html or --to svg');
  }
  return format;
}

function chooseColors({ values, io }: Invocation, isThemed: boolean): AnsiOptions['colors'] {
  if (values.colors) return values.colors as AnsiOptions['colors'];
  if (isThemed) return 'theme';
  return /^(truecolor|24bit)$/.test(io.env.COLORTERM ?? '') ? 'rgb' : '256';
}

function fileName({ operands: [path = '-'] }: Invocation): string | undefined {
  return path === '-' ? undefined : basename(path);
}

/** A screen's wrapped rows are parts of one line, but a page's are rows of a picture. */
function toText(terminal: Terminal, scrollback: boolean): string {
  if (terminal.dialect === xterm) {
    const text = terminal.text({ scrollback });
    return text && `${text}\n`;
  }
  const lines = terminal.lines();
  while (lines.at(-1) === '') lines.pop();
  return lines.map((line) => `${line}\n`).join('');
}

function render(invocation: Invocation, format: Format, picture: Picture): string {
  const { values, switches } = invocation;
  const { terminal, isThemed } = picture;
  if (switches.has('cursor')) terminal.write('\x1b[?25h');
  // A moment is one screen, unless its history is asked for.
  const scrollback = values.at === undefined || values.scrollback !== undefined;
  const options = {
    scrollback,
    title: [picture.title, terminal.title, fileName(invocation)].find(Boolean),
    theme: (values.theme as LookOptions['theme']) ?? (isThemed ? 'dark' : undefined),
    cursor: !switches.has('no-cursor'),
  };
  switch (format) {
    case 'ansi':
      return toAnsi(terminal, { scrollback, colors: chooseColors(invocation, isThemed) });
    case 'text':
      return toText(terminal, scrollback);
    case 'html':
      return toHtml(terminal, { ...options, fragment: switches.has('fragment') });
    case 'svg':
      return toSvg(terminal, options);
  }
}

/** What the user's own terminal cannot do for this picture. */
function shortfalls(terminal: Terminal, columns = Infinity): string[] {
  const { cols, sprites } = terminal;
  return [
    ...(cols > columns ? [`the picture has ${cols} columns, and this terminal ${columns}`] : []),
    ...(sprites.length ? ['for sprites and row sizes, add "-o page.html" and open that'] : []),
  ];
}

async function* convertLog(
  invocation: Invocation,
  format: Format,
  { chunks }: Peeked,
  onProblem: LogOptions['onProblem'],
): AsyncGenerator<string> {
  const { values, switches } = invocation;
  const options = {
    encoding: values.encoding as TextEncoding | undefined,
    cols: integerValue(invocation, 'cols', 1, 1000),
    cr: values.cr as LogOptions['cr'],
    reach: integerValue(invocation, 'reach', 0, MAX_REACH),
    stamps: !switches.has('no-stamps'),
    unescape: switches.has('unescape'),
    timing: await readTiming(invocation),
    fold: switches.has('fold'),
    theme: values.theme as LookOptions['theme'],
    colors: chooseColors(invocation, true),
    fragment: switches.has('fragment'),
    title: fileName(invocation),
    onProblem,
  };
  if (format === 'svg') {
    yield logToSvg(await holdAll(chunks, MAX_SVG_LOG_BYTES, 'a log for SVG'), options);
    return;
  }
  const converter = new LogConverter({ ...options, to: format });
  let last = '\n';
  for await (const chunk of chunks) {
    const output = converter.write(chunk);
    if (output) yield (last = output);
  }
  const rest = converter.end();
  yield format === 'html' || (rest || last).endsWith('\n') ? rest : `${rest}\n`;
}

/** Writes the output, and returns the warnings. */
async function show(invocation: Invocation, format: Format, input: Peeked): Promise<string[]> {
  const { values, switches, io } = invocation;
  const { reading, reason } = chooseReading(invocation, input);
  if (switches.has('why')) warn(io, `read as ${reading}: ${reason}`);
  if (holdsPlot(input.head))
    warn(io, 'this looks like a Tektronix plot, which "vtwire graphics show" draws');
  if (reading === 'log') {
    const warnings: string[] = [];
    const isTimed = values.timing !== undefined || startOf(invocation, input).reader.isTimed;
    const pieces = convertLog(invocation, format, input, (problem) =>
      warnings.push(adviceOn(problem, reading, isTimed)),
    );
    await writePieces(pieces, values.output, io);
    return warnings;
  }
  const picture = await loadPicture(invocation, reading, input);
  await writePieces([render(invocation, format, picture)], values.output, io);
  if ((format === 'text' || format === 'ansi') && rightOfPictures(picture.terminal)) {
    picture.warnings.push('for pictures in full, add "-o page.html" and open that');
  }
  const isOnScreen = io.stdout.isTTY && (values.output ?? '-') === '-' && format === 'ansi';
  return [
    ...picture.warnings,
    ...(isOnScreen ? shortfalls(picture.terminal, io.stdout.columns) : []),
  ];
}

export const SHOW: Command = {
  name: 'show',
  operands: ['[FILE|-]'],
  summary: 'Show a log, a recording, a VTX page or BBS art, or convert it',
  options: {
    to: {
      value: 'FORMAT',
      choices: FORMATS,
      help: 'ansi, text, html or svg; the default follows -o, or is ansi (text under NO_COLOR)',
    },
    output: OUTPUT_OPTION,
    as: {
      value: 'KIND',
      choices: KINDS,
      help: 'log, recording, asciicast, vtx or art; the default is guessed',
    },
    why: { help: 'say what was guessed, and why' },
    dialect: {
      value: 'NAME',
      choices: Object.keys(DIALECTS),
      help: 'vtx, xterm or ansi-sys: write the input to that terminal, in place of a guess',
    },
    encoding: ENCODING_OPTION,
    cols: {
      value: 'N',
      help: "the terminal's width; the default is the file's, or 80. A log has none",
    },
    colors: {
      value: 'KIND',
      choices: ['theme', 'rgb', '256'],
      help: "ansi: your terminal's theme, exact rgb, or the nearest of 256",
    },
    theme: { choices: ['dark', 'light'], help: 'html, svg: readable colours on black or on white' },
    cursor: { help: "html, svg: draw a screen's cursor, even if the file hides it" },
    'no-cursor': { help: 'html, svg: leave the cursor out' },
    fragment: { help: 'html: one element to put in another page' },
    fold: { help: 'log, html: fold the groups and sections of a CI system' },
    'no-stamps': { help: 'log: drop the time stamps that a CI system put before the lines' },
    unescape: { help: 'log: read sequences that were saved as text, such as ^[[32m' },
    reach: {
      value: 'N',
      help: 'log: how many lines up the cursor can redraw; the default is 1000',
    },
    cr: {
      choices: ['return', 'newline'],
      help: 'log: what CR does; the default is return, unless the lines end in CR',
    },
    ice: { help: 'art: blink means a bright background, whatever the file says' },
    'no-ice': { help: 'art: blink means blink, whatever the file says' },
    at: { value: 'TIME', help: 'recording: the screen at this moment, such as 12.5 or 1:30' },
    timing: { value: 'FILE', help: 'recording: the timing file that script wrote beside it' },
    rows: { value: 'N', help: "screen: the height; the default is the file's, or 24" },
    scrollback: { value: 'N', help: 'screen: rows kept above it; the default is 100000' },
    lf: {
      choices: ['newline', 'down'],
      help: 'screen: what LF does; the default is down for output that came through a tty',
    },
  },
  async run(invocation) {
    const { operands, io } = invocation;
    const format = chooseFormat(invocation);
    const source = withProgress(readChunks(operands[0], io), invocation);
    try {
      const warnings = await show(invocation, format, await peek(source, LOOKAHEAD));
      for (const message of warnings) warn(io, message);
      return 0;
    } finally {
      await source.return(undefined);
    }
  },
};
