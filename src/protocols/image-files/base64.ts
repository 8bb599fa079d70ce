import { type Bytes, concatBytes, latin1Bytes } from '../../core/index.js';

/** A multiple of three, so that the pieces of Base64 join, and few enough to be arguments. */
const STEP = 3 * 4096;

export function encodeBase64(bytes: Uint8Array): string {
  const pieces: string[] = [];
  for (let at = 0; at < bytes.length; at += STEP) {
    const piece = bytes.subarray(at, at + STEP);
    pieces.push(btoa(String.fromCharCode.apply(undefined, piece as unknown as number[])));
  }
  return pieces.join('');
}

/** The bytes of Base64 with or without its padding; nothing for other text. */
export function decodeBase64(text: string): Bytes | undefined {
  try {
    return latin1Bytes(atob(text));
  } catch {
    return undefined;
  }
}

/** Parts are joined in batches, since each costs some hundred bytes of its own. */
const MAX_LOOSE_PARTS = 256;

/** Holds the bytes of a file that arrives in parts. */
export class ByteGatherer {
  length = 0;
  readonly #batches: Uint8Array[] = [];
  readonly #parts: Uint8Array[] = [];

  add(bytes: Uint8Array): void {
    if (!bytes.length) return;
    this.length += bytes.length;
    if (this.#parts.push(bytes) < MAX_LOOSE_PARTS) return;
    this.#batches.push(concatBytes(this.#parts.splice(0)));
  }

  /** A copy that has its buffer to itself. */
  bytes(): Bytes {
    return concatBytes([...this.#batches, ...this.#parts]);
  }
}
