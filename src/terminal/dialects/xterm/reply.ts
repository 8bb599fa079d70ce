import { concatBytes } from '../../../support/bytes.js';
import type { Xterm } from './state.js';

/** Sends sequences to the host. After S8C1T, each ESC and its follower become one raw byte. */
export function reply(xterm: Xterm, text: string): void {
  if (!xterm.modes.eightBitControls) {
    xterm.send(text);
    return;
  }
  const parts = text
    .split(/\x1b([@-_])/)
    .map((part, i) => (i % 2 ? Uint8Array.of(part.charCodeAt(0) + 0x40) : xterm.encode(part)));
  xterm.emit({ type: 'send', bytes: concatBytes(parts) });
}

export function replyCsi(xterm: Xterm, body: string): void {
  reply(xterm, `\x1b[${body}`);
}

export function replyDcs(xterm: Xterm, body: string): void {
  reply(xterm, `\x1bP${body}\x1b\\`);
}

/** Answers an OSC, ending as the question did. */
export function replyOsc(xterm: Xterm, body: string): void {
  reply(xterm, `\x1b]${body}${xterm.endedByBell ? '\x07' : '\x1b\\'}`);
}
