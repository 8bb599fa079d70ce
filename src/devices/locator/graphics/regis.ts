// As much of ReGIS as graphics input needs: the request, the coordinates to answer in, the style
// of the cursor, and the output position, where a rubber band is anchored.
import type { Pixel } from '../hardware/display.js';
import type { LocatorCursor } from '../types.js';
import { type RegisHandler, RegisSyntax } from './regis-syntax.js';

/** In user coordinates. */
interface Point {
  readonly x: number;
  readonly y: number;
}

/** What lasts from one ReGIS string to the next. A request is answered as this stood at the time. */
export interface RegisState {
  /** The corners of the screen, from `S(A[x,y][x,y])`. */
  readonly topLeft: Point;
  readonly bottomRight: Point;
  /** From `S(C(In))`. */
  readonly cursorStyle: number;
  /** The output position. */
  readonly at: Point;
  /** The length of a pixel vector, from `W(Mn)`. */
  readonly multiplier: number;
}

export const INITIAL_REGIS: RegisState = {
  topLeft: { x: 0, y: 0 },
  bottomRight: { x: 799, y: 479 },
  cursorStyle: 0,
  at: { x: 0, y: 0 },
  multiplier: 1,
};

/** Far beyond any terminal's range, and small enough for a report without an exponent. */
const MAX_COORDINATE = 1e15;

/** Of `(B)` and `(S)`, as on a VT340. */
const MAX_SAVED_POSITIONS = 16;

const RUBBER_BANDS: Readonly<Partial<Record<number, 'line' | 'rectangle'>>> = {
  3: 'line',
  4: 'rectangle',
};

const isInRange = ({ x, y }: Point): boolean =>
  Math.max(Math.abs(x), Math.abs(y)) <= MAX_COORDINATE;

/** `[x,y]`: a signed value is relative to `from`, and an omitted one stays. */
function resolve(text: string, from: Point): Point {
  const [x = '', y = ''] = text.split(',');
  const axis = (value: string, old: number): number =>
    value === '' || /^[+-]/.test(value) ? old + Number(value) : Number(value);
  return { x: axis(x, from.x), y: axis(y, from.y) };
}

/** Follows one ReGIS string. */
export class RegisReader implements RegisHandler {
  state: RegisState;
  readonly #syntax = new RegisSyntax(this);
  readonly #onRequest: (state: RegisState) => void;
  /** The digits of the present option. */
  #number = '';
  #firstCorner: Point | undefined;
  /** What `(E)` goes back to; nothing for an `(S)`. */
  readonly #saved: (Point | undefined)[] = [];
  /** The options of the present command. */
  #options: { multiplier?: number; arc?: number; aroundPoint?: boolean; isCurve?: boolean } = {};

  constructor(state: RegisState, onRequest: (state: RegisState) => void) {
    this.state = state;
    this.#onRequest = onRequest;
  }

  write(text: string): void {
    this.#syntax.write(text);
  }

  letter(path: string): void {
    this.#number = '';
    this.#firstCorner = undefined;
    if (path.length === 1) this.#options = {};
    else if (path === 'RPI') this.#onRequest(this.state);
    else if (path === 'SCI') this.#change({ cursorStyle: 0 });
    else if (path === 'CC') this.#options.aroundPoint = true;
    else if (/^[PVC][BSE]$/.test(path)) this.#saveOrRestore(path.charAt(1));
  }

  digit(path: string, character: string): void {
    if (path === 'P' || path === 'V') {
      if (/[0-7]/.test(character)) this.#step(Number(character));
      return;
    }
    if (this.#number.length < 15) this.#number += character;
    const value = Number(this.#number);
    if (Number.isNaN(value)) return;
    if (path === 'SCI') this.#change({ cursorStyle: Math.trunc(value) });
    else if (path === 'WM') this.#change({ multiplier: Math.trunc(value) });
    else if (path === 'PWM' || path === 'VWM') this.#options.multiplier = value;
    else if (path === 'CA') this.#options.arc = value;
  }

  position(path: string, text: string): void {
    if (path === 'SA') this.#addCorner(text);
    else if (path === 'P' || path === 'V') this.#moveTo(resolve(text, this.state.at));
    else if (path === 'C') this.#curveTo(resolve(text, this.state.at));
  }

  #change(change: Partial<RegisState>): void {
    this.state = { ...this.state, ...change };
  }

  #moveTo(at: Point | undefined): void {
    if (at && isInRange(at)) this.#change({ at });
  }

