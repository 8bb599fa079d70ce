import {
  checkBytes,
  checkChoice,
  checkInteger,
  optionsOf,
  type Problem,
  VtwireError,
} from '../../core/index.js';
import { ansiSys, type AnsiSysModes, Terminal } from '../../terminal/index.js';
import {
  ART_ENCODINGS,
  type ArtEncoding,
  decodeCodePage,
  decodeText,
  detectEncoding,
  DOS_CODE_PAGES,
  glyphOf,
} from '../../text/index.js';
import { checkKind, describesText } from '../formats/index.js';
import { sauceProblem } from './sauce/parse.js';
import { splitSauce } from './sauce/read.js';
import { type Sauce, SUB } from './sauce/record.js';

const MAX_ART_BYTES = 64 << 20;
const DEFAULT_COLS = 80;
/** The most that a terminal takes. */
const MAX_COLS = 1000;
/** Characters written at once, which bounds the events that are held. */
const CHUNK_LENGTH = 1 << 16;

/** Options of {@link readArt}. Each overrides what the file says; `undefined` leaves it to the file. */
export interface ReadArtOptions {
  /** The default is found from the bytes, and is Latin-1 where SAUCE names an Amiga font. */
  encoding?: ArtEncoding;
  /** From 1 to 1,000; the default is SAUCE's width, or 80. */
  cols?: number;
  /** Whether blink means a bright background, whatever SAUCE and `CSI ? 33 h` say. */
  iceColors?: boolean;
}

/** An art file, drawn. */
export interface Art {
  /** The picture, down to the last row that was written on. The cursor is hidden. */
  terminal: Terminal<AnsiSysModes>;
  sauce?: Sauce;
  /** The encoding that was used. */
  encoding: ArtEncoding;
  /** The DOS code page, such as 866, that SAUCE's font named and that was used in place of 437. */
  codePage?: number;
  /** What was wrong with the record, and the first problem of each kind in the picture. */
  problems: Problem[];
}

function checkOptions({ encoding, cols, iceColors }: ReadArtOptions): void {
  const code = 'invalid-option';
  if (encoding !== undefined) checkChoice('encoding', encoding, ART_ENCODINGS, code);
  if (cols !== undefined) checkInteger('cols', cols, 1, MAX_COLS, code);
  if (iceColors !== undefined) checkChoice('iceColors', iceColors, [true, false], code);
}

function encodingOf(data: Uint8Array, sauce: Sauce | undefined): ArtEncoding {
  const whole = detectEncoding(data);
  // In UTF-16 the byte 1A may be half of a character; elsewhere what follows it must not count.
  if (whole.startsWith('utf-16')) return whole;
  const encoding = data.includes(SUB) ? detectEncoding(data.subarray(0, data.indexOf(SUB))) : whole;
  return encoding === 'cp437' && /^amiga|^IBM \w+ 819$/i.test(sauce?.font ?? '')
    ? 'latin1'
    : encoding;
}

/** The code page that a font such as `IBM VGA 866` names, if it is not 437 and is known. */
function statedCodePage(font: string, problems: Problem[]): number | undefined {
  const name = /^IBM \w+ (\w+)$/.exec(font)?.[1] ?? '437';
  if (DOS_CODE_PAGES[Number(name)]) return Number(name);
  if (name !== '437') {
    const message = `Drew the picture in CP437, though SAUCE names the code page ${name}`;
    problems.push({ type: 'problem', code: 'unknown-code-page', message });
  }
  return undefined;
}

function statedCols(width: number, problems: Problem[]): number {
  if (width <= MAX_COLS) return width || DEFAULT_COLS;
  problems.push(sauceProblem(`Ignored the SAUCE width ${width}: the most is ${MAX_COLS}`));
  return DEFAULT_COLS;
}

/** The height of a font in pixels. */
function fontHeight(font: string): number {
  if (/^IBM (VGA50|EGA43)/.test(font)) return 8;
  return font.startsWith('IBM EGA') ? 14 : 16;
}

