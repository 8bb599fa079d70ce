// The reports of Tektronix GIN mode.
import type { Pixel } from '../hardware/display.js';
import type { Settings } from '../options.js';
import type { Transition } from '../wire.js';

const WIDTH = 1024;
const HEIGHT = 780;

const TERMINATORS = { none: '', cr: '\r', 'cr-eot': '\r\x04' };

/** Ten bits as two printable characters, the high five first. */
function spell(value: number): string {
  return String.fromCharCode(0x20 + Math.floor(value / 32), 0x20 + (value % 32));
}

/** The position of a GIN report: x, then y, which grows upward, then the terminator. */
export function ginPosition(
  { x, y }: Pixel,
  { width, height }: { width: number; height: number },
  terminator: Settings['ginTerminator'],
): string {
  return (
    spell(Math.floor((x * WIDTH) / width)) +
    spell(HEIGHT - 1 - Math.floor((y * HEIGHT) / height)) +
    TERMINATORS[terminator]
  );
}

/** As in xterm: a press is `l`, `m` or `r` with bit 7 set, and Shift makes it a capital. */
export function ginButton({ button, isDown }: Transition, shiftKey = false): string {
  return isDown ? (shiftKey ? '\xcc\xcd\xd2' : '\xec\xed\xf2').charAt(button) : '';
}
