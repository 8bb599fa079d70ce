import { concatBytes, latin1Bytes, type PointerInput } from '../../../core/index.js';
import { utf8Encoder } from '../../../text/index.js';
import { clamp } from '../../commands/context.js';
import { sendKey } from './keys.js';
import { replyCsi } from './reply.js';
import type { Xterm } from './state.js';

type Point = Pick<PointerInput, 'x' | 'y'>;

const enum Button {
  None = 3,
  Motion = 32,
  WheelUp = 64,
  WheelDown = 65,
  WheelLeft = 66,
  WheelRight = 67,
}

/** Each DOM mask with xterm's number for that button, in the order that motion reports prefer. */
const BUTTONS = [
  [1, 0],
  [4, 1],
  [2, 2],
  [8, 128],
  [16, 129],
] as const;

/** Added to a value to make it a printable character. */
const PRINTABLE = 32;

/** No wheel turns further in one event; this bounds the reports for a wrong value. */
const MAX_NOTCHES = 100;

/** Ten tenths add up to a little less than 1. */
const ROUNDING_ERROR = 1e-9;

/** The position as it is reported, from 1. A drag outside the screen stays at the edge. */
function locate({ screen, settings, modes }: Xterm, { x, y }: Point): [number, number] {
  const { cellWidth, cellHeight } = settings;
  const inPixels = modes.mouseEncoding === 'sgr-pixels';
  const along = (pixels: number, cells: number, size: number): number =>
    inPixels
      ? clamp(Math.floor(pixels) + 1, 1, Math.ceil(cells * size))
      : clamp(Math.floor(pixels / size) + 1, 1, cells);
  return [along(x, screen.cols, cellWidth), along(y, screen.rows, cellHeight)];
}

/** X10's form and mode 1005's: three characters. A value that they cannot hold is sent as 0. */
function sendCharacters(xterm: Xterm, values: number[]): void {
  const { mouseEncoding, eightBitControls } = xterm.modes;
  const isUtf8 = mouseEncoding === 'utf-8';
  const largest = isUtf8 ? 0x7ff : 0xff;
  const text = String.fromCharCode(...values.map((value) => (value > largest ? 0 : value)));
  const head = latin1Bytes(eightBitControls ? '\x9bM' : '\x1b[M');
  const tail = isUtf8 ? utf8Encoder.encode(text) : latin1Bytes(text);
  xterm.emit({ type: 'send', bytes: concatBytes([head, tail]) });
}

function sendReport(xterm: Xterm, event: PointerInput, button: number, isRelease = false): void {
  const { mouseTracking, mouseEncoding } = xterm.modes;
  const held =
    (event.shiftKey ? 4 : 0) | (event.altKey || event.metaKey ? 8 : 0) | (event.ctrlKey ? 16 : 0);
  const modifiers = mouseTracking === 'press' ? 0 : held;
  const [x, y] = locate(xterm, event);
  if (mouseEncoding === 'sgr' || mouseEncoding === 'sgr-pixels') {
    replyCsi(xterm, `<${button + modifiers};${x};${y}${isRelease ? 'm' : 'M'}`);
    return;
  }
  // The older encodings cannot say which button was released.
  const code = (isRelease ? Button.None : button) + modifiers + PRINTABLE;
  if (mouseEncoding === 'urxvt') replyCsi(xterm, `${code};${x};${y}M`);
  else sendCharacters(xterm, [code, x + PRINTABLE, y + PRINTABLE]);
}

/** One axis of a wheel. A touchpad turns it by fractions of a notch. */
class Wheel {
  #left = 0;

  /** Returns the whole notches that this turn completes. */
  turn(amount = 0): number {
    const total = clamp(this.#left + (amount || 0), -MAX_NOTCHES, MAX_NOTCHES);
    const notches = Math.trunc(total + Math.sign(total) * ROUNDING_ERROR);
    this.#left = total - notches;
    return notches;
  }
}

function sendWheel(xterm: Xterm, event: PointerInput, down: number, right: number): void {
  const { mouseTracking, alternateScroll, alternateScreen } = xterm.modes;
  if (mouseTracking === 'off' && alternateScroll && alternateScreen) {
    const key = down < 0 ? 'ArrowUp' : 'ArrowDown';
    for (let i = 0; i < Math.abs(down); i++) sendKey(xterm, { type: 'key', key });
  } else if (mouseTracking !== 'off' && mouseTracking !== 'press') {
    const vertical = down < 0 ? Button.WheelUp : Button.WheelDown;
    const sideways = right < 0 ? Button.WheelLeft : Button.WheelRight;
    for (let i = 0; i < Math.abs(down); i++) sendReport(xterm, event, vertical);
    for (let i = 0; i < Math.abs(right); i++) sendReport(xterm, event, sideways);
  }
}

function isSamePlace(xterm: Xterm, a: Point, b: Point): boolean {
  const [ax, ay] = locate(xterm, a);
  const [bx, by] = locate(xterm, b);
  return ax === bx && ay === by;
}

function sendButtons(xterm: Xterm, event: PointerInput, changed: number): void {
  const onlyPresses = xterm.modes.mouseTracking === 'press';
  for (const [mask, button] of BUTTONS) {
    const isRelease = !(event.buttons & mask);
    const isReported = !onlyPresses || (!isRelease && button < Button.None);
    if (changed & mask && isReported) sendReport(xterm, event, button, isRelease);
  }
}

function sendMotion(xterm: Xterm, event: PointerInput): void {
  const { mouseTracking } = xterm.modes;
  const held = BUTTONS.find(([mask]) => event.buttons & mask)?.[1];
  if (mouseTracking === 'motion' || (mouseTracking === 'drag' && held !== undefined)) {
    sendReport(xterm, event, Button.Motion + (held ?? Button.None));
  }
}

/** Turns the pointer's successive states into xterm's reports. */
export class Mouse {
  #last: (Point & { buttons: number }) | undefined;
  readonly #wheel = new Wheel();
  readonly #wheelX = new Wheel();

  /** Reports what has changed since the last event. A button's report carries any move with it. */
  track(xterm: Xterm, event: PointerInput): void {
    const { x, y, buttons, wheel, wheelX } = event;
    const last = this.#last;
    this.#last = { x, y, buttons };
    const down = this.#wheel.turn(wheel);
    const right = this.#wheelX.turn(wheelX);
    sendWheel(xterm, event, down, right);
    if (xterm.modes.mouseTracking === 'off') return;

    const changed = buttons ^ (last?.buttons ?? 0);
    // A first event that only begins a notch is no move.
    const hasMoved = last ? !isSamePlace(xterm, last, event) : !wheel && !wheelX;
    if (changed) sendButtons(xterm, event, changed);
    else if (hasMoved && !down && !right) sendMotion(xterm, event);
  }
}
