// A progress display goes back over its lines again and again, and its old frames are no loss.
// A stray move goes back once, and what it draws over is.

/** So many returns to the same lines show a display. */
const MIN_FRAMES = 5;

/** Finds the finished lines that were drawn over by something other than a display. */
export class Redraws {
  readonly #onLoss: (lineNumber: number) => void;
  /** The lowest line from which the cursor has gone back to the present group of lines. */
  #bottom = 0;
  #frames = 0;
  #firstLost = 0;
  /** A display may erase itself a line at a time, which is still one return. */
  hasPrinted = true;

  constructor(onLoss: (lineNumber: number) => void) {
    this.#onLoss = onLoss;
  }

  /** Whether a loss would tell anything new. */
  get isWatching(): boolean {
    return !this.#firstLost && this.#frames < MIN_FRAMES;
  }

  /** A line editor's menus and suggestions are a display from their first frame. */
  goBack(from: number, to: number, isEditing: boolean): void {
    if (to > this.#bottom && this.hasPrinted) this.#settle();
    if (this.hasPrinted) this.#frames++;
    if (isEditing) this.#frames = MIN_FRAMES;
    this.hasPrinted = false;
    this.#bottom = Math.max(this.#bottom, from);
  }

  lose(lineNumber: number): void {
    this.#firstLost ||= lineNumber;
  }

  end(): void {
    this.#settle();
  }

  #settle(): void {
    if (this.#firstLost && this.#frames < MIN_FRAMES) this.#onLoss(this.#firstLost);
    this.#frames = this.#firstLost = 0;
  }
}
