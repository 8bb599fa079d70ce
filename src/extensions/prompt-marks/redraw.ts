// After a resize, a shell goes up as many rows as its prompt had and repaints it, as if nothing had
// reflowed. Where the prompt now takes more rows, a stale copy of its start is left. This removes
// that copy, but only what is sure to be the prompt: the copy is a lesser harm than lost output.
import type { ExtensionHost, Place, WireEvent } from '../../core/index.js';
import { isBefore, Mark } from './mark.js';
import type { Options } from './options.js';

/** What the shell repaints, as the option `redraw` names it: all, only the last line, or nothing. */
type Extent = '1' | 'last' | '0';

const ERASE_TO_RIGHT = '\x1b[K';
const ERASE_BELOW = '\x1b[J';

const moveTo = ({ row, col }: Place): string => `\x1b[${row};${col}H`;

/** The names of the marks, which are also their options in {@link Redraw.spell}. */
const MARKS = [
  // The prompt's start. It is absent while no line is being edited.
  'start',
  // The last point that the shell has marked as its own. After this line, output may have come.
  'input',
  // Between a resize and the repaint: where that will begin, if no output came after `start`.
  'repaint',
  // The last row of output that lay below the prompt when that began, as a program had moved up.
  'output',
] as const;
type MarkName = (typeof MARKS)[number];

/** The prompt that the shell would now repaint. */
export class Redraw {
  readonly #host: ExtensionHost;
  readonly #marks = new Map<MarkName, Mark>();
  #extent: Extent = '1';
  /** During a resize: how many rows the cursor was below the prompt's start, as the shell knew it. */
  #rowsAbove = 0;

  constructor(host: ExtensionHost) {
    this.#host = host;
  }

  /** The extent lasts until the shell gives another, since not every mark of a prompt repeats it. */
  readExtent(options: Options): void {
    const extent = options.get('redraw');
    if (extent === '0' || extent === '1' || extent === 'last') this.#extent = extent;
  }

