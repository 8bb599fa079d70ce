import type { WireEvent } from '../../../core/index.js';
import type { Attachment, Host } from '../hardware/display.js';
import type { DeviceLink } from '../hardware/link.js';
import { Limit } from '../wire.js';

/** The host's data, held while graphics input waits for the user. */
export class HeldData {
  isHolding = false;
  /** Too much was held, and is being released. To hold it again at each request would be quadratic. */
  isOverflowing = false;
  readonly #attachment: Attachment;
  readonly #line: DeviceLink;
  readonly #onOverflow: () => void;
  #bytes: number[] = [];

  constructor(attachment: Attachment, line: DeviceLink, onOverflow: () => void) {
    this.#attachment = attachment;
    this.#line = line;
    this.#onOverflow = onOverflow;
  }

  get bytes(): readonly number[] {
    return this.#bytes;
  }

  /** Holds all that follows, until {@link release} or a byte for which `isLast` is true. */
  start(isLast: (byte: number) => boolean = () => false): void {
    this.isHolding = true;
    this.#stream.divert((chunk) => {
      let resumeAt: number | undefined;
      const events = this.#line.collect(() => {
        resumeAt = this.#take(chunk, isLast);
      });
      return { events, resumeAt };
    });
  }

  /** Lets the terminal run what was held. */
  release(): void {
    if (this.isHolding) this.#line.emit(this.#resume());
  }

  /** In Tektronix mode, the host's bytes come through the extension that draws. */
  get #stream(): Pick<Host, 'divert' | 'resume'> {
    return this.#attachment.crosshair.stream ?? this.#attachment.host;
  }

  #take(chunk: Uint8Array, isLast: (byte: number) => boolean): number | undefined {
    for (const [index, byte] of chunk.entries()) {
      if (isLast(byte)) {
        this.#stop();
        return index + 1;
      }
      // XON cannot wait: while the silo is full, the user cannot answer.
      if (!this.#line.controlFlow(byte)) this.#bytes.push(byte);
      if (this.#bytes.length > Limit.HeldBytes) {
        this.#overflow(chunk.subarray(index + 1));
        break;
      }
    }
    return undefined;
  }

  #overflow(rest: Uint8Array): void {
    const message = `Gave up graphics input: the host sent over ${Limit.HeldBytes} bytes meanwhile`;
    this.#line.problem('too-much-held-data', message);
    this.#onOverflow();
    this.isOverflowing = true;
    try {
      const { regis } = this.#attachment;
      this.#line.emit(regis.withoutRequests(() => [...regis.proceed(), ...this.#resume(rest)]));
    } finally {
      this.isOverflowing = false;
    }
  }

  #resume(...rest: Uint8Array[]): WireEvent[] {
    return this.#stream.resume(this.#stop(), ...rest);
  }

  #stop(): Uint8Array {
    this.isHolding = false;
    return new Uint8Array(this.#bytes.splice(0));
  }
}
