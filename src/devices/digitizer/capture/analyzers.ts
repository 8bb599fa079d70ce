// What logic analysers export: a line for each byte, among times, names and faults.
import { quote } from '../text.js';
import { type DumpLine, fault, type Warn } from './lines.js';

/** One line of an export that holds a byte. */
interface Frame extends DumpLine {
  channel: string;
  isDamaged: boolean;
}

const SIGROK_LINE = /^(?:\d+-\d+ )?(uart-\d+): (?:[rt]x[ -]\w+: )?"?(.*?)"?$/i;
const SECONDS = /^-?\d*[.,]\d+(e-?\d+)?$/i;
const HEX_BYTE = /(?:^|\()(0x[\da-f]{1,2})\)?$/i;

function sigrokFrames(lines: readonly DumpLine[]): Frame[] {
  const frames: Frame[] = [];
  for (const line of lines) {
    const [, channel = '', text = ''] = SIGROK_LINE.exec(line.text) ?? [];
    const last = frames.at(-1);
    if (/^[\da-f]{2}$/i.test(text))
      frames.push({ ...line, text: `0x${text}`, channel, isDamaged: false });
    else if (/^(parity|frame) error$/i.test(text) && last) last.isDamaged = true;
    else if (!/^([01]|(start|stop|parity) bit|break condition|frame error)$/i.test(text)) {
      throw fault(
        line,
        `expected a byte in hex, not ${quote(line.text)}; set the decoder's format to hex`,
      );
    }
  }
  return frames;
}

function cellsOf({ text }: DumpLine): string[] {
  const delimiter = /[\t;]/.exec(text)?.[0] ?? ',';
  return text.split(delimiter).map((cell) => cell.trim().replace(/^"(.*)"$/, '$1'));
}

/** A table as Saleae Logic saves it: a time, the value, and after that columns for faults. */
function tableFrames(lines: readonly DumpLine[]): Frame[] | undefined {
  const headings = cellsOf(lines[0]!).map((cell) => cell.toLowerCase());
  const named = headings.findIndex((heading) => /^(value|data|[rt]x)$/.test(heading));
  const hasHeader = named >= 0 && headings.some((heading) => heading.includes('time'));
  const isFrame =
    headings.some((cell) => SECONDS.test(cell)) &&
    headings.filter((cell) => HEX_BYTE.test(cell)).length === 1;
  if (!hasHeader && !isFrame) return undefined;

  const column = hasHeader ? named : headings.findIndex((cell) => HEX_BYTE.test(cell));
  const channelColumn = headings.indexOf('name');
  const isFaultColumn = (i: number): boolean =>
    hasHeader ? headings[i]?.includes('error') === true : i > column;
  return lines.slice(hasHeader ? 1 : 0).map((line) => {
    const cells = cellsOf(line);
    const text = HEX_BYTE.exec(cells[column] ?? '')?.[1];
    if (text === undefined || cells.filter((cell) => HEX_BYTE.test(cell)).length > 1) {
      throw fault(
        line,
        `expected one byte such as 0x40, not ${quote(line.text)}; export the values in hex`,
      );
    }
    const isDamaged = cells.some(
      (cell, i) => isFaultColumn(i) && /error|parity|fram|true|^1$/i.test(cell),
    );
    return { ...line, text, channel: cells[channelColumn] ?? '', isDamaged };
  });
}

/** The good bytes of an analyser's export, as a line of hex for each; undefined for other text. */
export function analyzerBytes(lines: readonly DumpLine[], warn: Warn): DumpLine[] | undefined {
  const frames = SIGROK_LINE.test(lines[0]!.text) ? sigrokFrames(lines) : tableFrames(lines);
  if (!frames) return undefined;
  const other = frames.find(({ channel }) => channel !== frames[0]!.channel);
  if (other)
    throw fault(other, `${quote(other.channel)} is a second channel; export only the tablet's`);
  const damaged = frames.filter(({ isDamaged }) => isDamaged);
  if (damaged[0]) {
    warn(
      `left out ${damaged.length} of ${frames.length} bytes for parity or framing errors, the first ` +
        `on line ${damaged[0].number}; if they are many, the analyser's line settings are wrong`,
    );
  }
  return frames.filter(({ isDamaged }) => !isDamaged);
}
