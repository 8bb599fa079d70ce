import type { Send } from '../../../core/index.js';
import { type Attachment, sizeOf } from '../hardware/display.js';
import type { DeviceLink } from '../hardware/link.js';
import type { Pointer } from '../hardware/pointer.js';
import type { Settings } from '../options.js';
import type { LocatorCursor, LocatorState } from '../types.js';
import { Byte, CSI, Limit, send, type Transition } from '../wire.js';
import { HeldData } from './held-data.js';
import { defaultKeys, type KeyDefinitions, readKeys, spellKeys } from './key-definitions.js';
import {
  INITIAL_REGIS,
  regisPosition,
  RegisReader,
  type RegisState,
  rubberBandOf,
  spellRegis,
} from './regis.js';
import { ginButton, ginPosition } from './tektronix.js';

type Request = RegisState | 'tektronix';

/** What the host has set, and RIS restores. */
interface Setup {
  keys: KeyDefinitions;
  regis: RegisState;
  /** DECTEK. */
  tektronix: boolean;
  /** Unanswered, oldest first. */
  requests: Request[];
  /** The last ReGIS string, unless its ST has come: the state before it, and its requests so far. */
  open: { before: RegisState; asked: number } | undefined;
  /** Requests of the next string that were answered before this locator was restored. */
  answered: number;
}

function powerUp(): Setup {
  return {
    keys: defaultKeys(),
    regis: INITIAL_REGIS,
    tektronix: false,
    requests: [],
    open: undefined,
    answered: 0,
  };
}

const ST = '\x1b\\';
const CAN = '\x18';

/** One-shot graphics input, in ReGIS and in Tektronix GIN mode. */
export class GraphicsInput {
  readonly held: HeldData;
  readonly #settings: Settings;
  readonly #attachment: Attachment;
  readonly #line: DeviceLink;
  readonly #pointer: Pointer;
  #setup = powerUp();
  #hasReportedLimit = false;

  constructor(settings: Settings, attachment: Attachment, line: DeviceLink, pointer: Pointer) {
    this.#settings = settings;
    this.#attachment = attachment;
    this.#line = line;
    this.#pointer = pointer;
    this.held = new HeldData(attachment, line, () => {
      this.#setup.requests = [];
      pointer.endNudging();
    });
  }

  /** The kind of the request that is waiting. */
  get kind(): LocatorState['graphicsInput'] {
    const [request] = this.#setup.requests;
    return typeof request === 'object' ? 'regis' : request;
  }

  get rubberBand(): LocatorCursor['rubberBand'] {
    const [request] = this.#setup.requests;
    if (typeof request !== 'object') return undefined;
    return rubberBandOf(request, sizeOf(this.#attachment.host));
  }

  get isTektronix(): boolean {
    return this.#setup.tektronix;
  }

  setTektronix(on: boolean): void {
    this.#setup.tektronix = on;
  }

  reset(): void {
    this.#setup = powerUp();
    this.#pointer.endNudging();
  }

  /** DECLKD. */
  defineKeys(keep: number, data: string): void {
    const keys = readKeys(this.#setup.keys, keep, data);
    if (keys) this.#setup.keys = keys;
    else {
      const form = 'key/down/up, with a key from 1 to 4 and up to six hex pairs';
      this.#line.problem('invalid-locator-keys', `Ignored DECLKD: each definition must be ${form}`);
    }
  }

  /**
   * Returns the function that reads a ReGIS string as it arrives. A request shows at once. Only
   * {@link serialize} gives `answeredInNext`, as a second parameter, which ReGIS does not have.
   */
  beginRegis(answeredInNext = 0): (data: string) => void {
    const setup = this.#setup;
    const open = { before: setup.regis, asked: 0 };
    const { answered } = setup;
    setup.open = open;
    setup.answered = answeredInNext;
    const reader = new RegisReader(setup.regis, (state) => {
      if (++open.asked > answered) this.#ask(state);
    });
    return (data) => {
      reader.write(data);
      setup.regis = reader.state;
    };
  }

  /** Takes a whole ReGIS string, and holds what follows it until its requests are answered. */
  endRegis(data: string): void {
    if (!this.#setup.open) this.beginRegis()(data);
    this.#setup.open = undefined;
    if (this.kind) this.held.start();
  }

  /** `ESC SUB`. An `ESC ENQ` straight after it reads the cross-hair at once. */
  startGin(): void {
    this.#ask('tektronix');
    if (!this.kind) return;
    this.held.start((byte) => {
      const { bytes } = this.held;
      // Tokens lack the ESC.
      const isFirst = bytes.length === 0 || (bytes.length === 1 && bytes[0] === Byte.Escape);
      if (byte !== Byte.Enquiry || !isFirst || this.kind !== 'tektronix') return false;
      this.#line.answer(this.takeReport());
      this.#pointer.endNudging();
      return true;
    });
  }

  /** What a button sends before the position. Empty if it does not answer the request. */
  buttonCode(transition: Transition, shiftKey: boolean | undefined): string {
    if (this.kind === 'tektronix') return ginButton(transition, shiftKey);
    const { down, up } = this.#setup.keys[transition.button]!;
    return transition.isDown ? down : up;
  }

  /** Answers the oldest request. */
  takeReport(): Send {
    const request = this.#setup.requests.shift();
    const { crosshair } = this.#pointer;
    const size = sizeOf(this.#attachment.host);
    if (typeof request === 'object') return send(regisPosition(crosshair, size, request));
    return send(ginPosition(crosshair, size, this.#settings.ginTerminator));
  }

  /** After the last answer: takes the cross-hair away, and runs the held data. */
  finish(): void {
    if (this.kind) return;
    this.#pointer.endNudging();
    this.held.release();
  }

  /** What brings a fresh locator to this state, but for the held data, which must follow it. */
  serialize(): string {
    const { keys, tektronix } = this.#setup;
    return spellKeys(keys) + (tektronix ? `${CSI}?38h` : '') + this.#spellRequests();
  }

  #ask(request: Request): void {
    if (this.held.isOverflowing) return;
    const { requests } = this.#setup;
    if (requests.length < Limit.Requests) {
      requests.push(request);
      this.#hasReportedLimit = false;
    } else if (!this.#hasReportedLimit) {
      this.#hasReportedLimit = true;
      const message = `Dropped requests for graphics input: at most ${Limit.Requests} can wait`;
      this.#line.problem('too-many-graphics-requests', message);
    }
  }

  #spellRequests(): string {
    const { regis, requests, open } = this.#setup;
    // The terminal repeats a string that is still arriving, and with it that string's requests.
    const repeated = this.#attachment.host.inWatchedString ? open : undefined;
    const asked = repeated?.asked ?? 0;
    const earlier = requests.slice(0, Math.max(0, requests.length - asked));
    const answered = asked - (requests.length - earlier.length);
    const state = repeated?.before ?? regis;
    const body = earlier
      .map((request) => (request === 'tektronix' ? '' : `${spellRegis(request)}R(P(I))`))
      .join('');
    const isGin = earlier.includes('tektronix');
    let text = '';
    if (state !== INITIAL_REGIS || answered > 0 || body !== '') {
      // An ST would start to hold data.
      const ending = body === '' || (this.held.isHolding && !isGin) ? ST : CAN;
      text = `\x1bP${answered > 0 ? `0;${answered}` : ''}p${body}${spellRegis(state)}${ending}`;
    }
    return isGin ? `${text}\x1b\x1a` : text;
  }
}
