export const PARITY_BIT = 0x80;

/** A noisy line breaks its parity now and then. A stream without any breaks it every other byte. */
const BYTES_PER_ERROR = 8;

/** Fewer bytes of UTF-8 can have even parity by chance. */
const BYTES_TO_JUDGE = 32;

/** Padding tells nothing, and may be of any length. */
const MAX_HELD = 1024;

type Sink = (byte: number, offset: number, hasParity: boolean) => void;

function hasOddBits(byte: number): boolean {
  const nibble = byte ^ (byte >> 4);
  const pair = nibble ^ (nibble >> 2);
  return ((pair ^ (pair >> 1)) & 1) === 1;
}

/** Tells whether bit 7 is a serial line's parity, or belongs to text that is not ASCII. */
export class ParityJudge {
  #last = 0;
  #bytes = 0;
  #oddBytes = 0;
  #markedBytes = 0;

  /** Whether the bytes so far have even, odd or mark parity. */
  get hasParity(): boolean {
    const bytes = this.#bytes;
    const errors = Math.min(this.#oddBytes, bytes - this.#oddBytes, bytes - this.#markedBytes);
    return errors * BYTES_PER_ERROR < bytes;
  }

  /** Whether it has seen enough to be sure. */
  get canTell(): boolean {
    return this.#bytes >= BYTES_TO_JUDGE;
  }

  count(byte: number): void {
    // A run of padding would pass for parity.
    if (byte === this.#last) return;
    this.#last = byte;
    this.#bytes++;
    if (hasOddBits(byte)) this.#oddBytes++;
    if (byte >= PARITY_BIT) this.#markedBytes++;
  }
}

/** Passes every byte on, but holds one with bit 7, and what follows, until its parity can be told. */
export class ParityDetector {
  readonly #sink: Sink;
  readonly #judge = new ParityJudge();
  readonly #held: [byte: number, offset: number][] = [];

  constructor(sink: Sink) {
    this.#sink = sink;
  }

  write(byte: number, offset: number): void {
    this.#judge.count(byte);
    const { canTell, hasParity } = this.#judge;
    if (!this.#held.length && (canTell || byte < PARITY_BIT)) {
      this.#sink(byte, offset, hasParity);
      return;
    }
    this.#held.push([byte, offset]);
    if (canTell || this.#held.length === MAX_HELD) this.flush();
  }

  flush(): void {
    const { hasParity } = this.#judge;
    for (const [byte, offset] of this.#held.splice(0)) this.#sink(byte, offset, hasParity);
  }
}
