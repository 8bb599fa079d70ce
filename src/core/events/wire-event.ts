import type { Bytes } from '../bytes.js';
import type { ImageProblemCode, SixelProblemCode } from './bitmaps.js';
import type { DigitizerProblemCode, Sample } from './digitizer.js';
import type { ArtProblemCode } from './documents.js';
import type { GraphicsEvent, GraphicsProblemCode } from './graphics.js';
import type { Input } from './input.js';
import type { LocatorEvent, LocatorProblemCode } from './locator.js';
import type { Notice, TerminalProblemCode } from './terminal.js';
import type { Token, TokenizerProblemCode } from './tokens.js';
import type { VtxCommand, VtxProblemCode } from './vtx.js';

/** Bytes for the other end: replies, reports and key codes. */
export interface Send {
  type: 'send';
  bytes: Bytes;
}

/** Every kind of {@link Problem}. */
export type ProblemCode =
  | TokenizerProblemCode
  | TerminalProblemCode
  | LocatorProblemCode
  | DigitizerProblemCode
  | GraphicsProblemCode
  | ArtProblemCode
  | SixelProblemCode
  | ImageProblemCode
  | VtxProblemCode;

/** Bad data in a stream. Decoding goes on after it. */
export interface Problem {
  type: 'problem';
  code: ProblemCode;
  /** For people; it may be reworded in any release. */
  message: string;
  /** Where the bad item starts, in bytes from the start of the stream. */
  offset?: number;
}

/** An event of an extension's own. vtwire only passes it on. */
export interface ExtensionEvent {
  type: 'extension';
  /** The extension chooses it, to tell its events from others. */
  name: string;
  data?: unknown;
}

/** Everything that passes between modules: plain data, told apart by `type`. */
export type WireEvent =
  | Token
  | Input
  | Send
  | Problem
  | Notice
  | LocatorEvent
  | Sample
  | GraphicsEvent
  | VtxCommand
  | ExtensionEvent;

/** Turns a byte stream into events. How the stream is cut into chunks makes no difference. */
export interface Decoder<E extends WireEvent> {
  /** Returns the events that this chunk completes. Keeps no reference to it. */
  write(chunk: Uint8Array): E[];
  /** Ends the stream, and reports anything left unfinished. */
  end(): E[];
}
