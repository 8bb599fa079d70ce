import type { Input } from './input.js';
import type { Token } from './tokens.js';
import type { WireEvent } from './wire-event.js';

/** The scrolling region, in rows and columns from 1, both ends included. */
export interface Margins {
  top: number;
  bottom: number;
  left: number;
  right: number;
}

/**
 * Takes the host's raw bytes in place of the parser. It must copy what it keeps. To end the
 * diversion it returns `resumeAt`, the index in `bytes` from which parsing goes on. The end of the
 * host's stream does not end it.
 */
export type Diversion = (bytes: Uint8Array) => { events: WireEvent[]; resumeAt?: number };

/** What an extension may ask of its terminal. The properties are live. */
export interface ExtensionHost {
  readonly cols: number;
  readonly rows: number;
  readonly cellWidth: number;
  readonly cellHeight: number;
  readonly margins: Margins;
  /** The modes that bear on reports. One that the dialect lacks is absent. */
  readonly modes: {
    /** DECOM: positions are confined to the margins. */
    readonly origin?: boolean;
    /** KAM: keys send nothing. */
    readonly keyboardLocked?: boolean;
    /** S8C1T: replies start with 8-bit controls. */
    readonly eightBitControls?: boolean;
  };
  /** Runs whole sequences and text through the dialect alone, unseen by any extension. */
  execute(data: string): WireEvent[];
  /** From a sequence handler: hands over every byte that follows this sequence. */
  divert(diversion: Diversion): void;
  /**
   * Ends any diversion or unfinished sequence, and parses `held` as if the host had just sent it.
   * A diversion that calls this must pass the rest of its bytes too, and return no `resumeAt`.
   */
  resume(...held: Uint8Array[]): WireEvent[];
}

/**
 * Handles a sequence. `next` runs what would have handled it otherwise (later extensions, then the
 * dialect) and returns those events, so a handler can replace, observe or amend.
 */
export type SequenceHandler = (token: Token, next: () => WireEvent[]) => WireEvent[];

/** What an extension adds to one terminal. */
export interface ExtensionHooks {
  /**
   * Handlers by sequence, written without parameters: `CSI ? n`, `CSI SP q`, `ESC c`, `DCS $ q`,
   * `OSC 9`, `APC`, `PM`, `SOS`, or a control character itself, such as `'\x05'`.
   */
  sequences?: Readonly<Record<string, SequenceHandler>>;
  /** Sees each input first. `next` passes this or another input on, and returns its events. */
  input?: (event: Input, next: (event: Input) => WireEvent[]) => WireEvent[];
}

/** Adds sequences and input handling to a terminal. Sequences it does not name stay on the fast path. */
export interface Extension {
  /** Called once by each terminal that is given this extension. */
  attach(host: ExtensionHost): ExtensionHooks;
}
