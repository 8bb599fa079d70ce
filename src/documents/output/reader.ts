import { checkBytes, checkChoice, concatBytes, invalid } from '../../core/index.js';
import { StreamDecoder, TEXT_ENCODINGS, type TextEncoding } from '../../text/index.js';
import { type CastReader, findCast } from './asciicast.js';
import { findFraming, FrameReader, type Framing, type Payload, type Unpacker } from './frames.js';
import { TimedTypescript } from './script-timing.js';
import type { Step } from './steps.js';

/** What a file wraps its output in. */
export type Container = 'none' | 'asciicast' | 'timed-script' | Framing['name'];

export interface OutputOptions {
  encoding?: TextEncoding;
  timing?: string;
}

/** Bytes or characters that are taken at once. A log's held line may keep one such piece in memory. */
const PIECE_LENGTH = 1 << 14;

const NO_FRAMES: Unpacker = {
  write: (bytes) => [{ type: 'payload', bytes, time: 0 }],
  end: () => [],
};

function withSevenBitControls(text: string): string {
  return text.replace(
    /[\x80-\x9f]/g,
    (c1) => `\x1b${String.fromCharCode(c1.charCodeAt(0) - 0x40)}`,
  );
}

/**
 * Reads any file of terminal output as a stream of steps. It takes binary frames off, decodes the
 * bytes, and reads an asciicast's JSON. A file with none of these is one output after another.
 */
export class OutputReader {
  /** Settled before the first step. */
  container: Container = 'none';
  /** Of an asciicast. */
  version: number | undefined;
  readonly #decoder: StreamDecoder;
  readonly #take: (step: Step) => void;
  #unpacker: Unpacker | undefined;
  /** The first bytes, until they show whether they are in frames. */
  #firstBytes: Uint8Array = new Uint8Array();
  #cast: CastReader | undefined;
  /** The first text, until it shows whether it is an asciicast. */
  #firstText: string | undefined = '';
  #time = 0;
  #hasToldGuess = false;

  constructor({ encoding, timing }: OutputOptions, take: (step: Step) => void) {
    if (encoding !== undefined) checkChoice('encoding', encoding, TEXT_ENCODINGS, 'invalid-option');
    this.#decoder = new StreamDecoder('text', encoding);
    this.#take = take;
    if (timing === undefined) return;
    if (typeof timing !== 'string') throw invalid('timing', timing, 'a string', 'invalid-option');
    this.#useFrames('timed-script', new TimedTypescript(timing));
  }

  /** Absent while all has been ASCII. */
  get encoding(): TextEncoding | undefined {
    return this.#decoder.encoding;
  }

  /** Whether the steps have times. */
  get isTimed(): boolean {
    return this.container !== 'none' && this.container !== 'docker';
  }

  /** `name` is what a message calls a chunk of the wrong type. */
  write(chunk: Uint8Array | string, name = 'chunk'): void {
    if (typeof chunk !== 'string') checkBytes(name, chunk, 'a Uint8Array or a string');
    else if (this.container === 'timed-script') chunk = new TextEncoder().encode(chunk);
    else this.#endBytes();
    for (let at = 0, end; at < chunk.length; at = end) {
      end = at + PIECE_LENGTH;
      if (typeof chunk === 'string') {
        // Whole lines pass through a log without being copied.
        const piece = chunk.slice(at, end);
        if (end < chunk.length) end = at + (piece.lastIndexOf('\n') + 1 || PIECE_LENGTH);
        this.#takeText(chunk.slice(at, end));
      } else this.#takeBytes(chunk.subarray(at, end), false);
    }
  }

  end(): void {
    this.#endBytes();
    this.#unpacker?.end().forEach(this.#takePart);
    this.#takeDecoded(this.#decoder.end());
    this.#takeText('', true);
    this.#cast?.end().forEach(this.#take);
  }

  #endBytes(): void {
    if (this.#firstBytes.length) this.#takeBytes(new Uint8Array(), true);
    this.#takeDecoded(this.#decoder.end());
  }

  #useFrames(container: Container, unpacker: Unpacker): void {
    this.container = container;
    this.#unpacker = unpacker;
    this.#firstText = undefined;
  }

  #takeBytes(chunk: Uint8Array, isEnd: boolean): void {
    let bytes = chunk;
    if (!this.#unpacker) {
      bytes = this.#firstBytes = concatBytes([this.#firstBytes, chunk]);
      const framing = findFraming(bytes, isEnd);
      if (framing === 'unclear') return;
      this.#firstBytes = new Uint8Array();
      if (framing) this.#useFrames(framing.name, new FrameReader(framing));
    }
    (this.#unpacker ??= NO_FRAMES).write(bytes).forEach(this.#takePart);
  }

  readonly #takePart = (part: Payload | Step): void => {
    // Text must not slip into a later moment while its encoding is being guessed.
    if ('time' in part && part.time > this.#time) {
      this.#takeDecoded(this.#decoder.hurry());
      this.#time = part.time;
    }
    if (part.type === 'payload') this.#takeDecoded(this.#decoder.write(part.bytes));
    else this.#take(part);
  };

  #takeDecoded(text: string): void {
    const [guess] = this.#hasToldGuess ? [] : this.#decoder.problems;
    if (guess) this.#take(guess);
    this.#hasToldGuess ||= guess !== undefined;
    if (text) this.#takeText(this.encoding === 'latin1' ? withSevenBitControls(text) : text);
  }

  #takeText(chunk: string, isEnd = false): void {
    let text = chunk;
    if (this.#firstText !== undefined) {
      text = (this.#firstText += chunk).replace(/^\ufeff/, '');
      const cast = findCast(text, isEnd);
      if (cast === 'unclear') return;
      this.#firstText = undefined;
      if (cast) [this.container, this.version, this.#cast] = ['asciicast', cast.version, cast];
    }
    if (this.#cast) this.#cast.write(text).forEach(this.#take);
    else if (text) this.#take({ type: 'output', text, time: this.#time });
  }
}

/** All the output of a file, and the reader, which knows what the file was. */
export function readOutput(
  file: Uint8Array | string,
  options: OutputOptions,
): { text: string; reader: OutputReader } {
  let text = '';
  const reader = new OutputReader(options, (step) => {
    if (step.type === 'output') text += step.text;
  });
  reader.write(file, 'file');
  reader.end();
  return { text, reader };
}
