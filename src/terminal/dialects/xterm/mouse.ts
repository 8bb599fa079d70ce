import { latin1Bytes } from '../../../support/bytes.js';
import type { PointerInput } from '../../../events/index.js';
import { utf8Encoder } from '../../../tokenizer/encoding.js';
import { clamp } from '../../commands/context.js';
import { sendKey } from './keys.js';
import { replyCsi } from './reply.js';
import type { Xterm } from './state.js';

const enum Button {
  None = 3,
  Motion = 32,
  WheelUp = 64,
  WheelDown = 65,
}

/** Each DOM mask with xterm's number for that button, in the order that motion reports prefer. */
const BUTTONS = [
  [1, 0],
  [4, 1],
  [2, 2],
  [8, 128],
  [16, 129],
] as const;

/** No wheel turns further in one event; this bounds the reports for a wrong value. */
const MAX_NOTCHES = 100;

/** The position as it is reported, from 1. A drag outside the screen stays at the edge. */
function locate(
  { screen, settings, modes }: Xterm,
  { x, y }: { x: number; y: number },
): [number, number] {
  const { cellWidth, cellHeight } = settings;
  const inPixels = modes.mouseEncoding === 'sgr-pixels';
  const along = (pixels: number, cells: number, size: number): number =>
    inPixels
      ? clamp(Math.floor(pixels) + 1, 1, Math.ceil(cells * size))
      : clamp(Math.floor(pixels / size) + 1, 1, cells);
  return [along(x, screen.cols, cellWidth), along(y, screen.rows, cellHeight)];
}

function sendReport(xterm: Xterm, event: PointerInput, button: number, isRelease = false): void {
  const { mouseTracking, mouseEncoding, eightBitControls } = xterm.modes;
  const held =
    (event.shiftKey ? 4 : 0) | (event.altKey || event.metaKey ? 8 : 0) | (event.ctrlKey ? 16 : 0);
  const modifiers = mouseTracking === 'press' ? 0 : held;
  const [x, y] = locate(xterm, event);
  // Only the SGR encodings can say which button was released.
  const code = 32 + (isRelease ? Button.None : button) + modifiers;
  if (mouseEncoding === 'sgr' || mouseEncoding === 'sgr-pixels') {
    replyCsi(xterm, `<${button + modifiers};${x};${y}${isRelease ? 'm' : 'M'}`);
  } else if (mouseEncoding === 'urxvt') replyCsi(xterm, `${code};${x};${y}M`);
  else {
    const isUtf8 = mouseEncoding === 'utf-8';
    // A position that the encoding cannot hold is sent as 0.
    const values = [code, x + 32, y + 32].map((value) =>
      value > (isUtf8 ? 0x7ff : 0xff) ? 0 : value,
    );
    const text = String.fromCharCode(...values);
    const head = latin1Bytes(eightBitControls ? '\x9bM' : '\x1b[M');
    xterm.emit({
      type: 'send',
      bytes: Uint8Array.of(...head, ...(isUtf8 ? utf8Encoder.encode(text) : values)),
    });
  }
}

function sendWheel(xterm: Xterm, event: PointerInput): void {
  const { modes } = xterm;
  const notches = clamp(Math.round(event.wheel ?? 0), -MAX_NOTCHES, MAX_NOTCHES);
  for (let i = 0; i < Math.abs(notches); i++) {
    if (modes.mouseTracking === 'off' && modes.alternateScroll && modes.alternateScreen) {
      sendKey(xterm, { type: 'key', key: notches < 0 ? 'ArrowUp' : 'ArrowDown' });
    } else if (modes.mouseTracking !== 'off' && modes.mouseTracking !== 'press') {
      sendReport(xterm, event, notches < 0 ? Button.WheelUp : Button.WheelDown);
    }
  }
}

/** Reports what has changed since the last event. A button's report carries any move with it. */
export function trackMouse(xterm: Xterm, event: PointerInput): void {
  const { x, y, buttons } = event;
  const tracking = xterm.modes.mouseTracking;
  const last = xterm.pointer;
  const changed = buttons ^ (last?.buttons ?? 0);
  xterm.pointer = { x, y, buttons };
  sendWheel(xterm, event);
  if (tracking === 'off') return;
  for (const [mask, button] of BUTTONS) {
    const isRelease = !(buttons & mask);
    const isReported = tracking !== 'press' || (!isRelease && button < Button.None);
    if (changed & mask && isReported) sendReport(xterm, event, button, isRelease);
  }
  const held = BUTTONS.find(([mask]) => buttons & mask)?.[1];
  const reportsMotion = tracking === 'motion' || (tracking === 'drag' && held !== undefined);
  const hasMoved = !last || String(locate(xterm, last)) !== String(locate(xterm, event));
  if (reportsMotion && hasMoved && !changed && !event.wheel) {
    sendReport(xterm, event, Button.Motion + (held ?? Button.None));
  }
}
