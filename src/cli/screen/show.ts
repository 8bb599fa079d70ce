import { basename } from 'node:path';
import { toAnsi, toHtml, toSvg, type AnsiOptions } from '../../render/index.js';
import { xterm, type Terminal } from '../../terminal/index.js';
import { OUTPUT_OPTION, UsageError, type Command, type Invocation } from '../command.js';
import { writePieces } from '../files.js';
import { formatByEnding } from '../formats.js';
import { warn } from '../messages.js';
import { ENCODING_OPTION } from './input.js';
import { DIALECTS, loadPicture, type Picture } from './load.js';

const FORMATS = ['ansi', 'text', 'html', 'svg'] as const;
type Format = (typeof FORMATS)[number];

const FORMATS_BY_EXTENSION: Readonly<Partial<Record<string, Format>>> = {
  '.htm': 'html',
  '.html': 'html',
  '.svg': 'svg',
  '.txt': 'text',
};

function chooseFormat(invocation: Invocation): Format {
  const { values, switches, io } = invocation;
  const usual = switches.has('fragment') ? 'html' : io.env.NO_COLOR ? 'text' : 'ansi';
  const format =
    (values.to as Format | undefined) ?? formatByEnding(invocation, FORMATS_BY_EXTENSION) ?? usual;
  if (switches.has('fragment') && format !== 'html') {
    throw new UsageError('--fragment needs --to html');
  }
  return format;
}

function chooseColors({ values, io }: Invocation, { isThemed }: Picture): AnsiOptions['colors'] {
  if (values.colors) return values.colors as AnsiOptions['colors'];
  if (isThemed) return 'theme';
  return /^(truecolor|24bit)$/.test(io.env.COLORTERM ?? '') ? 'rgb' : '256';
}

/** A screen's wrapped rows are parts of one line, but a page's are rows of a picture. */
function toText(terminal: Terminal): string {
  if (terminal.dialect === xterm) {
    const text = terminal.text({ scrollback: true });
    return text && `${text}\n`;
  }
  const lines = terminal.lines();
  while (lines.at(-1) === '') lines.pop();
  return lines.map((line) => `${line}\n`).join('');
}

function render(invocation: Invocation, format: Format, picture: Picture): string {
  const { terminal } = picture;
  const [path = '-'] = invocation.operands;
  const title = [picture.title, terminal.title, path !== '-' && basename(path)].find(Boolean);
  const options = { scrollback: true, title: title === false ? undefined : title };
  switch (format) {
    case 'ansi':
      return toAnsi(terminal, { scrollback: true, colors: chooseColors(invocation, picture) });
    case 'text':
      return toText(terminal);
    case 'html':
      return toHtml(terminal, { ...options, fragment: invocation.switches.has('fragment') });
    case 'svg':
      return toSvg(terminal, options);
  }
}

/** What the user's own terminal cannot do for this picture. */
function shortfalls({ cols, sprites }: Terminal, columns = Infinity): string[] {
  return [
    ...(cols > columns ? [`the picture has ${cols} columns, and this terminal ${columns}`] : []),
    ...(sprites.length ? ['for sprites and row sizes, add "-o page.html" and open that'] : []),
  ];
}

export const SHOW: Command = {
  name: 'show',
  operands: ['[FILE|-]'],
  summary: 'Show a VTX page, BBS art or terminal output, or convert it',
  options: {
    to: {
      value: 'FORMAT',
      choices: FORMATS,
      help: 'ansi, text, html or svg; the default follows -o, or is ansi (text under NO_COLOR)',
    },
    output: OUTPUT_OPTION,
    dialect: {
      value: 'NAME',
      choices: DIALECTS,
      help: 'vtx, xterm or ansi-sys; the default is ansi-sys for art, and otherwise vtx',
    },
    encoding: ENCODING_OPTION,
    cols: { value: 'N', help: "the width; the default is SAUCE's, or 80" },
    colors: {
      value: 'KIND',
      choices: ['theme', 'rgb', '256'],
      help: "ansi: your terminal's theme, exact rgb, or the nearest of 256",
    },
    fragment: { help: 'html: one element to put in another page' },
    ice: { help: 'art: blink means a bright background, whatever the file says' },
    'no-ice': { help: 'art: blink means blink, whatever the file says' },
    rows: { value: 'N', help: 'xterm: the height; the default is 24' },
    scrollback: { value: 'N', help: 'xterm: rows kept above the screen; the default is 100000' },
    lf: {
      choices: ['newline', 'down'],
      help: 'xterm: what LF does; the default is down if the input has CR LF',
    },
  },
  async run(invocation) {
    const { values, io } = invocation;
    const format = chooseFormat(invocation);
    const picture = await loadPicture(invocation);
    await writePieces([render(invocation, format, picture)], values.output, io);
    const isOnScreen = io.stdout.isTTY && (values.output ?? '-') === '-' && format === 'ansi';
    const notes = isOnScreen ? shortfalls(picture.terminal, io.stdout.columns) : [];
    for (const message of [...picture.warnings, ...notes]) warn(io, message);
    return 0;
  },
};
