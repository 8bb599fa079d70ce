import { checkBytes, type Decoder, type Graphics, type Problem } from '../../core/index.js';
import { Parser } from './parser.js';

/**
 * Decodes a Tektronix 4010 or 4014 plot into the commands of RFC 292, each page between an `erase`
 * and an `end`. The 4096 by 3120 screen fills the width of the square one and is centred on it:
 * x = X / 4096 - 0.5 and y = (Y + 488) / 4096 - 0.5. Points are absolute and are not clipped.
 *
 * @example
 * const decoder = new TektronixDecoder();
 * const events = [...decoder.write(readFileSync('plot.tek')), ...decoder.end()];
 */
export class TektronixDecoder implements Decoder<Graphics | Problem> {
  #parser = new Parser();

  /** Returns the commands that this chunk completes, and any problems. */
  write(chunk: Uint8Array): (Graphics | Problem)[] {
    return this.#parser.write(checkBytes('chunk', chunk));
  }

  /** Ends the last text and the last page, and is then ready for a new stream. */
  end(): (Graphics | Problem)[] {
    const events = this.#parser.end();
    this.#parser = new Parser();
    return events;
  }
}
