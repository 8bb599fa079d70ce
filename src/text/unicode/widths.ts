import { Unicode } from '../utf.js';
import { joinsNothing } from './graphemes.js';
import { AMBIGUOUS_RUNS } from './table.generated.js';
import { widthOf, widthTable } from './width.js';

/** Gives the columns that a code point takes: 0, 1 or 2. `usual` is what Unicode 17 gives it. */
export type WidthFunction = (codePoint: number, usual: number) => number;

const byFunction = /* @__PURE__ */ new WeakMap<WidthFunction, Widths>();
let usualWidths: Widths | undefined;

/** The widths of one function, remembered in tables that all its terminals share. */
export class Widths {
  readonly #choose: WidthFunction | undefined;
  /** The code points that it gave no width. */
  readonly #marks = new Set<number>();
  #table: Uint8Array | undefined;
  #loneTable: Uint8Array | undefined;

  static of(choose: WidthFunction | undefined): Widths {
    if (!choose) return (usualWidths ??= new Widths(undefined));
    if (!byFunction.has(choose)) byFunction.set(choose, new Widths(choose));
    return byFunction.get(choose)!;
  }

  private constructor(choose: WidthFunction | undefined) {
    this.#choose = choose;
  }

  /** By code point. Where it has 0, only {@link of} can tell. */
  get table(): Uint8Array {
    return (this.#table ??= this.#choose ? asciiTable() : widthTable());
  }

  /** The width of each code point that {@link learn} found to stand alone; otherwise 0. */
  get loneTable(): Uint8Array {
    return (this.#loneTable ??= asciiTable());
  }

  of(code: number): number {
    const { table } = this;
    const known = table[code]!;
    if (known !== 0 || !this.#choose || this.#marks.has(code)) return known;
    const width = (table[code] = ask(this.#choose, code));
    if (width === 0) this.#marks.add(code);
    return width;
  }

  /** Whether a code is known to make no cluster with another of which this holds. */
  standsAlone(code: number): boolean {
    return code <= Unicode.Last && this.loneTable[code] !== 0;
  }

  learn(code: number): void {
    if (joinsNothing(code)) this.loneTable[code] = this.of(code);
  }
}

function asciiTable(): Uint8Array {
  return new Uint8Array(Unicode.Last + 1).fill(1, 0, Unicode.FirstOfTwoBytes);
}

/** Any other answer leaves the usual width, so that a function need name only what it changes. */
function ask(choose: WidthFunction, code: number): number {
  const usual = widthOf(code);
  const width = choose(code, usual);
  return width === 0 || width === 1 || width === 2 ? width : usual;
}

/**
 * The `widths` of a terminal for East Asian fonts: the characters that Unicode calls ambiguous, such
 * as `○`, `α` and the lines of boxes, take two columns.
 *
 * @example
 * const terminal = new Terminal({ dialect: xterm, widths: ambiguousAsWide });
 */
export function ambiguousAsWide(codePoint: number, usual: number): number {
  let end = 0;
  const run = AMBIGUOUS_RUNS.findIndex((length) => codePoint < (end += length));
  return usual === 1 && run % 2 === 1 ? 2 : usual;
}
