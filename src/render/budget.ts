import { VtwireError } from '../core/index.js';

/** At two bytes a character, half of a 512 MB heap. */
export const MAX_OUTPUT_LENGTH = 2 ** 27;

/** Counts output as it is made: a few bytes of REP can ask for gigabytes of markup. */
export class Budget {
  #length = 0;

  /** Returns the text, or throws if it is too much. */
  spend(text: string): string {
    this.#length += text.length;
    if (this.#length <= MAX_OUTPUT_LENGTH) return text;
    const message = `the rows of this picture need more than ${MAX_OUTPUT_LENGTH} characters`;
    throw new VtwireError('output-too-large', message);
  }
}
