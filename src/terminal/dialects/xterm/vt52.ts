// What VT52 mode needs beyond the ordinary commands.
import type { Sequence } from '../../../protocols/tokenizer/index.js';
import { DEFAULT_CHARSETS, setCharsets, VT52_CHARSETS } from '../../commands/vt/charsets.js';
import { moveWithinBounds, originX, originY } from '../../commands/vt/cursor.js';
import type { Xterm } from './state.js';

export function switchVt52(xterm: Xterm, on: boolean): void {
  xterm.modes.vt52 = on;
  xterm.modes.eightBitControls = false;
  xterm.state.address = undefined;
  xterm.selectCommands();
  setCharsets(xterm, DEFAULT_CHARSETS);
}

/** `ESC <`: leaves VT52 mode, for the level of a VT100. */
export function leaveVt52(xterm: Xterm): void {
  switchVt52(xterm, false);
  xterm.modes.level = 1;
}

/** `ESC F` and `ESC G`: select the VT52's graphics characters, and ASCII. */
export function selectGraphics(xterm: Xterm, { final }: Sequence): void {
  setCharsets(xterm, final === 'F' ? VT52_CHARSETS : DEFAULT_CHARSETS);
}

/** `ESC Z`: replies as a VT100 in VT52 mode. */
export function identify(xterm: Xterm): void {
  xterm.send('\x1b/Z');
}

/** `ESC Y row col`: moves to a position. Each is one character, and a space is the first. */
export function startAddress(xterm: Xterm): void {
  xterm.state.address = [];
}

export function continueAddress(xterm: Xterm, address: number[], byte: number): void {
  if (address.push(byte) < 2) return;
  moveWithinBounds(xterm, originX(xterm) + byte - 0x20, originY(xterm) + address[0]! - 0x20);
  xterm.state.address = undefined;
}
