import { checkBytes, type Decoder, type Graphics, type Problem } from '../../core/index.js';
import { ParityDetector } from './parity.js';
import { Parser } from './parser.js';
import { SavedTextFilter } from './saved-text.js';

/** The stages that one file's bytes go through. */
function openStream(): { filter: SavedTextFilter; parity: ParityDetector; parser: Parser } {
  const parser = new Parser();
  const parity = new ParityDetector((raw, offset, hasParity) => {
    const byte = parser.toAscii(raw, offset, hasParity);
    if (byte !== undefined) parser.read(byte, offset);
  });
  return { filter: new SavedTextFilter(parity.write.bind(parity)), parity, parser };
}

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
  #stream = openStream();

  /** Returns the commands that this chunk completes, and any problems. */
  write(chunk: Uint8Array): (Graphics | Problem)[] {
    this.#stream.filter.write(checkBytes('chunk', chunk));
    return this.#stream.parser.page.take();
  }

  /** Ends the last text and the last page, and is then ready for a new stream. */
  end(): (Graphics | Problem)[] {
    const { filter, parity, parser } = this.#stream;
    this.#stream = openStream();
    filter.flush();
    parity.flush();
    parser.end();
    return parser.page.take();
  }
}
