// Picks the dialect for the input of `show`, and draws it.
import { readArt, readSauce, stripSauce, type ArtEncoding } from '../../art/index.js';
import type { Problem } from '../../events/index.js';
import { Terminal, vtx, xterm } from '../../terminal/index.js';
import { integerValue, UsageError, type Invocation } from '../command.js';
import { readChunks } from '../files.js';
import { describeProblem } from '../messages.js';
import { feed, peek, sinkEncoding, type Chunks, type Peeked } from './input.js';

/** SAUCE is at the end, so this much is held to look for it. A longer input is streamed. */
const LOOKAHEAD = 16 << 20;
/** What `readArt` takes. */
const MAX_ART_BYTES = 64 << 20;
/** Enough for the signature of any other kind of file. */
const SIGNATURE_LENGTH = 1024;
const DEFAULT_SCROLLBACK = 100_000;

export const DIALECTS = ['vtx', 'xterm', 'ansi-sys'] as const;
type DialectName = (typeof DIALECTS)[number];

/** The usual ones, and those that art groups used in place of `.ans`. */
const ART_EXTENSION = /\.(ans|ansi|asc|nfo|diz|ice|acd|cia|lit|drk|mir|rel)$/i;

/** Row sizes and backgrounds, hotspots, page colours, sprites and real ANSI mode. */
const VTX_SEQUENCE = /\x1b(\[\d{1,3};[\d;]{1,4096}[[\\\]^_]|_0;\d|\[\?50h)/;

/** The options that only one dialect has a use for. */
const OWN_OPTIONS: Readonly<Record<string, DialectName>> = {
  rows: 'xterm',
  scrollback: 'xterm',
  lf: 'xterm',
  ice: 'ansi-sys',
  'no-ice': 'ansi-sys',
};

export interface Picture {
  terminal: Terminal;
  title?: string;
  /** It was made for whatever colours the user's terminal has. */
  isThemed: boolean;
  warnings: string[];
}

function chooseDialect({ operands, values, switches }: Invocation, input: Peeked): DialectName {
  if (values.dialect) return values.dialect as DialectName;
  // Drawing the first bytes costs little, and refuses an image or an archive by name.
  readArt(input.head.subarray(0, SIGNATURE_LENGTH));
  if (switches.has('ice') || switches.has('no-ice')) return 'ansi-sys';
  const isArt = ART_EXTENSION.test(operands[0] ?? '') || (input.isWhole && readSauce(input.head));
  // VTX pages are often made in art editors, and keep their extension or their record.
  return isArt && !VTX_SEQUENCE.test(input.head.toString('latin1')) ? 'ansi-sys' : 'vtx';
}

function checkOwnOptions({ values, switches }: Invocation, dialect: DialectName): void {
  for (const [name, owner] of Object.entries(OWN_OPTIONS)) {
    const isGiven = name in values || switches.has(name);
    if (isGiven && owner !== dialect) throw new UsageError(`--${name} needs --dialect ${owner}`);
  }
  if (switches.has('ice') && switches.has('no-ice')) {
    throw new UsageError('give --ice or --no-ice, not both');
  }
}

function commonOptions(invocation: Invocation): { cols?: number; encoding?: ArtEncoding } {
  const encoding = invocation.values.encoding as ArtEncoding | undefined;
  return { cols: integerValue(invocation, 'cols', 1, 1000), encoding };
}

/** Returns a warning for the first problem of each kind. */
async function draw(terminal: Terminal, chunks: Chunks, encoding?: ArtEncoding): Promise<string[]> {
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
  const { head, isWhole } = await peek(chunks, MAX_ART_BYTES);
  if (!isWhole) throw new Error(`an art file may have at most ${MAX_ART_BYTES} bytes`);
  const { terminal, sauce, problems } = readArt(head, { ...commonOptions(invocation), iceColors });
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
  const { cols, encoding } = commonOptions(invocation);
  const rows = integerValue(invocation, 'rows', 1, 1000);
  const chosenScrollback = integerValue(invocation, 'scrollback', 0, 1_000_000);
  const terminal = new Terminal({
    dialect: xterm,
    cols,
    rows,
    scrollback: chosenScrollback ?? DEFAULT_SCROLLBACK,
    encoding: sinkEncoding(encoding),
  });
  // Output that was piped, not recorded, has missed the tty's change of LF to CR LF.
  const lf = invocation.values.lf ?? (/\r\0?\n/.test(head.toString('latin1')) ? 'down' : 'newline');
  if (lf === 'newline') terminal.write('\x1b[20h');
  const theme = (): string => JSON.stringify([terminal.palette, terminal.colors]);
  const firstTheme = theme();
  const warnings = await draw(terminal, chunks, encoding);
  if (chosenScrollback === undefined && terminal.scrollbackRows === DEFAULT_SCROLLBACK) {
    warnings.push(`kept only the last ${DEFAULT_SCROLLBACK} rows; --scrollback keeps more`);
  }
  return { terminal, isThemed: theme() === firstTheme, warnings };
}

const LOADERS = { vtx: loadVtx, xterm: loadXterm, 'ansi-sys': loadArt };

export async function loadPicture(invocation: Invocation): Promise<Picture> {
  const source = readChunks(invocation.operands[0], invocation.io);
  try {
    const input = await peek(source, LOOKAHEAD);
    const dialect = chooseDialect(invocation, input);
    checkOwnOptions(invocation, dialect);
    return await LOADERS[dialect](invocation, input);
  } finally {
    await source.return(undefined);
  }
}
