import { latin1Bytes, type WireEvent } from '../../../core/index.js';
import type { Settings } from '../options.js';
import { Byte, CSI } from '../wire.js';
import type { Attachment } from './display.js';
import type { DeviceLink } from './link.js';

/** `CSI 6 i`, with either introducer. */
const EXITS = ['\x1b[6i', '\x9b6i'];

/** The locator port, which a host can take over in controller mode. */
export class Port {
  controllerMode = false;
  /** Whether another session has the port in controller mode. */
  isBusy = (): boolean => false;
  readonly #settings: Settings;
  readonly #attachment: Attachment;
  readonly #line: DeviceLink;
  /** Bytes for the device, one to a character. */
  #data = '';
  /** The last bytes, while they could be the start of the exit. */
  #pending = '';

  constructor(settings: Settings, attachment: Attachment, line: DeviceLink) {
    this.#settings = settings;
    this.#attachment = attachment;
    this.#line = line;
  }

  /** Whether a device is plugged in, and no host has it in controller mode. */
  get hasDevice(): boolean {
    return this.#settings.device !== 'none' && !this.controllerMode && !this.isBusy();
  }

  /** Passes the host's bytes to the device until `CSI 6 i`. */
  enterControllerMode(): void {
    if (this.isBusy()) {
      this.#line.problem(
        'locator-port-busy',
        'Refused controller mode: another session has the port',
      );
      return;
    }
    this.controllerMode = true;
    this.#attachment.host.divert((bytes) => this.#passOn(bytes));
  }

  /** What brings a fresh port to this state, one byte to a character. */
  serialize(): string {
    return this.controllerMode ? `${CSI}7i${this.#pending}` : '';
  }

  #passOn(bytes: Uint8Array): { events: WireEvent[]; resumeAt?: number } {
    let used = 0;
    const events = this.#line.collect(() => {
      while (this.controllerMode && used < bytes.length) this.#take(bytes[used++]!);
      this.#flush();
    });
    return this.controllerMode ? { events } : { events, resumeAt: used };
  }

  #take(byte: number): void {
    // What XON releases must keep its place, however the stream is split.
    if (byte === Byte.Xon) this.#flush();
    if (this.#line.controlFlow(byte)) return;
    this.#pending += String.fromCharCode(byte);
    while (!EXITS.some((exit) => exit.startsWith(this.#pending))) {
      this.#data += this.#pending.charAt(0);
      this.#pending = this.#pending.slice(1);
    }
    if (EXITS.includes(this.#pending)) {
      this.#pending = '';
      this.controllerMode = false;
    }
  }

  #flush(): void {
    if (this.#data === '') return;
    const bytes = latin1Bytes(this.#data);
    this.#data = '';
    this.#line.emit([{ type: 'locator-port', direction: 'to-device', bytes }]);
  }
}
