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
import { checkMaxMarks } from '../display/max-marks.js';
import { RegisDecoder } from './regis-decoder.js';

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

const FORMATS: readonly GraphicsFormat[] = ['rfc292', 'tektronix', 'regis'];

/** Reads one stream of a known format. */
interface PictureReader extends Decoder<Picture | Problem> {
  /** The picture that has begun and not ended. */
  readonly picture: Picture | undefined;
}

/** A display behind a decoder of commands. */
class CommandReader implements PictureReader {
  readonly #decoder: Decoder<Graphics | Problem>;
  readonly #display: GraphicsDisplay;
  #hasBegun = false;

  constructor(decoder: Decoder<Graphics | Problem>, maxMarks: number) {
    this.#decoder = decoder;
    this.#display = new GraphicsDisplay({ maxMarks });
  }

  get picture(): Picture | undefined {
    const { picture } = this.#display;
    return !picture.complete && (this.#hasBegun || picture.elements.length) ? picture : undefined;
  }

  write(chunk: Uint8Array): (Picture | Problem)[] {
    const commands = this.#decoder.write(chunk);
    this.#hasBegun ||= commands.some((command) => 'op' in command && command.op === 'erase');
    return show(this.#display, commands);
  }

  end(): (Picture | Problem)[] {
    return [...show(this.#display, this.#decoder.end()), ...this.#display.end()];
  }
}

/**
 * Decodes an RFC 292, Tektronix or ReGIS stream into its pictures, each as soon as it ends.
 *
 * @example
 * for await (const event of toAsyncIterator(new PictureDecoder(), socket)) {
 *   console.log(event.type === 'picture' ? pictureToBraille(event) : event.message);
 * }
 */
export class PictureDecoder implements Decoder<Picture | Problem> {
  readonly #rfc292: GraphicsDecoder;
  readonly #givenFormat: GraphicsFormat | undefined;
  readonly #maxMarks: number;
  #reader: PictureReader | undefined;
  #detector = new FormatDetector();
  /** The chunks that came before the format was known. */
  readonly #held: Uint8Array[] = [];

  constructor(options?: PictureDecoderOptions) {
    const { opcodes, format = opcodes && 'rfc292', maxMarks } = optionsOf(options);
    this.#rfc292 = new GraphicsDecoder({ opcodes });
    if (format !== undefined) checkChoice('format', format, FORMATS, 'invalid-option');
    this.#givenFormat = format;
    this.#maxMarks = checkMaxMarks(maxMarks);
  }

  /** What has arrived of a picture that has not ended, if there is one. */
  get picture(): Picture | undefined {
    return this.#reader?.picture;
  }

  /** Returns the pictures that this chunk completes, and any problems. */
  write(chunk: Uint8Array): (Picture | Problem)[] {
    checkBytes('chunk', chunk);
    if (this.#reader) return this.#reader.write(chunk);
    this.#held.push(new Uint8Array(chunk));
    const format = this.#givenFormat ?? this.#detector.write(chunk);
    return format ? this.#begin(format) : [];
  }

  /** Returns a picture that the stream left open, and is then ready for a new stream. */
  end(): (Picture | Problem)[] {
    const first = this.#reader ? [] : this.#begin(this.#detector.guess);
    const last = this.#reader!.end();
    this.#reader = undefined;
    this.#detector = new FormatDetector();
    return [...first, ...last];
  }

  #begin(format: GraphicsFormat): (Picture | Problem)[] {
    this.#reader =
      format === 'regis'
        ? new RegisDecoder(this.#maxMarks)
        : new CommandReader(
            format === 'rfc292' ? this.#rfc292 : new TektronixDecoder(),
            this.#maxMarks,
          );
    return this.#reader.write(concatBytes(this.#held.splice(0)));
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
 * The pictures of a whole RFC 292, Tektronix or ReGIS stream, or of commands such as a pen's.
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
