import {
  concatBytes,
  type Diversion,
  type Extension,
  type ExtensionHooks,
  type ExtensionHost,
  type TerminalHost,
  latin1Bytes,
  type Picture,
  VtwireError,
  type WireEvent,
} from '../../core/index.js';
import {
  CrosshairLink,
  ENTER_MODE,
  isFlowControl,
  TEKTRONIX_MODE,
  TektronixTerminal,
} from '../../protocols/tektronix/index.js';
import { Page } from './page.js';

/** The way of the host's bytes while the mode is on. */
class Session {
  readonly #host: ExtensionHost;
  readonly #link: CrosshairLink;
  readonly #terminal: TektronixTerminal;
  readonly #page: Page;
  /** The locator's, while it waits for the user. */
  #hold: Diversion | undefined;

  constructor(
    host: ExtensionHost & Partial<TerminalHost>,
    terminal: TektronixTerminal,
    page: Page,
  ) {
    this.#host = host;
    this.#link = host.shared?.(CrosshairLink) ?? new CrosshairLink();
    this.#link.hasPage = true;
    this.#terminal = terminal;
    this.#page = page;
  }

  get isOn(): boolean {
    return this.#link.stream !== undefined;
  }

  enter(): WireEvent[] {
    if (!this.isOn) this.#terminal.enter();
    this.#hold = undefined;
    this.#link.stream = {
      divert: (hold) => (this.#hold = hold),
      // Releasing data ends any diversion, so the mode begins again in front of it.
      resume: (...held) => this.#host.resume(latin1Bytes(ENTER_MODE), ...held),
    };
    this.#host.divert((bytes) => this.#take(bytes));
    return this.#page.draw(this.#terminal.take());
  }

  serialize(withInput: boolean): Uint8Array {
    const input = this.isOn && withInput ? this.#link.locator?.serialize() : undefined;
    return concatBytes([this.#terminal.serialize(this.isOn), input ?? []]);
  }

  #take(bytes: Uint8Array): ReturnType<Diversion> {
    const events: WireEvent[][] = [];
    for (let at = 0; at < bytes.length;) {
      if (this.#hold) {
        const { events: own, resumeAt } = this.#hold(bytes.subarray(at));
        events.push(own);
        if (resumeAt === undefined) break;
        this.#hold = undefined;
        at += resumeAt;
      } else {
        const caused = this.#read(bytes[at++]!);
        if (caused.length) events.push(caused);
        if (!this.isOn) return { events: events.flat(), resumeAt: at };
      }
    }
    return { events: events.flat() };
  }

  #read(byte: number): WireEvent[] {
    const { locator } = this.#link;
    if (isFlowControl(byte)) return locator?.controlFlow(byte) ?? [];
    const signal = this.#terminal.read(byte);
    const events: WireEvent[] = this.#page.draw(this.#terminal.take());
    if (signal === 'leave') this.#link.stream = undefined;
    else if (signal === 'enquiry') events.push(this.#host.reply(this.#terminal.status));
    else if (signal === 'crosshair' && locator) events.push(...locator.start());
    return events;
  }
}

/**
 * Gives a terminal a Tektronix 4014's page beside its text, as xterm has. `CSI ? 38 h` sends all
 * that follows to the page, until `ESC ETX` or `CSI ? 38 l`. With a `Locator`, `ESC SUB` asks the
 * user for a point on it.
 *
 * @example
 * const tektronix = new TektronixMode();
 * const terminal = new Terminal({ dialect: xterm, extensions: [tektronix] });
 * terminal.write('\x1b[?38h\x1b\f\x1d#d#D)l/T\x1b\x03');
 * const svg = pictureToSvg(tektronix.picture);
 */
export class TektronixMode implements Extension {
  readonly #terminal = new TektronixTerminal();
  readonly #page = new Page();
  #session: Session | undefined;

  /** Whether the host's data is going to the page, and not to the text. */
  get isActive(): boolean {
    return this.#session?.isOn ?? false;
  }

  /**
   * The present page, in a frame of 1,024 by 780. It is `complete` while the mode is off. It stays
   * the same object until something changes, and later data never changes that object.
   */
  get picture(): Picture {
    return this.#page.toPicture(this.#terminal.unfinishedText, !this.isActive);
  }

  /** Called by the terminal. A `TektronixMode` serves only one. */
  attach(host: ExtensionHost): ExtensionHooks {
    if (this.#session) {
      const message = 'A TektronixMode serves one terminal: make one for each';
      throw new VtwireError('invalid-option', message);
    }
    const session = (this.#session = new Session(host, this.#terminal, this.#page));
    return {
      // Whatever can read or reset the mode comes through the text terminal, so it is off.
      modes: { [TEKTRONIX_MODE]: { get: () => false, set: (on) => (on ? session.enter() : []) } },
      serialize: (options) => session.serialize(options?.modes ?? true),
    };
  }
}
