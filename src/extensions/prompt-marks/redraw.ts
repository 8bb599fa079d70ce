// A shell repaints its prompt after a resize, as if nothing had reflowed. Rows that it will repaint
// are blanked first, so that they keep their number and no copy of them is left.
import type { ExtensionHost, Place, WireEvent } from '../../core/index.js';
import type { Options } from './history.js';
import { Mark } from './mark.js';

/** What the shell repaints, as the option `redraw` names it: all, only the last line, or nothing. */
type Extent = '1' | 'last' | '0';

function readExtent(options: Options, usual: Extent): Extent {
  const extent = options.get('redraw');
  return extent === '0' || extent === '1' || extent === 'last' ? extent : usual;
}

/** The prompt that the shell would now repaint. */
export class Redraw {
  readonly #host: ExtensionHost;
  /** Absent while no line is being edited. */
  #start: Mark | undefined;
  #extent: Extent = '1';
  /** Where the typing starts. A line break after this is not the prompt's own. */
  #input: Mark | undefined;

  constructor(host: ExtensionHost) {
    this.#host = host;
  }

  /** A continuation prompt is repainted without the lines before it, and as far as they would be. */
  startPrompt(options: Options, isContinuation: boolean): void {
    this.stop();
    this.#start = Mark.atCursor(this.#host);
    this.#extent = readExtent(options, isContinuation ? this.#extent : '1');
  }

  startInput(): void {
    this.#input?.release();
    this.#input = this.#start && Mark.atCursor(this.#host);
  }

  stop(): void {
    this.#start?.release();
    this.#input?.release();
    this.#start = this.#input = undefined;
  }

  /** Call it before the width changes to `cols`. */
  blank(cols: number): WireEvent[] {
    const host = this.#host;
    const { alternateScreen, origin } = host.modes;
    if (!this.#start || this.#extent === '0' || alternateScreen || origin) return [];
    const from = this.#firstRepainted(this.#start);
    const { row, col } = host.cursor;
    if (from.row > row) return [];
    // ED in the first column would pass for the start of a prompt of zsh's.
    const erase = from.col === 1 ? '\x1b[K\x1b[C\x1b[J' : '\x1b[J';
    // A cursor beyond the new edge would add a row.
    return host.execute(`\x1b[${from.row};${from.col}H${erase}\x1b[${row};${Math.min(col, cols)}H`);
  }

  /** The options that {@link restore} reads; empty if there is nothing to restore. */
  spell(): string {
    if (!this.#start) return this.#extent === '1' ? '' : `redraw=${this.#extent}`;
    const input = this.#input ? `;input=${this.#input.spell()}` : '';
    return `start=${this.#start.spell()}${input};redraw=${this.#extent}`;
  }

  restore(options: Options): void {
    const [start, input] = ['start', 'input'].map((name) => {
      const text = options.get(name);
      return text === undefined ? undefined : Mark.read(this.#host, text);
    });
    this.stop();
    this.#start = start;
    this.#input = input;
    this.#extent = readExtent(options, '1');
  }

  /**
   * The prompt's start or, if a line has ended since the typing began, the start of the cursor's
   * line. What lies above that may be the output of a job in the background.
   */
  #firstRepainted(start: Mark): Place {
    const onScreen = (mark: Mark | undefined): Place =>
      mark?.isOnScreen ? mark.next! : { row: 1, col: 1 };
    const first = onScreen(start);
    const isWhole = this.#extent === '1';
    if (isWhole && !this.#input) return first;
    const top = isWhole ? onScreen(this.#input).row : first.row;
    let { row } = this.#host.cursor;
    while (row > top && this.#runsOn(row - 1)) row--;
    return row > top ? { row, col: 1 } : first;
  }

  /** fish and zsh may break a long line themselves, so for them a full row counts as a wrapped one. */
  #runsOn(row: number): boolean {
    const host = this.#host;
    if (host.row(row).wrapped) return true;
    if (this.#extent !== '1') return false;
    const textAt = (place: Place): string => host.text({ from: place, to: place }).trim();
    const holdsText = (col: number): boolean => textAt({ row, col }) !== '';
    // Before a wide character they leave the last column empty.
    const mayBeWide = /[^ -~]/.test(textAt({ row: row + 1, col: 1 }));
    return holdsText(host.cols) || (mayBeWide && holdsText(host.cols - 1 || 1));
  }
}
