import type { TerminalProblemCode, WireEvent } from '../../core/index.js';
import type { Encoding, Sequence } from '../../protocols/tokenizer/index.js';
import type { Screen } from '../screen/screen.js';

/** What every command may use. Each family of commands adds the state that it needs. */
export interface Context {
  readonly screen: Screen;
  readonly encoding: Encoding;
  /** Text as bytes in the terminal's encoding. */
  encode(text: string): Uint8Array;
  emit(event: WireEvent): void;
  /** Sends text to the host in the terminal's encoding. */
  send(text: string): void;
  report(code: TerminalProblemCode, message: string): void;
  /** Hands the present sequence back to the embedder as a token. */
  decline(): void;
}

/** `sequence` is that of an ESC, CSI or DCS, and `data` that of a control string. */
export type Command<C> = (context: C, sequence: Sequence, data: string) => void;

/** A parameter for which 0, like omission, means 1. */
export function count(sequence: Sequence, index = 0): number {
  return sequence.param(index) || 1;
}

export function clamp(value: number, min: number, max: number): number {
  // `Math.min` and `Math.max` would go through floating point.
  const capped = value < max ? value : max;
  return capped > min ? capped : min;
}

/** BEL: gives a `bell` event. */
export function ringBell(context: Context): void {
  context.emit({ type: 'bell' });
}

/** Has no effect. */
export function ignore(): void {
  // Naming it in a table keeps the sequence from coming back as a token.
}
