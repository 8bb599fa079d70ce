import type { ExtensionHost, Place, TextRange } from '../../core/index.js';
import { isBefore, Mark, nextCell, stepBack } from './mark.js';

/**
 * A command of the shell. Its properties are live: each range is where that text now lies on the
 * main screen, and is `undefined` while it is empty or unmarked, and once it is gone.
 */
export interface ShellCommand {
  /** It is being typed, has been entered, or has ended. */
  readonly state: 'editing' | 'running' | 'finished';
  /** With the input, if the shell does not mark where that starts. */
  readonly prompt: TextRange | undefined;
  /** Known once the command has been entered. */
  readonly input: TextRange | undefined;
  /** While the command runs, up to the cursor. */
  readonly output: TextRange | undefined;
  /** The start of the output has left the scrollback, so `output` is only the rest. */
  readonly isOutputCut: boolean;
  /** If the shell gave one. */
  readonly exitStatus: number | undefined;
  /** The command as the shell read it, if it gave that as `cmdline_url` or by `OSC 633 ; E`. */
  readonly commandLine: string | undefined;
}

/** The marks of a command in their order: the starts of the prompt, input and output, and the end. */
export const LETTERS = ['A', 'B', 'C', 'D'] as const;
export type Letter = (typeof LETTERS)[number];

export class Command implements ShellCommand {
  exitStatus: number | undefined = undefined;
  commandLine: string | undefined = undefined;
  readonly #host: ExtensionHost;
  readonly #marks = new Map<Letter, Mark>();
  readonly #oldest: () => Command | undefined;

  /** `oldest` gives the first command of which anything is left. */
  constructor(host: ExtensionHost, oldest: () => Command | undefined) {
    this.#host = host;
    this.#oldest = oldest;
  }

  get state(): ShellCommand['state'] {
    if (this.#marks.has('D')) return 'finished';
    return this.#marks.has('C') ? 'running' : 'editing';
  }

  get prompt(): TextRange | undefined {
    return this.#range(this.#place('A'), this.#place(this.#marks.has('B') ? 'B' : 'C'));
  }

  get input(): TextRange | undefined {
    return this.#range(this.#place('B'), this.#place('C'));
  }

  get output(): TextRange | undefined {
    const top = (): Place => ({ row: 1 - this.#host.mainScreen.scrollbackRows, col: 1 });
    return this.#range(this.isOutputCut ? top() : this.#place('C'), this.#end());
  }

  get isOutputCut(): boolean {
    if (this.state === 'editing' || this.#place('A') || this.#place('C')) return false;
    return this.#oldest() === this;
  }

  /** Whether it has ended, and all its rows have left. */
  get isGone(): boolean {
    return this.state === 'finished' && !LETTERS.some((letter) => this.#place(letter));
  }

  /** Like {@link isGone}, but it never reads the scrollback, and so may be late to tell. */
  get isKnownGone(): boolean {
    return this.state === 'finished' && [...this.#marks.values()].every((mark) => mark.isKnownGone);
  }

  getMark(letter: Letter): Mark | undefined {
    return this.#marks.get(letter);
  }

  setMark(letter: Letter, mark: Mark | undefined): void {
    this.#marks.get(letter)?.release();
    if (mark) this.#marks.set(letter, mark);
    else this.#marks.delete(letter);
  }

  /** Moves the marks that lie beyond a cell of the screen back to it. */
  endAt(place: Place): void {
    for (const [letter, mark] of this.#marks) {
      if (mark.isOnScreen && isBefore(place, mark.next!))
        this.setMark(letter, new Mark(this.#host, place));
    }
  }

  release(): void {
    for (const mark of this.#marks.values()) mark.release();
  }

  #place(letter: Letter): Place | undefined {
    return this.#marks.get(letter)?.next;
  }

  #end(): Place | undefined {
    const host = this.#host;
    if (this.state !== 'running') return this.#place('D');
    // The main screen's cursor is not known behind the alternate one.
    return host.modes.alternateScreen ? { row: host.rows + 1, col: 1 } : nextCell(host);
  }

  /** `end` is excluded. */
  #range(from: Place | undefined, end: Place | undefined): TextRange | undefined {
    if (!from || !end || !isBefore(from, end)) return undefined;
    return { from, to: stepBack(end, this.#host.cols) };
  }
}
