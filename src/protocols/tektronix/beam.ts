import { type Point, TEXT_SIZES, type TextSize, WIDTH } from './device.js';

/** The screen cannot scroll, so text that passes the bottom goes on in a second column. */
const SECOND_MARGIN = 2048;

/** Where the next mark goes, and how text moves that place along lines and columns. */
export class Beam {
  size: TextSize = TEXT_SIZES[0];
  position: Point = { x: 0, y: 0 };
  #margin = 0;

  constructor() {
    this.home();
  }

  /** Goes to the start of the top line. */
  home(): void {
    this.#margin = 0;
    this.position = { x: 0, y: (this.size.lines - 1) * this.size.height };
  }

  toMargin(): void {
    this.#setX(this.#margin);
  }

  /** Moves on by a character. Returns whether that took it to a new line. */
  forward(): boolean {
    this.#setX(this.position.x + this.size.width);
    if (this.position.x <= WIDTH) return false;
    this.down();
    this.toMargin();
    return true;
  }

  /** Moves back by a character, or from the margin to the end of the line above. */
  back(): void {
    const { width } = this.size;
    this.#setX(this.position.x - width);
    if (this.position.x >= this.#margin) return;
    this.up();
    this.#setX(Math.floor(WIDTH / width) * width);
  }

  down(): void {
    const line = Math.floor(this.position.y / this.size.height) - 1;
    if (line < 0) this.#changeColumn();
    this.#setLine(line < 0 ? this.size.lines - 1 : line);
  }

  up(): void {
    const line = Math.ceil(this.position.y / this.size.height) + 1;
    if (line >= this.size.lines) this.#changeColumn();
    this.#setLine(line >= this.size.lines ? 0 : line);
  }

  #changeColumn(): void {
    const { x } = this.position;
    this.#margin = this.#margin === 0 ? SECOND_MARGIN : 0;
    this.#setX(this.#margin + (x < SECOND_MARGIN ? x : x - SECOND_MARGIN));
  }

  #setX(x: number): void {
    this.position = { x, y: this.position.y };
  }

  /** Lines count from the bottom. */
  #setLine(line: number): void {
    this.position = { x: this.position.x, y: line * this.size.height };
  }
}
