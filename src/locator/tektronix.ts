import type { Model } from './model.js';
import { GIN_TERMINATORS } from './options.js';
import { clamp, screenSize } from './pointer.js';

const enum Screen {
  Width = 1024,
  Height = 780,
}

/** Ten bits as two printable characters, the high five first. */
const spell = (value: number): string => String.fromCharCode(32 + (value >> 5), 32 + (value & 31));

/** The position of a GIN report: x, then y, which grows upward, then the terminator. */
export function ginPosition(model: Model): string {
  const [x, y] = clamp(model);
  const [width, height] = screenSize(model);
  return (
    spell((x * Screen.Width) / width) +
    spell(Screen.Height - 1 - Math.floor((y * Screen.Height) / height)) +
    '\r\x04'.slice(0, GIN_TERMINATORS.indexOf(model.settings.ginTerminator))
  );
}

/** As in xterm: a press is `l`, `m` or `r` with bit 7 set, and Shift makes it a capital. */
export function ginButton(transition: number, shiftKey: boolean | undefined): string | undefined {
  return (shiftKey ? '\xcc\xcd\xd2' : '\xec\xed\xf2')[transition / 2];
}
