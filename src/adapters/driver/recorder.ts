/** Writes an asciicast of version 2: a header, then `[seconds, kind, data]` for each event. */
export class Recorder {
  readonly #writeLine: (line: string) => void;
  readonly #start = performance.now();
  /** The format holds text, so a character that a chunk cuts waits for its rest. */
  readonly #decoder = new TextDecoder('utf-8', { ignoreBOM: true });

  constructor(writeLine: (line: string) => void, cols: number, rows: number) {
    this.#writeLine = writeLine;
    const timestamp = Math.floor(Date.now() / 1000);
    writeLine(`${JSON.stringify({ version: 2, width: cols, height: rows, timestamp })}\n`);
  }

  output(data: string | Uint8Array): void {
    this.#add('o', typeof data === 'string' ? data : this.#decoder.decode(data, { stream: true }));
  }

  resize(cols: number, rows: number): void {
    this.#add('r', `${cols}x${rows}`);
  }

  end(): void {
    this.#add('o', this.#decoder.decode());
  }

  #add(kind: 'o' | 'r', data: string): void {
    const seconds = Math.round(performance.now() - this.#start) / 1000;
    if (data) this.#writeLine(`${JSON.stringify([seconds, kind, data])}\n`);
  }
}
