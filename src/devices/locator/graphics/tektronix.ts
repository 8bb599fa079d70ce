// The reports of Tektronix GIN mode.
import { REPORTED_SIZE, spellPosition } from '../../../protocols/tektronix/index.js';
import type { Pixel } from '../hardware/display.js';
import type { Settings } from '../options.js';
import type { Transition } from '../wire.js';

const TERMINATORS = { none: '', cr: '\r', 'cr-eot': '\r\x04' };

/** The position of a GIN report: x, then y, which grows upward, then the terminator. */
export function ginPosition(
  { x, y }: Pixel,
  { width, height }: { width: number; height: number },
  terminator: Settings['ginTerminator'],
): string {
  const across = Math.floor((x * REPORTED_SIZE.width) / width);
  const down = Math.floor((y * REPORTED_SIZE.height) / height);
  return spellPosition(across, REPORTED_SIZE.height - 1 - down) + TERMINATORS[terminator];
}

/** As in xterm: a press is `l`, `m` or `r` with bit 7 set, and Shift makes it a capital. */
export function ginButton({ button, isDown }: Transition, shiftKey = false): string | undefined {
  return isDown ? (shiftKey ? '\xcc\xcd\xd2' : '\xec\xed\xf2')[button] : undefined;
}
