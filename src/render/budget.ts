import { VtwireError } from '../core/index.js';

/** At two bytes a character, half of a 512 MB heap. */
export const MAX_OUTPUT_LENGTH = 2 ** 27;

/** A rectangle copy or a placement can repeat an image without end. */
const MAX_PIXELS = 2 ** 26;

/** Counts output as it is made: a few bytes of REP can ask for gigabytes of markup. */
export class Budget {
  #length = 0;
  #pixels = 0;

  /** Returns the text, or throws if it is too much. */
  spend(text: string): string {
    this.#length += text.length;
    if (this.#length <= MAX_OUTPUT_LENGTH) return text;
    const message = `these rows need more than ${MAX_OUTPUT_LENGTH} characters`;
    throw new VtwireError('output-too-large', message);
  }

  /** Throws if too many pixels have been asked for. */
  spendPixels(count: number): void {
    this.#pixels += count;
    if (this.#pixels <= MAX_PIXELS) return;
    const message = `the images in this terminal cover more than ${MAX_PIXELS} pixels`;
    throw new VtwireError('output-too-large', message);
  }
}

const PIECES_IN_BATCH = 256;

/**
 * A long text that is made piece by piece, within a budget. A piece is usually a tree of shorter
 * strings, several times the size of its text, so the pieces are joined in batches. Add the result to
 * other strings with `+` or a template, since `join` would copy it.
 */
export class Output {
  readonly #budget: Budget;
  readonly #batch: string[] = [];
  #joined = '';

  constructor(budget: Budget) {
    this.#budget = budget;
  }

  add(text: string): void {
    if (this.#batch.push(this.#budget.spend(text)) < PIECES_IN_BATCH) return;
    this.#joined += this.#batch.splice(0).join('');
  }

  toString(): string {
    return this.#joined + this.#batch.join('');
  }
}

/** As `join('')`, but it copies none of the parts. */
export function concat(parts: readonly (string | { toString(): string })[]): string {
  return parts.reduce<string>((text, part) => text + part.toString(), '');
}
