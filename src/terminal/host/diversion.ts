import { checkInteger, checkObject, type Diversion } from '../../core/index.js';
import { Byte, type Encoding, type Parser } from '../../protocols/tokenizer/index.js';
import { checkEvents } from './check-hooks.js';
import type { Outbox } from './outbox.js';

/** A stretch of diverted data, measured in its bytes beyond ASCII: only those differ in meaning. */
interface Stretch {
  isFromString: boolean;
  highBytes: number;
}

/**
 * One diversion of the host's stream. Strings reach it as UTF-8, whatever the terminal's encoding,
 * so it notes which bytes those were, and reads them the same way when they are handed back.
 */
export class ActiveDiversion {
  readonly #parser: Parser;
  readonly #outbox: Outbox;
  readonly #stretches: Stretch[] = [];

  constructor(parser: Parser, outbox: Outbox) {
    this.#parser = parser;
    this.#outbox = outbox;
  }

  /** Returns the index at which parsing goes on, if the diversion has ended. */
  feed(diversion: Diversion, bytes: Uint8Array, encoding: Encoding): number | undefined {
    if (this.#parser.encoding !== 'utf-8') this.#note(bytes, encoding === 'utf-8');
    const result = this.#outbox.guard(() => {
      const { events, resumeAt } = checkObject('what a diversion returns', diversion(bytes));
      this.#outbox.addAll(checkEvents('diversion', events));
      if (resumeAt !== undefined) checkInteger('resumeAt', resumeAt, 0, bytes.length);
      return { resumeAt };
    });
    return result ? result.resumeAt : bytes.length;
  }

  /** Parses bytes that were diverted. */
  replay(bytes: Uint8Array): void {
    const stretches = this.#stretches;
    for (let start = 0; start < bytes.length;) {
      const stretch = stretches[0] ?? { isFromString: false, highBytes: Infinity };
      let end = start;
      for (; end < bytes.length && stretch.highBytes > 0; end++) {
        if (bytes[end]! > Byte.Delete) stretch.highBytes--;
      }
      if (stretch.highBytes === 0) stretches.shift();
      if (stretch.isFromString) this.#parser.writeUtf8(bytes.subarray(start, end));
      else this.#parser.write(bytes.subarray(start, end));
      start = end;
    }
  }

  #note(bytes: Uint8Array, isFromString: boolean): void {
    const highBytes = bytes.reduce((count, byte) => count + Number(byte > Byte.Delete), 0);
    const last = this.#stretches.at(-1);
    if (last?.isFromString === isFromString) last.highBytes += highBytes;
    else if (highBytes) this.#stretches.push({ isFromString, highBytes });
  }
}
