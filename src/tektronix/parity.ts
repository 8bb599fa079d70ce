export const PARITY_BIT = 0x80;

/** A noisy line breaks its parity now and then. A stream without any breaks it every other byte. */
const BYTES_PER_ERROR = 8;

function hasOddBits(byte: number): boolean {
  const nibble = byte ^ (byte >> 4);
  const pair = nibble ^ (nibble >> 2);
  return ((pair ^ (pair >> 1)) & 1) === 1;
}

/** Tells whether bit 7 is a serial line's parity, or belongs to text that is not ASCII. */
export class ParityDetector {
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

  count(byte: number): void {
    // A run of padding would pass for parity.
    if (byte === this.#last) return;
    this.#last = byte;
    this.#bytes++;
    if (hasOddBits(byte)) this.#oddBytes++;
    if (byte >= PARITY_BIT) this.#markedBytes++;
  }
}
