import { type CharacterCell, inCell } from '../output.js';
import { directionOf, type Pen } from '../pen.js';
import type { Point } from '../screen.js';
import type { Lettering } from '../state.js';
import type { Command } from '../syntax.js';
import { checkOption, skip, within } from './write.js';

const MAX_SIZE = 16;
const MAX_HEIGHT = 256;
const ANGLE_STEP = 45;

/** The cell of a standard size, in pixels. */
function cellOfSize(size: number): { width: number; height: number } {
  return size < 2 ? { width: 9, height: 10 + 10 * size } : { width: 9 * size, height: 15 * size };
}

/** `T`: text, and its options. */
export class Text implements Command {
  readonly #pen: Pen;
  /** Where CR goes, in the screen's pixels. */
  #margin: Point;
  /** In one pair of parentheses, a second direction turns only the characters. */
  #hasDirection = false;

  constructor(pen: Pen) {
    this.#pen = pen;
    this.#margin = pen.pixel;
  }

  option(path: string): void {
    const { state } = this.#pen;
    if (path === 'B') state.savedLettering = state.lettering;
    else if (path === 'E') state.lettering = state.savedLettering ?? state.lettering;
    else checkOption(this.#pen, 'T', path, 'SHDAI');
  }

  number(path: string, value: number): void {
    if (path === 'S') {
      this.#set({ size: within(value, 0, MAX_SIZE), height: undefined, advance: undefined });
    } else if (path === 'H') this.#set({ height: within(value, 1, MAX_HEIGHT) });
    else if (path === 'D') this.#turn(value);
    else if (path === 'A' && value) skip(this.#pen, 'another alphabet');
    else if (path === 'I' && value) skip(this.#pen, 'the slant of text');
  }

  point(path: string, text: string): void {
    if (path === 'S') skip(this.#pen, 'the option T(S[…])');
    const advance = !path && this.#pen.resolve(text, { x: 0, y: 0 });
    if (advance) this.#set({ advance });
  }

  /** Half a cell, for superscripts and subscripts. */
  pixelVector(direction: number): void {
    const cell = this.#cell;
    const { x, y } = directionOf(direction);
    this.#moveTo(inCell(cell, (x * cell.width) / 2, (y * cell.height) / 2));
  }

  character(path: string, character: string): void {
    if (path) return;
    const cell = this.#cell;
    if (character === '\r') this.#moveTo(this.#margin);
    else if (character === '\n') {
      this.#margin = inCell({ ...cell, origin: this.#margin }, 0, cell.height);
      this.#moveTo(inCell(cell, 0, cell.height));
    } else if (character === '\b') this.#advance(cell, -1);
    else if (character === '\t') this.#advance(cell, 1);
    else if (!/\p{Cc}/u.test(character)) {
      this.#pen.type(character, cell);
      this.#advance(cell, 1);
    }
  }

  close(path: string): void {
    if (!path) this.#hasDirection = false;
  }

  get #cell(): CharacterCell {
    const { size, height: tens, angle } = this.#pen.state.lettering;
    const { width, height } = cellOfSize(size);
    const origin = this.#pen.pixel;
    return { origin, width, height: tens ? tens * 10 : height, angle: (angle * Math.PI) / 180 };
  }

  #turn(degrees: number): void {
    const angle = (((Math.round(degrees / ANGLE_STEP) * ANGLE_STEP) % 360) + 360) % 360;
    if (!this.#hasDirection) this.#set({ angle });
    else if (angle !== this.#pen.state.lettering.angle) skip(this.#pen, 'the tilt of characters');
    this.#hasDirection = true;
  }

  #advance(cell: CharacterCell, sense: 1 | -1): void {
    const { position, lettering } = this.#pen.state;
    const { advance } = lettering;
    if (!advance) this.#moveTo(inCell(cell, sense * cell.width, 0));
    else this.#pen.moveTo({ x: position.x + sense * advance.x, y: position.y + sense * advance.y });
  }

  #moveTo(pixel: Point): void {
    this.#pen.moveTo(this.#pen.scale.fromScreen(pixel));
  }

  #set(change: Partial<Lettering>): void {
    const { state } = this.#pen;
    state.lettering = { ...state.lettering, ...change };
  }
}
