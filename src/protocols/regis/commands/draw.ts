// `P`, `V` and `C`.
import { arcPoints, stretchPoints, turn } from '../curves.js';
import type { Pen } from '../pen.js';
import type { Point } from '../screen.js';
import type { Command } from '../syntax.js';
import { checkOption } from './write.js';

/** Of `(B)` and `(S)`, as on a VT340. */
const STACK_DEPTH = 16;
const WHOLE_TURN = 360;

/** `P` moves to each point, and `V` draws to it. */
export class Travel implements Command {
  readonly #pen: Pen;
  readonly #letter: 'P' | 'V';

  constructor(pen: Pen, letter: 'P' | 'V') {
    this.#pen = pen;
    this.#letter = letter;
  }

  option(path: string): void {
    const { state } = this.#pen;
    if (path === 'E') {
      this.#goTo(state.stack.at(-1));
      state.stack = state.stack.slice(0, -1);
    } else if (path !== 'B' && path !== 'S') checkOption(this.#pen, this.#letter, path, '');
    else if (state.stack.length < STACK_DEPTH) {
      state.stack = [...state.stack, path === 'B' ? state.position : undefined];
    } else this.#pen.complain('regis-too-large', `over ${STACK_DEPTH} positions are saved`);
  }

  point(path: string, text: string): void {
    if (!path) this.#goTo(this.#pen.resolve(text));
  }

  pixelVector(direction: number): void {
    this.#goTo(this.#pen.step(direction));
  }

  #goTo(point: Point | undefined): void {
    if (!point) return;
    if (this.#letter === 'V') this.#pen.lineTo(point);
    else this.#pen.moveTo(point);
  }
}

/** A curve is drawn as its points arrive, so only those at its two ends are kept. */
interface Curve {
  /** Where a closed curve began. */
  start: Point | undefined;
  first: Point[];
  last: Point[];
}

/** `C`: circles, arcs, and curves through points. */
export class Curves implements Command {
  readonly #pen: Pen;
  #degrees = WHOLE_TURN;
  #isAroundPoint = false;
  #curve: Curve | undefined;

  constructor(pen: Pen) {
    this.#pen = pen;
  }

  option(path: string): void {
    if (path === 'C') this.#isAroundPoint = true;
    else if (path === 'A') this.#degrees = WHOLE_TURN;
    else if (path === 'E') this.end();
    else if (path === 'B' || path === 'S') {
      this.end();
      const { state, pixel } = this.#pen;
      const start = path === 'B' ? state.position : undefined;
      this.#curve = { start, first: [pixel], last: [pixel] };
    } else checkOption(this.#pen, 'C', path, '');
  }

  number(path: string, value: number): void {
    if (path === 'A') this.#degrees = Math.max(-WHOLE_TURN, Math.min(value, WHOLE_TURN));
  }

  point(path: string, text: string): void {
    const point = !path && this.#pen.resolve(text);
    if (point) this.#take(point);
  }

  pixelVector(direction: number): void {
    this.#take(this.#pen.step(direction));
  }

  /** A closed curve goes on through its first three points, which gives its last three stretches. */
  end(): void {
    const curve = this.#curve;
    this.#curve = undefined;
    if (!curve?.start) return;
    const { first, start } = curve;
    for (let i = 0; i < 3; i++) this.#extend(curve, first[i % first.length]!);
    this.#pen.moveTo(start);
  }

  #take(point: Point): void {
    const pen = this.#pen;
    const pixel = pen.scale.toScreen(point);
    if (this.#curve) {
      pen.moveTo(point);
      if (this.#curve.first.length < 3) this.#curve.first.push(pixel);
      this.#extend(this.#curve, pixel);
    } else if (this.#isAroundPoint) {
      this.#arc(pixel, pen.pixel);
      const end = turn(pixel, pen.pixel, this.#degrees);
      if (this.#degrees % WHOLE_TURN) pen.moveTo(pen.scale.fromScreen(end));
    } else this.#arc(pen.pixel, pixel);
  }

  #arc(centre: Point, start: Point): void {
    if (this.#pen.mayWork()) this.#pen.trace(arcPoints(centre, start, this.#degrees));
  }

  #extend({ last }: Curve, pixel: Point): void {
    if (last.length === 3) this.#pen.trace(stretchPoints(last.shift()!, last[0]!, last[1]!, pixel));
    last.push(pixel);
  }
}
