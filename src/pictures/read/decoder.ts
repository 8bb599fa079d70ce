import {
  checkBytes,
  checkChoice,
  concatBytes,
  type Decoder,
  type Graphics,
  invalid,
  optionsOf,
  type Picture,
  type Problem,
  type WireEvent,
} from '../../core/index.js';
import { type GraphicsCodecOptions, GraphicsDecoder } from '../../protocols/rfc292/index.js';
import { TektronixDecoder } from '../../protocols/tektronix/index.js';
import { GraphicsDisplay } from '../display/display.js';
import { FormatDetector, type GraphicsFormat } from './detect.js';

/** Options of {@link toPictures} and of a {@link PictureDecoder}. */
export interface PictureDecoderOptions extends GraphicsCodecOptions {
  /** The format of the bytes. By default it is told from them, or is RFC 292 if `opcodes` is given. */
  format?: GraphicsFormat;
  /** The most lines, dots and characters in one picture. 500,000 by default. */
  maxMarks?: number;
}

/** What {@link toPictures} found. */
export interface DecodedPictures {
  /** In order. The last is not `complete` if the input ends inside it. */
  pictures: Picture[];
  /** What was wrong with the input. */
  problems: Problem[];
}

const FORMATS: readonly GraphicsFormat[] = ['rfc292', 'tektronix'];

/**
 * Decodes an RFC 292 or Tektronix stream into its pictures, each as soon as it ends. It is a
 * `GraphicsDisplay` behind the decoder that the stream turns out to need.
 *
 * @example
 * for await (const event of toAsyncIterator(new PictureDecoder(), socket)) {
 *   console.log(event.type === 'picture' ? pictureToBraille(event) : event.message);
 * }
 */
export class PictureDecoder implements Decoder<Picture | Problem> {
  readonly #decoders: Readonly<Record<GraphicsFormat, Decoder<Graphics | Problem>>>;
  readonly #givenFormat: GraphicsFormat | undefined;
  readonly #maxMarks: number | undefined;
  #display: GraphicsDisplay;
  #format: GraphicsFormat | undefined;
  #detector = new FormatDetector();
  /** The chunks that came before the format was known. */
  #held: Uint8Array[] = [];

  constructor(options?: PictureDecoderOptions) {
    const { opcodes, format = opcodes && 'rfc292', maxMarks } = optionsOf(options);
    this.#decoders = {
      rfc292: new GraphicsDecoder({ opcodes }),
      tektronix: new TektronixDecoder(),
    };
    if (format !== undefined) checkChoice('format', format, FORMATS, 'invalid-option');
    this.#givenFormat = this.#format = format;
    this.#maxMarks = maxMarks;
    this.#display = new GraphicsDisplay({ maxMarks });
  }

  /** Returns the pictures that this chunk completes, and any problems. */
  write(chunk: Uint8Array): (Picture | Problem)[] {
    checkBytes('chunk', chunk);
    this.#format ??= this.#detector.write(chunk);
    if (this.#format) return this.#decode(this.#format, chunk);
    this.#held.push(new Uint8Array(chunk));
    return [];
  }

  /** Returns a picture that the stream left open, and is then ready for a new stream. */
  end(): (Picture | Problem)[] {
    const format = this.#format ?? this.#detector.guess;
    const events = [
      ...this.#decode(format, new Uint8Array()),
      ...show(this.#display, this.#decoders[format].end()),
      ...this.#display.end(),
    ];
    this.#format = this.#givenFormat;
    this.#detector = new FormatDetector();
    this.#display = new GraphicsDisplay({ maxMarks: this.#maxMarks });
    return events;
  }

  #decode(format: GraphicsFormat, chunk: Uint8Array): (Picture | Problem)[] {
    const bytes = this.#held.length ? concatBytes([...this.#held, chunk]) : chunk;
    this.#held = [];
    return show(this.#display, this.#decoders[format].write(bytes));
  }
}

function show(display: GraphicsDisplay, commands: Iterable<WireEvent>): (Picture | Problem)[] {
  const events: (Picture | Problem)[] = [];
  for (const command of commands) {
    for (const event of display.handle(command)) if (event.type !== 'graphics') events.push(event);
  }
  return events;
}

/**
 * The pictures of a whole RFC 292 or Tektronix stream, or of commands such as a pen's.
 *
 * @example
 * const { pictures, problems } = toPictures(readFileSync('plot.tek'));
 * writeFileSync('plot.svg', pictureToSvg(pictures[0]));
 */
export function toPictures(
  input: Uint8Array | Iterable<WireEvent>,
  options?: PictureDecoderOptions,
): DecodedPictures {
  let events: (Picture | Problem)[];
  if (ArrayBuffer.isView(input)) {
    const decoder = new PictureDecoder(options);
    events = [...decoder.write(checkBytes('input', input)), ...decoder.end()];
  } else if (Object(input) === input && Symbol.iterator in input) {
    const display = new GraphicsDisplay({ maxMarks: optionsOf(options).maxMarks });
    events = [...show(display, input), ...display.end()];
  } else throw invalid('input', input, 'a Uint8Array, or an iterable of commands');
  return {
    pictures: events.filter((event) => event.type === 'picture'),
    problems: events.filter((event) => event.type === 'problem'),
  };
}