/** Art viewers differ from a live terminal in a few ways, which are made good in the text. */
function asViewersRead(text: string, encoding: ArtEncoding, isIceFixed: boolean): string {
  // The Amiga has an 8-bit CSI, and its files often start with FF to clear the screen.
  if (encoding === 'latin1') text = text.replaceAll('\x9b', '\x1b[').replaceAll('\f', '');
  if (isIceFixed) {
    text = text.replace(/\x1b\[\?[\d;]*[hl]/g, (mode) => mode.replace(/(?<=[?;])0*33(?!\d)/g, '0'));
  }
  // Those who draw with sequences use byte 09 for its glyph; in plain text it is a tab.
  const glyphs = text.includes('\x1b[') ? /[\x07\b\t]/g : /[\x07\b]/g;
  return (
    text
      // An ESC that starts no control sequence would take part of the picture with it.
      .replace(/\x1b(?!\[)/g, '')
      // ANSI music, whose introducer would otherwise delete a row.
      .replace(/\x1b\[[MN][\w #+.<>;-]*\x0e/g, '')
      .replace(glyphs, (control) => glyphOf(control.charCodeAt(0)))
  );
}

/** Rows that end in CR alone, as on an old Macintosh, would all be drawn on the first. */
function mendLineEndings(text: string, problems: Problem[]): string {
  const hasReturns = text.indexOf('\r') !== text.lastIndexOf('\r');
  if (!hasReturns || /\n|\x1b\[(\d*[BE]|\d[\d;]{0,9}[Hf])/.test(text)) return text;
  const message = 'Took each CR for the end of a row, since nothing else in the file moves down';
  problems.push({ type: 'problem', code: 'cr-line-endings', message });
  return text.replaceAll('\r', '\n');
}

function draw(terminal: Terminal, text: string): Problem[] {
  const firsts = new Map<string, Problem>();
  for (let at = 0; at <= text.length + CHUNK_LENGTH; at += CHUNK_LENGTH) {
    const chunk = text.slice(at, at + CHUNK_LENGTH);
    for (const event of chunk ? terminal.write(chunk) : terminal.end()) {
      if (event.type !== 'problem' || firsts.has(event.code)) continue;
      // Without the offset, which counts in the decoded text and not in the file.
      firsts.set(event.code, { type: 'problem', code: event.code, message: event.message });
    }
  }
  return Array.from(firsts.values());
}

/** Hides the cursor, and takes off the rows that only the cursor has reached. */
function finish(terminal: Terminal): void {
  let last = terminal.rows;
  while (last > 1 && !terminal.runs(last).length) last--;
  terminal.write('\x1b[?25l');
  // ED cuts the page after the cursor, which must therefore stand past the row's last cell.
  const { col = 1, width = 0 } = terminal.runs(last).at(-1) ?? {};
  if (last === terminal.rows || col + width > MAX_COLS) return;
  // Row by row, since a page may have more rows than a parameter can count.
  terminal.write(`\x1b[H${'\x1b[B'.repeat(last - 1)}\x1b[${col + width}G\x1b[J`);
}

/**
 * Draws an ANSI or ASCII art file as DOS showed it. A string is the file's text, already decoded.
 *
 * @throws `unsupported-format` for a file of another kind, and `art-too-large` beyond 64 MiB.
 * @example
 * const { terminal, sauce } = readArt(readFileSync('logo.ans'));
 * writeFileSync('logo.svg', toSvg(terminal, { title: sauce?.title }));
 */
export function readArt(file: Uint8Array | string, options?: ReadArtOptions): Art {
  const isText = typeof file === 'string';
  const bytes = isText
    ? new TextEncoder().encode(file)
    : checkBytes('file', file, 'a Uint8Array or a string');
  checkOptions(optionsOf(options));
  if (bytes.length > MAX_ART_BYTES) {
    const message = `an art file may have ${MAX_ART_BYTES} bytes, not ${bytes.length}`;
    throw new VtwireError('art-too-large', message);
  }
  const { data, sauce, problems } = splitSauce(bytes);
  checkKind(bytes, sauce);
  const chosen = isText ? 'utf-8' : options?.encoding;
  const encoding = chosen ?? encodingOf(data, sauce);
  const codePage =
    !chosen && encoding === 'cp437' ? statedCodePage(sauce?.font ?? '', problems) : undefined;
  const decoded = codePage
    ? decodeCodePage(data, DOS_CODE_PAGES[codePage])
    : decodeText(data, encoding);
  const text = mendLineEndings(decoded.split('\x1a', 1)[0]!, problems);
  const stated = sauce && describesText(sauce) ? sauce : undefined;
  const terminal = new Terminal({
    dialect: ansiSys,
    cols: options?.cols ?? statedCols(stated?.width ?? 0, problems),
    cellWidth: stated?.letterSpacing === 9 ? 9 : 8,
    cellHeight: fontHeight(stated?.font ?? ''),
  });
  if (options?.iceColors ?? stated?.iceColors) terminal.write('\x1b[?33h');
  problems.push(...draw(terminal, asViewersRead(text, encoding, options?.iceColors !== undefined)));
  finish(terminal);
  return { terminal, ...(sauce && { sauce }), encoding, ...(codePage && { codePage }), problems };
}
