import type { Problem, ProblemCode } from '../../core/index.js';

export const enum Limit {
  /** Pixels across or down one image, as in kitty; and cells across or down one placement. */
  Side = 10_000,
  /** Bytes of one image: as they are sent, once they are inflated, and as RGBA. */
  ImageBytes = 64 << 20,
  /** Bytes of the images of one screen. */
  Memory = 128 << 20,
  /** Of one screen. */
  Images = 4096,
  Placements = 4096,
}

/** Why a command failed: an error for the host, and a problem for the embedder. */
export class Refusal {
  readonly #error: string;
  readonly #reason: string;
  readonly #code: ProblemCode;

  /** `error` is the protocol's name for it, such as `EINVAL`. The reason holds no text of the host's. */
  constructor(error: string, reason: string, code: ProblemCode = 'invalid-image') {
    this.#error = error;
    this.#reason = reason;
    this.#code = code;
  }

  get reply(): string {
    return `${this.#error}:${this.#reason}`;
  }

  get problem(): Problem {
    return { type: 'problem', code: this.#code, message: `Refused a kitty image: ${this.#reason}` };
  }
}

export const tooLarge = (error: string, what: string, limit: number, unit: string): Refusal =>
  new Refusal(error, `${what} is over ${limit} ${unit}`, 'image-too-large');

export const unsupported = (what: string): Refusal =>
  new Refusal('EINVAL', `${what} are not supported`, 'unsupported-image');
