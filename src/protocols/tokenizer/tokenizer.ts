import type { Decoder, Problem, Token } from '../../core/index.js';
import { utf8Decoder } from '../../text/index.js';
import type { ParserHandler } from './handler.js';
import { Parser, type TokenizerOptions } from './parser.js';
import { Run } from './read-text.js';
import { csiToken, dcsToken, escToken } from './sequence.js';

/**
 * Turns a terminal's byte stream into tokens.
 *
 * @example
 * new Tokenizer().write('\x1b[1mhi');
 * // [{ type: 'csi', prefix: '', params: [1], intermediates: '', final: 'm' },
 * //  { type: 'text', text: 'hi' }]
 */
export class Tokenizer implements Decoder<Token | Problem> {
  #events: (Token | Problem)[] = [];
  readonly #parser: Parser;

  constructor(options?: TokenizerOptions) {
    const add = (event: Token | Problem): void => {
      const last = this.#events.at(-1);
      if (event.type === 'text' && last?.type === 'text') last.text += event.text;
      else this.#events.push(event);
    };
    const handler: ParserHandler = {
      ascii(bytes, start, end) {
        let text = '';
        if (end - start > Run.ShortLength) text = utf8Decoder.decode(bytes.subarray(start, end));
        else for (let i = start; i < end; i++) text += String.fromCharCode(bytes[i]!);
        add({ type: 'text', text });
      },
      text(codePoints, count) {
        add({ type: 'text', text: String.fromCodePoint(...codePoints.subarray(0, count)) });
      },
      control(code) {
        add({ type: 'control', code });
      },
      esc(sequence) {
        add(escToken(sequence));
      },
      csi(sequence) {
        add(csiToken(sequence));
      },
      dcs(sequence, data) {
        add(dcsToken(sequence, data));
      },
      string(type, data) {
        add({ type, data });
      },
      problem: add,
    };
    this.#parser = new Parser(handler, options);
  }

  /** Returns the tokens that this chunk completes. A chunk may end anywhere. */
  write(chunk: Uint8Array | string): (Token | Problem)[] {
    this.#parser.write(chunk);
    return this.#take();
  }

  /** Ends the stream: a cut character becomes U+FFFD, and a cut sequence a problem. */
  end(): (Token | Problem)[] {
    this.#parser.end();
    return this.#take();
  }

  #take(): (Token | Problem)[] {
    const events = this.#events;
    this.#events = [];
    return events;
  }
}
