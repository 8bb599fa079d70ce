// A full-screen program takes its screen away when it leaves. To show it, playing must stop just
// before that, which is known only once nothing better has come.
import type { ScreenSize, Stretch } from '../output/index.js';
import { FAREWELL_LENGTH, frameEnd, linesWithText, SAMPLE_LENGTH } from './screens.js';

/** Output, or a new size. */
export type Change = string | ScreenSize;

/** Characters of a program that gather before they are played. */
const BATCH_LENGTH = 1 << 16;
/** What a resize counts as, among characters that are held. */
const RESIZE_COST = 64;

/** Passes changes on, but for those after the last frame of the latest full-screen program. */
export class LastFrame {
  /** Whether a session with a shell around its programs is played to its end. */
  readonly #prefersShell: boolean;
  readonly #play: (change: Change) => void;
  /** The start of what was sent to the main screen. */
  #outside = '';
  /** The end of what the running program has sent, which may turn out to be its tidying up. */
  #tail = '';
  /** All since the last frame; absent while there is no such frame to stop at. */
  #held: Change[] | undefined;
  #heldLength = 0;
  #isRunning = false;

  constructor(prefersShell: boolean, play: (change: Change) => void) {
    this.#prefersShell = prefersShell;
    this.#play = play;
  }

  write({ text, isAlternate }: Stretch): void {
    const hasLeft = this.#isRunning && !isAlternate;
    this.#isRunning = isAlternate;
    if (isAlternate) {
      this.#releaseHeld();
      this.#tail += text;
      if (this.#tail.length > BATCH_LENGTH) this.#releaseTail(this.#tail.length - FAREWELL_LENGTH);
      return;
    }
    if (hasLeft) {
      this.#releaseTail(frameEnd(this.#tail));
      [this.#held, this.#heldLength, this.#tail] = [[this.#tail], 0, ''];
    }
    if (this.#outside.length < SAMPLE_LENGTH) this.#outside += text;
    this.#pass(text, text.length);
  }

  resize(size: ScreenSize): void {
    this.#releaseTail(this.#tail.length);
    this.#pass(size, RESIZE_COST);
  }

  /** Returns the number of lines around the program, if a program is what the screen now shows. */
  end(): number | undefined {
    const around = linesWithText(this.#outside).length;
    this.#releaseTail(this.#tail.length);
    if (this.#prefersShell && around) this.#releaseHeld();
    return this.#isRunning || this.#held ? around : undefined;
  }

  #pass(change: Change, cost: number): void {
    if (this.#held && this.#heldLength > SAMPLE_LENGTH && this.#prefersShell) this.#releaseHeld();
    if (!this.#held) this.#play(change);
    // Past this, the main screen's text is dropped. Only a later program could show, and it hides that.
    else if (this.#heldLength <= SAMPLE_LENGTH) this.#held.push(change);
    this.#heldLength += cost;
  }

  #releaseHeld(): void {
    this.#held?.forEach(this.#play);
    this.#held = undefined;
  }

  #releaseTail(length: number): void {
    this.#play(this.#tail.slice(0, length));
    this.#tail = this.#tail.slice(length);
  }
}
