import type { Style } from '../../style/index.js';
import { widthOf } from '../../text/index.js';
import { LineCells } from './cells.js';
import type { SectionMark } from './sections.js';
import { PLAIN, type TextSpan } from './span.js';
import { stampEnd, withoutStamps } from './stamps.js';

export const TAB = 0x09;
const TAB_WIDTH = 8;

/** The columns that a tab takes from here. */
export function tabWidth(col: number): number {
  return TAB_WIDTH - (col % TAB_WIDTH);
}

/**
 * One line of a log. Most are only ever added to, and stay as strings, which is three times as
 * fast. The first change to what a line already holds turns it into cells.
 *
 * It can also be a pack of plain lines, which cannot change until it is unpacked. Their stamps
 * are in its text.
 */
export class LogLine {
  /** In a pack, the lines after the first. */
  packed = 0;
  /** What a CI system put before the line, with its space. It takes no column. */
  stamp = '';
  sections: SectionMark[] | undefined;
  #spans: TextSpan[] = [];
  #spansLength = 0;
  #cells: LineCells | undefined;

  /** In columns. */
  get length(): number {
    return this.#cells?.length ?? this.#spansLength;
  }

  /** Without the stamp. */
  get text(): string {
    return this.spans().reduce((line, { text }) => line + text, '');
  }

  /** The line, ready for any change. */
  get cells(): LineCells {
    if (this.#cells) return this.#cells;
    const cells = (this.#cells = new LineCells());
    for (const { text, style } of this.#spans.splice(0)) {
      for (const character of text) {
        const code = character.codePointAt(0)!;
        const width = code === TAB ? tabWidth(cells.length) : code < 0x80 ? 1 : widthOf(code);
        cells.put(cells.length, code, width || 1, style);
      }
    }
    return cells;
  }

  /** Nothing has been written or erased here. */
  get isFresh(): boolean {
    return !this.#cells && !this.#spansLength && !this.sections;
  }

  /** Fills a fresh line with `count` lines of plain ASCII, which have LF between them. */
  pack(text: string, count: number): void {
    this.packed = count - 1;
    this.#spans = [{ text, style: PLAIN }];
    this.#spansLength = text.length - this.packed;
  }

  unpack(): LogLine[] {
    if (!this.packed) return [this];
    return this.#spans[0]!.text.split('\n').map((text) => {
      const line = new LogLine();
      line.stamp = text.slice(0, stampEnd(text, 0));
      if (text !== line.stamp) line.pack(text.slice(line.stamp.length), 1);
      return line;
    });
  }

  putAscii(col: number, text: string, style: Style): void {
    if (!this.#append(col, text, text.length, style)) this.cells.putAscii(col, text, style);
  }

  put(col: number, code: number, width: number, style: Style): void {
    if (!this.#append(col, String.fromCodePoint(code), width, style)) {
      this.cells.put(col, code, width, style);
    }
  }

  /** Blanks the columns from `start` up to `end`, which may lie past the line's end. */
  erase(start: number, end: number): void {
    if (start >= this.length) return;
    if (start > 0 || end < this.length) this.cells.erase(start, end);
    else [this.#spans, this.#spansLength, this.#cells] = [[], 0, undefined];
  }

  /** Whether the last column holds a space. */
  endsInSpace(): boolean {
    return this.#cells?.endsInSpace() ?? this.#spans.at(-1)?.text.endsWith(' ') === true;
  }

  /** Lets go of the strings, each of which may keep a whole chunk of the log in memory. */
  detach(): void {
    if (this.length) this.#cells = this.cells;
  }

  dropStamps(): void {
    this.stamp = '';
    if (this.packed) this.#spans[0]!.text = withoutStamps(this.#spans[0]!.text);
  }

  /** Without the stamp. */
  spans(): readonly TextSpan[] {
    return this.#cells?.spans() ?? this.#spans;
  }

  #append(col: number, text: string, width: number, style: Style): boolean {
    if (this.#cells || col !== this.#spansLength) return false;
    const last = this.#spans.at(-1);
    if (last?.style === style) last.text += text;
    else this.#spans.push({ text, style });
    this.#spansLength += width;
    return true;
  }
}
