import { ColorReader } from '../colors.js';
import type { Pen } from '../pen.js';
import { isInRange, type Point, Scale } from '../screen.js';
import type { Command } from '../syntax.js';
import { checkOption, skip, toRegister, within } from './write.js';

const MAX_CURSOR_STYLE = 255;

/** `S`: the background, erasing, coordinates, the colour map and the input cursor. */
export class ScreenControl implements Command {
  readonly #pen: Pen;
  readonly #color = new ColorReader();
  #firstCorner: Point | undefined;
  /** The register that `M` last named. */
  #register: number | undefined;

  constructor(pen: Pen) {
    this.#pen = pen;
  }

  option(path: string): void {
    if (path === 'E') this.#erase();
    else if (path === 'A') this.#firstCorner = undefined;
    else if (path === 'CI') this.#pen.state.cursorStyle = 0;
    else if (/^[IM].$/.test(path)) this.#color.letter(path.charAt(1));
    // Printing (H) and delays (T) change no picture.
    else checkOption(this.#pen, 'S', path, 'IMCHT');
  }

  number(path: string, value: number): void {
    const { state } = this.#pen;
    if (path === 'I') state.background = toRegister(value);
    else if (path === 'M') this.#register = toRegister(value);
    else if (path === 'CI') state.cursorStyle = within(value, 0, MAX_CURSOR_STYLE);
    else if (/^[IM].$/.test(path)) this.#color.number(path.charAt(1), value);
  }

  point(path: string, text: string): void {
    if (path === 'A') this.#addCorner(text);
    else if (!path) skip(this.#pen, 'scrolling');
  }

  pixelVector(): void {
    skip(this.#pen, 'scrolling');
  }

  close(path: string): void {
    const named = (path === 'I' || path === 'M') && this.#color.take();
    if (!named) return;
    const pen = this.#pen;
    if (path === 'I') pen.state.background = pen.registerFor(named.color);
    else if (this.#register !== undefined) pen.defineRegister(this.#register, named);
  }

  #erase(): void {
    this.#pen.erase();
    this.#pen.control({ shading: undefined }, true);
    this.#pen.state.stack = [];
  }

  /** Here a sign does not make a number relative. */
  #addCorner(text: string): void {
    const pen = this.#pen;
    const [x = NaN, y = NaN] = text.split(',').map(Number);
    const topLeft = this.#firstCorner;
    if (!topLeft) this.#firstCorner = { x, y };
    else if (isInRange(topLeft) && isInRange({ x, y })) {
      pen.state.addressing = { topLeft, bottomRight: { x, y } };
      pen.scale = new Scale(pen.state.addressing);
    } else pen.complain('invalid-regis', 'a corner of S(A) is not a pair of numbers in range');
  }
}
