import { concatBytes, type DcsToken, latin1Bytes, type Send } from '../../../core/index.js';
import { ENTER_MODE } from '../../../protocols/tektronix/index.js';
import { type Attachment, sizeOf } from '../hardware/display.js';
import type { DeviceLink } from '../hardware/link.js';
import type { Pointer } from '../hardware/pointer.js';
import type { Settings } from '../options.js';
import type { LocatorCursor, LocatorState } from '../types.js';
import { Byte, send, type Transition } from '../wire.js';
import { HeldData } from './held-data.js';
import { defaultKeys, readKeys, spellKeys } from './key-definitions.js';
import { regisPosition, rubberBandOf } from './regis.js';
import { ginButton, ginPosition } from './tektronix.js';

const START_GIN = '\x1b\x1a';
/** Its end starts to hold data, as that of the string with the request did. */
const EMPTY_REGIS = '\x1bPp\x1b\\';

/** One-shot graphics input, in ReGIS and in Tektronix GIN mode. */
export class GraphicsInput {
  readonly held: HeldData;
  readonly #settings: Settings;
  readonly #attachment: Attachment;
  readonly #line: DeviceLink;
  readonly #pointer: Pointer;
  #keys = defaultKeys();
  #isTektronix = false;
  #isInGin = false;

  constructor(settings: Settings, attachment: Attachment, line: DeviceLink, pointer: Pointer) {
    this.#settings = settings;
    this.#attachment = attachment;
    this.#line = line;
    this.#pointer = pointer;
    this.held = new HeldData(attachment, line, () => {
      this.#isInGin = false;
      pointer.endNudging();
    });
  }

  /** The kind of the request that is waiting. GIN holds all later data, so of two it came second. */
  get kind(): LocatorState['graphicsInput'] {
    if (this.#attachment.regis.isWaiting) return 'regis';
    return this.#isInGin ? 'tektronix' : undefined;
  }

  get rubberBand(): LocatorCursor['rubberBand'] {
    return this.kind === 'regis' ? rubberBandOf(this.#attachment) : undefined;
  }

  /** DECTEK, in a terminal that draws no Tektronix plots. One that does keeps that mode itself. */
  get isTektronix(): boolean {
    return this.#isTektronix;
  }

  setTektronix(on: boolean): void {
    this.#isTektronix = on && !this.#attachment.crosshair.hasPage;
  }

  reset(): void {
    this.#keys = defaultKeys();
    this.#isTektronix = this.#isInGin = false;
    this.#attachment.regis.reset();
    this.#pointer.endNudging();
  }

  /** DECLKD. */
  defineKeys(keep: number, data: string): void {
    const keys = readKeys(this.#keys, keep, data);
    if (keys) this.#keys = keys;
    else {
      const form = 'key/down/up, with a key from 1 to 4 and up to six hex pairs';
      this.#line.problem('invalid-locator-keys', `Ignored DECLKD: each definition must be ${form}`);
    }
  }

  /** Takes a whole ReGIS string, and holds what follows it until its requests are answered. */
  endRegis(token: DcsToken): void {
    this.#line.emit(this.#attachment.regis.end(token));
    if (this.kind) this.held.start();
  }

  /** `ESC SUB`. An `ESC ENQ` straight after it reads the cross-hair at once. */
  startGin(): void {
    if (this.held.isOverflowing) return;
    this.#isInGin = true;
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

  /** What a button sends before the position, if it answers a request. That may be nothing. */
  buttonCode(transition: Transition, shiftKey: boolean | undefined): string | undefined {
    if (this.kind !== 'regis') return this.kind && ginButton(transition, shiftKey);
    const { down, up } = this.#keys[transition.button]!;
    // A button answers when it goes down, unless only its release has a string.
    if (transition.isDown) return down || !up ? down : undefined;
    return up || undefined;
  }

  /** The answer to the request. {@link finish} must follow one to ReGIS. */
  takeReport(): Send {
    const { crosshair } = this.#pointer;
    if (this.kind === 'regis') return send(regisPosition(this.#attachment, crosshair));
    this.#isInGin = false;
    const size = sizeOf(this.#attachment.host);
    return send(ginPosition(crosshair, size, this.#settings.ginTerminator));
  }

  /** After an answer: draws on to the next request, or ends the input and runs the held data. */
  finish(): void {
    this.#line.emit(this.#attachment.regis.proceed());
    if (this.kind) return;
    this.#pointer.endNudging();
    this.held.release();
  }

  /** What brings a fresh locator to this state, as far as {@link serializeHold}. */
  serialize(): string {
    const { host, regis } = this.#attachment;
    const plot = regis.serialize(host.inWatchedString ?? false) + regis.serializeRequest();
    return spellKeys(this.#keys) + plot + (this.#isTektronix ? ENTER_MODE : '');
  }

  /** The sequence that starts to hold the host's data, and that data. It takes all that follows. */
  serializeHold(): Uint8Array {
    if (!this.held.isHolding) return new Uint8Array();
    return concatBytes([latin1Bytes(this.#isInGin ? START_GIN : EMPTY_REGIS), this.held.bytes]);
  }
}
