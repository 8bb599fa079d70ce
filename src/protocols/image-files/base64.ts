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

const GROUP = 4;
/** Short parts are joined, since each costs some hundred bytes of its own. */
const MAX_LOOSE_PARTS = 256;

/** Gathers a file that arrives as Base64, in parts. */
export class Base64Reader {
  /** Of the bytes so far. */
  length = 0;
  readonly #batches: Uint8Array[] = [];
  readonly #parts: Uint8Array[] = [];
  /** The digits of a group that the last part cut. */
  #rest = '';

  /** Takes a part that is Base64 by itself, padded or not. Returns whether it is. */
  addWhole(text: string): boolean {
    let bytes: Uint8Array;
    try {
      bytes = latin1Bytes(atob(text));
    } catch {
      return false;
    }
    this.length += bytes.length;
    if (this.#parts.push(bytes) === MAX_LOOSE_PARTS) {
      this.#batches.push(concatBytes(this.#parts.splice(0)));
    }
    return true;
  }

  /** Takes a part that may end anywhere, or in padding. Returns whether it is Base64. */
  addCut(text: string): boolean {
    const digits = this.#rest + text.replace(/\s+/g, '');
    const whole = digits.length - (digits.length % GROUP);
    this.#rest = digits.slice(whole);
    return this.addWhole(digits.slice(0, whole));
  }

  /** Reads a last group that lacks its padding. Returns whether it is Base64. */
  end(): boolean {
    const rest = this.#rest;
    this.#rest = '';
    return this.addWhole(rest.replace(/=+$/, ''));
  }

  bytes(): Bytes {
    return concatBytes([...this.#batches, ...this.#parts]);
  }

  /** Base64 from which {@link addCut} brings a fresh reader to this state, in two parts. */
  spell(): [whole: string, rest: string] {
    return [encodeBase64(this.bytes()), this.#rest];
  }
}