  #addCorner(text: string): void {
    const [x = NaN, y = NaN] = text.split(',').map(Number);
    const topLeft = this.#firstCorner;
    if (!topLeft) this.#firstCorner = { x, y };
    else if (isInRange(topLeft) && isInRange({ x, y })) {
      this.#change({ topLeft, bottomRight: { x, y } });
    }
  }

  #saveOrRestore(option: string): void {
    this.#options.isCurve = option !== 'E';
    if (option === 'E') this.#moveTo(this.#saved.pop());
    else if (this.#saved.length < MAX_SAVED_POSITIONS) {
      this.#saved.push(option === 'B' ? this.state.at : undefined);
    }
  }

  /** A pixel vector: 0 is to the right, and each further one an eighth of a turn anticlockwise. */
  #step(direction: number): void {
    const { at, multiplier } = this.state;
    const length = this.#options.multiplier ?? multiplier;
    const angle = (direction * Math.PI) / 4;
    const { right, down } = axesOf(this.state);
    this.#moveTo({
      x: at.x + Math.round(Math.cos(angle)) * length * right,
      y: at.y - Math.round(Math.sin(angle)) * length * down,
    });
  }

  /** A circle leaves the position alone, and so does an arc around it. */
  #curveTo(point: Point): void {
    const { isCurve, arc, aroundPoint } = this.#options;
    if (isCurve) this.#moveTo(point);
    else if (aroundPoint && arc !== undefined) {
      const { right, down } = axesOf(this.state);
      const angle = (Math.max(-360, Math.min(arc, 360)) * Math.PI * right * down) / 180;
      const [dx, dy] = [this.state.at.x - point.x, this.state.at.y - point.y];
      this.#moveTo({
        x: point.x + dx * Math.cos(angle) + dy * Math.sin(angle),
        y: point.y - dx * Math.sin(angle) + dy * Math.cos(angle),
      });
    }
  }
}

/** 1 where user coordinates grow to the right and downward, and -1 where they shrink. */
function axesOf({ topLeft, bottomRight }: RegisState): { right: number; down: number } {
  return { right: bottomRight.x < topLeft.x ? -1 : 1, down: bottomRight.y < topLeft.y ? -1 : 1 };
}

interface Size {
  width: number;
  height: number;
}

/** `[x,y]` in user coordinates, and CR. */
export function regisPosition({ x, y }: Pixel, size: Size, state: RegisState): string {
  const toUser = (pixel: number, pixels: number, first: number, last: number): number => {
    const exact = first + (pixel * (last - first)) / Math.max(pixels - 1, 1);
    // Over a short span, whole numbers would be too coarse.
    return Number(exact.toFixed(Math.abs(last - first) < 100 ? 4 : 0));
  };
  const { topLeft, bottomRight } = state;
  const userX = toUser(x, size.width, topLeft.x, bottomRight.x);
  const userY = toUser(y, size.height, topLeft.y, bottomRight.y);
  return `[${userX},${userY}]\r`;
}

/** The rubber band that the cursor's style asks for, if any. */
export function rubberBandOf(state: RegisState, size: Size): LocatorCursor['rubberBand'] {
  const { cursorStyle, at, topLeft, bottomRight } = state;
  const shape = RUBBER_BANDS[cursorStyle];
  if (!shape) return undefined;
  const toPixel = (user: number, pixels: number, first: number, last: number): number =>
    // Adding 0 turns -0 into 0.
    first === last ? 0 : Math.round(((user - first) * (pixels - 1)) / (last - first)) + 0;
  const x = toPixel(at.x, size.width, topLeft.x, bottomRight.x);
  const y = toPixel(at.y, size.height, topLeft.y, bottomRight.y);
  return { shape, anchor: { x, y } };
}

/** The commands that bring any reader to this state. */
export function spellRegis(state: RegisState): string {
  const { topLeft, bottomRight, cursorStyle, at, multiplier } = state;
  const spell = ({ x, y }: Point): string => `[${x},${y}]`;
  // A sign makes a position relative, so it is given from the origin.
  const screen = `S(A${spell(topLeft)}${spell(bottomRight)},C(I${cursorStyle}))`;
  return `${screen}W(M${multiplier})P[0,0]${spell(at)}`;
}
