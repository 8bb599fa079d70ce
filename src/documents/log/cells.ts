import type { Style } from '../../style/index.js';
import { PLAIN, type TextSpan } from './span.js';

const SPACE = 0x20;
/** Fills the further columns of a wide character or a tab. */
const TAIL = 0;
/** Past this, marks take cells of their own, so that the limit on cells also bounds a line's text. */
const MAX_CLUSTER_LENGTH = 32;
/** Fewer spaces after a mark would not fill the row of any terminal. */
const MIN_MARK_PADDING = 19;

/** One line of a log, by columns, so that the cursor can go back over it. */
export class LineCells {
  /** For each column a code point, or {@link TAIL}. */
  readonly #codes: number[] = [];
  readonly #styles: Style[] = [];
  /** By column, the combining marks that follow its character; absent until there are any. */
  #marks: (string | undefined)[] | undefined;
  /** Something was overwritten, so spaces at the end are what erased it. */
  #isRedrawn = false;

  get length(): number {
    return this.#codes.length;
  }

  putAscii(col: number, text: string, style: Style): void {
    if (col !== this.length) this.#prepare(col, col + text.length);
    for (let i = 0; i < text.length; i++) {
      this.#codes[col + i] = text.charCodeAt(i);
      this.#styles[col + i] = style;
    }
  }

  put(col: number, code: number, width: number, style: Style): void {
    if (col !== this.length) this.#prepare(col, col + width);
    for (let i = 0; i < width; i++) {
      this.#codes[col + i] = i ? TAIL : code;
      this.#styles[col + i] = style;
    }
  }

  /** Adds a combining mark to the character before a column, if there is one with room for it. */
  addMark(col: number, code: number): boolean {
    if (col === 0 || col > this.length) return false;
    const marks = (this.#marks ??= []);
    const before = marks[col - 1] ?? '';
    if (before.length >= MAX_CLUSTER_LENGTH) return false;
    marks[col - 1] = before + String.fromCodePoint(code);
    return true;
  }

  /** Blanks the columns from `start` up to `end`, which may lie past the line's end. */
  erase(start: number, end: number): void {
    if (start >= Math.min(end, this.length)) return;
    this.#prepare(start, end);
    if (end < this.length) this.#blank(start, end);
    else this.#codes.length = this.#styles.length = start;
  }

  /** Puts blanks in place of some columns, and moves what follows. */
  splice(col: number, removed: number, added: number): void {
    if (col >= this.length) return;
    this.#prepare(col, col + removed);
    const filler = <T>(value: T): T[] => Array<T>(added).fill(value);
    this.#codes.splice(col, removed, ...filler(SPACE));
    this.#styles.splice(col, removed, ...filler(PLAIN));
    this.#marks?.splice(col, removed, ...filler(undefined));
  }

  endsInSpace(): boolean {
    return this.#codes.at(-1) === SPACE;
  }

  /**
   * After output with no line end, zsh and fish print a mark and a row of spaces, to force a wrap.
   * Takes off those spaces, and tells whether there were any.
   */
  dropForcedWrap(): boolean {
    const codes = this.#codes;
    const col = codes.findLastIndex((code) => code !== SPACE);
    if (col < 1 || codes.length - col <= MIN_MARK_PADDING) return false;
    const mark = String.fromCodePoint(codes[col]!);
    if (mark !== '⏎' && !('%#'.includes(mark) && this.#styles[col]!.inverse)) return false;
    this.erase(col + 1, Infinity);
    return true;
  }

  spans(): TextSpan[] {
    const styles = this.#styles;
    const length = this.#shownLength();
    const spans: TextSpan[] = [];
    for (let start = 0, end = 1; start < length; start = end++) {
      const style = styles[start]!;
      while (end < length && styles[end] === style) end++;
      spans.push({ text: this.#textOf(start, end), style });
    }
    return spans;
  }

  #shownLength(): number {
    if (!this.#isRedrawn) return this.length;
    const shows = (code: number, col: number): boolean => {
      const { bg, inverse = false } = this.#styles[col]!;
      return code !== SPACE || bg !== undefined || inverse || !!this.#marks?.[col];
    };
    return this.#codes.findLastIndex(shows) + 1;
  }

  #textOf(start: number, end: number): string {
    let text = '';
    for (let col = start; col < end; col++) {
      const code = this.#codes[col]!;
      if (code !== TAIL) text += String.fromCodePoint(code);
      text += this.#marks?.[col] ?? '';
    }
    return text;
  }

  /** Before columns change: fills a gap up to them, and blanks characters that their edges would cut. */
  #prepare(start: number, end: number): void {
    if (start >= this.length) {
      this.#blank(this.length, start);
      return;
    }
    this.#isRedrawn = true;
    this.#marks?.fill(undefined, start, end);
    for (const edge of [start, end]) {
      let [first, last] = [edge, edge];
      while (this.#codes[first] === TAIL) first--;
      while (this.#codes[last] === TAIL) last++;
      this.#blank(first, last);
    }
  }

  #blank(start: number, end: number): void {
    this.#marks?.fill(undefined, start, end);
    for (let col = start; col < end; col++) {
      this.#codes[col] = SPACE;
      this.#styles[col] = PLAIN;
    }
  }
}
