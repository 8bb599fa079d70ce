import { checkBytes, concatBytes, invalid, type PenState } from '../../../core/index.js';
import { hasField } from '../dgt/bits.js';
import { formatOf } from '../dgt/check.js';
import { MODES } from '../dgt/modes.js';
import type { Dgt, DigitizerMode } from '../dgt/types.js';
import type { DigitizerPort } from '../driver/port.js';
import { checkPoint, type DigitizerPoint } from '../map/units.js';
import { encodePacket } from '../packets/encode.js';
import { directionsOf, newlyHeld } from '../packets/sampler.js';
import { CommandListener, type Cue } from './commands.js';

/** Unread packets and prompts. Further ones are lost, as on a line that nobody reads. */
const MAX_UNREAD = 65536;
/** Bytes in one prompt: more than a serial line carries in the second that a `read` allows. */
const MAX_PROMPT = 65536;
/** Milliseconds for which a prompt waits while the host changes its rate. */
const BAUD_CHANGE_TIME = 200;
const ACKNOWLEDGE = 0x06;

/** Where a simulated tablet's cursor is, in the terms of a `Sample`. */
export interface TabletCursor extends DigitizerPoint, PenState {
  /** The button held, after `buttonoffset`. The default is 0, for none. */
  button?: number;
}

type Cursor = TabletCursor & { button: number };

/**
 * A tablet without hardware, for any dgt file. It is a port with the device at its far end: it
 * knows the file's groups by their bytes, answers `read` actions and queries, and sends packets.
 *
 * @example
 * const tablet = new SimulatedTablet(dgt);
 * const digitizer = await openDigitizer(dgt, tablet);
 * tablet.move({ x: 1000, y: 2000, button: 1 });
 */
