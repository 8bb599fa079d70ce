// What arrives on a line, as events. It lasts through changes of mode.
import type { Problem, Sample } from '../../../core/index.js';
import type { Dgt, DigitizerMode } from '../dgt/types.js';
import { PacketDecoder } from '../packets/decoder.js';
import type { Connection } from './connection.js';
import type { SerialLineError } from './port.js';

/** Milliseconds of quiet that end a packet. USB adapters hold bytes back for up to 16. */
const PACKET_GAP = 30;
/** Faults of one kind that are reported even though the line has neither paused nor given a byte. */
const MAX_UNREPORTED_ERRORS = 8;

function explain(error: SerialLineError): string {
  return error === 'overrun'
    ? 'the port overran its buffer, so bytes were lost'
    : `${error} errors on the line: the baud rate, parity or data bits are likely set wrong`;
}

export class Reception {
  readonly line: Connection;
  readonly #decoder: PacketDecoder;
  readonly #onBytes: ((bytes: Uint8Array) => void) | undefined;
  /** The faults reported since the last sample. A wrong setting gives one for nearly every byte. */
  readonly #reported = new Set<SerialLineError>();

  constructor(line: Connection, dgt: Dgt, onBytes: ((bytes: Uint8Array) => void) | undefined) {
    this.line = line;
    this.#decoder = new PacketDecoder(dgt);
    this.#onBytes = onBytes;
  }

  /** Milliseconds of quiet that end a packet at the present rate. */
  get gap(): number {
    return PACKET_GAP + this.line.timeFor(2);
  }

  /** A remark for the message of a device that sends no valid packet, or empty. */
  get lineFaults(): string {
    return Array.from(this.#reported, (error) => `; ${explain(error)}`).join('');
  }

  /** Takes the result of a read: bytes, none after a fault of the line, or undefined for a pause. */
  take(bytes: Uint8Array | undefined): (Sample | Problem)[] {
    if (bytes && bytes.length > 0) this.#onBytes?.(bytes);
    const events = bytes ? this.#decoder.write(bytes) : this.#decoder.flush();
    if (events.some(({ type }) => type === 'sample')) this.#reported.clear();
    for (const [error, count] of this.line.errors) {
      // The packets that follow a stray fault at once come before its report.
      if (bytes?.length === 0 && count < MAX_UNREPORTED_ERRORS) continue;
      this.line.errors.delete(error);
      if (this.#reported.has(error)) continue;
      this.#reported.add(error);
      events.push({ type: 'problem', code: 'line-error', message: explain(error) });
    }
    return events;
  }

  /** The events that are already on their way, which a start group would drop. */
  async drain(signal: AbortSignal): Promise<(Sample | Problem)[]> {
    const batches = [];
    const end = performance.now() + this.gap;
    do batches.push(this.take(await this.line.read(end - performance.now(), signal)));
    while (performance.now() < end);
    return [...batches.flat(), ...this.take(undefined)];
  }

  resume(mode: DigitizerMode): void {
    this.#decoder.resume(mode);
  }
}
