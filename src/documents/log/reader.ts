import { OutputReader } from '../output/index.js';
import type { LineSink } from './lines.js';
import type { LogOptions } from './options.js';
import { Transcriber } from './transcriber.js';

/** Turns the chunks of one file into finished lines. */
export class LogReader {
  readonly #output: OutputReader;
  readonly #transcriber: Transcriber;

  constructor(options: LogOptions, sink: LineSink) {
    this.#transcriber = new Transcriber(options, sink);
    this.#output = new OutputReader(options, (step) => {
      this.#transcriber.take(step, this.#output.isTimed);
    });
  }

  write(chunk: Uint8Array | string): void {
    this.#output.write(chunk, 'a log');
  }

  end(): void {
    this.#output.end();
    this.#transcriber.end();
  }
}