export class SimulatedTablet implements DigitizerPort {
  readonly #dgt: Dgt;
  readonly #listener: CommandListener;
  #state: 'closed' | 'open' | 'unplugged' = 'closed';
  #mode: DigitizerMode | undefined;
  #cursor: Cursor = { x: 0, y: 0, button: 0 };
  /** The place last sent, from which a relative device counts. */
  #reported: DigitizerPoint = { x: 0, y: 0 };
  #unread: Uint8Array[] = [];
  #wake: (() => void) | undefined;
  #promptTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(dgt: Dgt) {
    formatOf(dgt);
    this.#dgt = dgt;
    this.#listener = new CommandListener(dgt);
  }

  /** The mode that the host has started; undefined before that, and after the stop group. */
  get mode(): DigitizerMode | undefined {
    return this.#mode;
  }

  /**
   * Moves the cursor. In run mode this sends a packet; in point mode, only if a button has gone
   * down; in query mode, the next query gets the new place. A far pen sends nothing if the format
   * cannot say that it is far.
   *
   * @throws if a packet cannot hold the place, the step of a relative device, or the button.
   */
  move(cursor: TabletCursor): void {
    const { x, y } = checkPoint('cursor', cursor);
    const { button = 0, near, pressure, tiltX, tiltY, wheel } = cursor;
    const moved = { x, y, button, near, pressure, tiltX, tiltY, wheel };
    const packet = this.#encode(moved);
    const isPress = near !== false && newlyHeld(this.#dgt.setup, this.#cursor.button, button) !== 0;
    this.#cursor = moved;
    const isAsked = this.#dgt.actions.query?.some(({ op }) => op === 'send');
    const streams = this.#mode === 'run' || (this.#mode === 'query' && !isAsked);
    if (streams || (this.#mode === 'point' && isPress)) this.#report(packet);
  }

  /** Pulls the cable for good. What was sent can still be read; after that, the port fails. */
  unplug(): void {
    this.#state = 'unplugged';
    this.#mode = undefined;
    this.#wake?.();
  }

  /** Opens the line. A mode whose start group sends nothing starts now. */
  open(): Promise<void> {
    return this.#when('closed', () => {
      this.#state = 'open';
      this.#mode = undefined;
      this.#reported = { x: 0, y: 0 };
      this.#obey(this.#listener.reset());
    });
  }

  /** Waits for what the tablet sends. */
  async read(): Promise<Uint8Array | undefined> {
    while (!this.#unread.length && this.#state === 'open') {
      await new Promise<void>((resolve) => (this.#wake = resolve));
    }
    return this.#unread.length ? concatBytes(this.#unread.splice(0)) : undefined;
  }

  /** Gives the tablet bytes from the host. */
  write(bytes: Uint8Array): Promise<void> {
    return this.#when('open', () => {
      for (const byte of checkBytes('bytes', bytes)) this.#obey(this.#listener.hear(byte));
    });
  }

  /** Succeeds while the line is open: the tablet follows any rate. */
  setBaud(): Promise<void> {
    return this.#when('open', () => undefined);
  }

  /** Succeeds while the line is open: the tablet needs no power from it. */
  setSignal(): Promise<void> {
    return this.#when('open', () => undefined);
  }

  /** Closes the line, which can then be opened again. */
  close(): Promise<void> {
    if (this.#state === 'open') this.#state = 'closed';
    clearTimeout(this.#promptTimer);
    this.#unread = [];
    this.#wake?.();
    return Promise.resolve();
  }

  #when(state: 'open' | 'closed', action: () => void): Promise<void> {
    return new Promise((resolve) => {
      if (this.#state !== state) throw new Error(`the simulated tablet is ${this.#state}`);
      action();
      resolve();
    });
  }

  #obey(cues: readonly Cue[]): void {
    const asking = cues.find(({ prompt }) => prompt > 0);
    if (asking) this.#prompt(asking);
    const completed = cues.map(({ completes }) => completes);
    const started = MODES.find((mode) => completed.includes(`start${mode}`));
    if (this.#mode && completed.includes('query')) this.#report(this.#encode(this.#cursor));
    else if (this.#mode && completed.includes('stop')) this.#mode = undefined;
    else this.#mode = started ?? this.#mode;
  }

  #prompt({ prompt, isAfterBaud }: Cue): void {
    const send = (): void => {
      this.#send(new Uint8Array(Math.min(prompt, MAX_PROMPT)).fill(ACKNOWLEDGE));
    };
    clearTimeout(this.#promptTimer);
    if (isAfterBaud) this.#promptTimer = setTimeout(send, BAUD_CHANGE_TIME);
    else send();
  }

  #report(packet: Uint8Array): void {
    const { setup } = this.#dgt;
    const canSayFar = hasField(formatOf(this.#dgt), 'n') || Boolean(setup.farChar);
    if (this.#cursor.near === false && !canSayFar) return;
    this.#reported = this.#cursor;
    // The wheel's steps are sent once.
    this.#cursor = { ...this.#cursor, wheel: 0 };
    this.#send(packet);
  }

  #send(bytes: Uint8Array): void {
    if (this.#state === 'open' && this.#unread.length < MAX_UNREAD) this.#unread.push(bytes);
    this.#wake?.();
  }

  #encode({ x, y, button, ...pen }: Cursor): Uint8Array {
    const { setup } = this.#dgt;
    const format = formatOf(this.#dgt);
    const origin = setup.coordinates === 'relative' ? this.#reported : { x: 0, y: 0 };
    const [xDirection, yDirection] = directionsOf(setup);
    const hasCode = hasField(format, 'b');
    const hasOneButton = hasField(format, 'p') || setup.tipPressure !== undefined;
    const canSend = hasCode || button === 0 || (button === 1 && hasOneButton);
    if (!Number.isInteger(button) || !canSend) {
      throw invalid('button', button, 'one that the format can send');
    }
    // Some devices have no way to say "no button" but the code that the offset turns into 0.
    const hasUpMark = format.type === 'ascii' ? setup.buttonUpChar !== '' : hasField(format, 'p');
    const code = button - setup.buttonOffset;
    const sendsCode =
      (hasCode || setup.tipPressure !== undefined) && (button !== 0 || (!hasUpMark && code >= 0));
    return encodePacket(this.#dgt, {
      ...pen,
      x: (x - origin.x) * xDirection,
      y: (y - origin.y) * yDirection,
      code: sendsCode ? code : undefined,
      pressed: button !== 0 || !hasUpMark,
    });
  }
}
