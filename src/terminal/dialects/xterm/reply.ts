import type { Xterm } from './state.js';

/** Sends sequences to the host, after S8C1T with 8-bit controls. */
export function reply(xterm: Xterm, text: string): void {
  xterm.emit(xterm.replyOf(text));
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