  startPrompt(): void {
    // Below a prompt that is drawn again lies its own text.
    if (!this.#marks.has('start')) this.#set('output', this.#lastTextBelow());
    this.#set('start', Mark.atCursor(this.#host));
    this.#set('input', undefined);
    this.#set('repaint', undefined);
  }

  /** Makes the cursor's line part of the prompt if no unmarked line lies between, or else starts one. */
  continuePrompt(): void {
    const last = this.#onScreen('input') ?? this.#onScreen('start');
    const top = this.#lineStart(this.#host.cursor.row);
    if (last && this.#lineStart(top - 1) <= last.row) this.#set('input', Mark.atCursor(this.#host));
    else this.startPrompt();
  }

  /** A prompt has one end. What lies before a second may be output. */
  startInput(): void {
    if (this.#marks.has('start') && !this.#marks.has('input'))
      this.#set('input', Mark.atCursor(this.#host));
  }

  /** Marks outlast erasing, and would otherwise vouch for the text that comes next. */
  forgetFrom(place: Place): void {
    const follows = (name: MarkName): boolean => isBefore(place, this.#onScreen(name) ?? place);
    if (follows('output')) this.#set('output', undefined);
    if (follows('start')) this.stop();
    else if (follows('input')) this.#set('input', undefined);
  }

  stop(): void {
    for (const name of MARKS) this.#set(name, undefined);
  }

  clear(): void {
    this.stop();
    this.#extent = '1';
  }

  /** Blanks rows that the shell will repaint, so that they keep their number at the width `cols`. */
  beforeResize(cols: number): WireEvent[] {
    const host = this.#host;
    const { row, col } = host.cursor;
    const top = this.#onScreen('repaint') ?? this.#onScreen('start');
    this.#rowsAbove = this.#mayErase && top ? row - top.row : 0;
    const from = this.#mayErase && cols !== host.cols ? this.#firstSureCell() : undefined;
    if (!from) return [];
    let last = row;
    while (last < host.rows && host.row(last).wrapped) last++;
    let erase = moveTo(from) + ERASE_TO_RIGHT;
    for (let at = from.row + 1; at <= last; at++)
      erase += moveTo({ row: at, col: 1 }) + ERASE_TO_RIGHT;
    // A cursor beyond the new edge would add a row, but it must not go back onto output.
    const edge = row === from.row ? Math.max(cols, from.col) : cols;
    return host.execute(erase + moveTo({ row, col: Math.min(col, edge) }));
  }

  afterResize(): void {
    const row = this.#host.cursor.row - this.#rowsAbove;
    const isKnown = this.#rowsAbove > 0 && row >= 1;
    this.#set('repaint', isKnown ? new Mark(this.#host, { row, col: 1 }) : undefined);
  }

  /**
   * Call it where a repaint may begin. If the shell has gone up just as many rows as lay below the
   * prompt's start, they were all its own. So what reflow has left above the cursor is a stale copy,
   * and the repaint can take its place.
   */
  removeStaleCopy(): WireEvent[] {
    const { row, col } = this.#host.cursor;
    const [start, repaint] = [this.#onScreen('start'), this.#onScreen('repaint')];
    this.#set('repaint', undefined);
    if (!this.#mayErase || col !== 1 || row !== repaint?.row) return [];
    const from = start ?? { row: 1, col: 1 };
    return from.col === 1 && from.row < row ? this.#host.execute(moveTo(from) + ERASE_BELOW) : [];
  }

  /** The options that {@link restore} reads; none if there is nothing to restore. */
  spell(): string[] {
    const marks = MARKS.flatMap((name) => {
      const mark = this.#marks.get(name);
      return mark ? `${name}=${mark.spell()}` : [];
    });
    return marks.length || this.#extent !== '1' ? [...marks, `redraw=${this.#extent}`] : [];
  }

  restore(options: Options): void {
    this.clear();
    this.readExtent(options);
    for (const name of MARKS) {
      const text = options.get(name);
      if (text !== undefined) this.#set(name, Mark.read(this.#host, text));
    }
  }

  get #mayErase(): boolean {
    const { alternateScreen, origin } = this.#host.modes;
    if (!this.#marks.has('start') || this.#extent === '0' || alternateScreen || origin)
      return false;
    const [start, output] = [this.#onScreen('start'), this.#onScreen('output')];
    return !output || (start !== undefined && !isBefore(start, output));
  }

  #lastTextBelow(): Mark | undefined {
    const host = this.#host;
    for (let row = host.rows; row > host.cursor.row; row--)
      if (host.row(row).text) return new Mark(host, { row, col: 1 });
    return undefined;
  }

  #set(name: MarkName, mark: Mark | undefined): void {
    this.#marks.get(name)?.release();
    if (mark) this.#marks.set(name, mark);
    else this.#marks.delete(name);
  }

  #onScreen(name: MarkName): Place | undefined {
    const mark = this.#marks.get(name);
    return mark?.isOnScreen ? mark.next : undefined;
  }

  /** The first row on the screen of the wrapped line that a row belongs to. */
  #lineStart(row: number): number {
    while (row > 1 && this.#host.row(row - 1).wrapped) row--;
    return row;
  }

  /** The cell from which all is the shell's, as far as the end of the cursor's line. */
  #firstSureCell(): Place | undefined {
    const host = this.#host;
    const { row } = host.cursor;
    const line = { row: this.#lineStart(row), col: 1 };
    const start = this.#onScreen('start') ?? line;
    if (start.row > row) return undefined;
    const last = this.#onScreen(this.#marks.has('input') ? 'input' : 'start');
    const isMarked = last !== undefined && last.row >= line.row && last.row <= row;
    if (isMarked && this.#extent === '1') return start;
    // An unmarked line is the shell's only while its line editor runs.
    if (!isMarked && !host.modes.bracketedPaste) return undefined;
    return isBefore(line, start) ? start : line;
  }
}
