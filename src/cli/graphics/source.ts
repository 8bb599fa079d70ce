// The input of `graphics show`, as pictures.
import type { Picture, Problem } from '../../core/index.js';
import { signedKind } from '../../documents/formats/index.js';
import { detectGraphicsFormat, type GraphicsFormat, PictureDecoder } from '../../pictures/index.js';
import { decodeSixel } from '../../protocols/sixel/index.js';
import type { Invocation } from '../command.js';
import { identity, readChunks } from '../files.js';
import { holdsPlot } from '../formats.js';
import { describeProblem } from '../messages.js';
import type { Warnings } from './warnings.js';

export const SOURCES: readonly GraphicsFormat[] = ['rfc292', 'tektronix', 'regis'];

export const NAMES: Readonly<Record<GraphicsFormat, string>> = {
  rfc292: 'RFC 292',
  tektronix: 'Tektronix',
  regis: 'ReGIS',
};

export class PictureSource {
  /** How many pictures have ended. */
  count = 0;
  readonly #invocation: Invocation;
  readonly #warnings: Warnings;
  readonly #format: GraphicsFormat | undefined;
  readonly #decoder: PictureDecoder;
  #head: Uint8Array | undefined;

  constructor(invocation: Invocation, warnings: Warnings) {
    this.#invocation = invocation;
    this.#warnings = warnings;
    this.#format = SOURCES.find((name) => name === invocation.values.from);
    this.#decoder = new PictureDecoder({ format: this.#format });
  }

  /** Whether the input arrives in its own time, as from a pipe or a device, and not from a file. */
  get isLive(): boolean {
    const { operands, io } = this.#invocation;
    const [path = '-'] = operands;
    if (path !== '-') return !identity(path);
    return !('fd' in io.stdin && identity(Number(io.stdin.fd)));
  }

  /** The picture that has begun and not ended. */
  get open(): Picture | undefined {
    return this.#decoder.picture;
  }

  /** What to say after a flood of warnings. */
  get advice(): string | undefined {
    return this.#head && !this.#format ? adviceOnGuess(this.#head) : undefined;
  }

  /** The pictures that each chunk ends, one chunk at a time. There is at least one, or it throws. */
  async *batches(): AsyncGenerator<Iterable<Picture>> {
    const { operands, io } = this.#invocation;
    for await (const chunk of readChunks(operands[0], io)) {
      if (!this.#head && !this.#format) refuseImageOrArchive(chunk);
      this.#head ??= chunk;
      yield this.#picturesOf(this.#decoder.write(chunk));
    }
    yield this.#picturesOf(this.#decoder.end());
    if (!this.count) throw new Error(whyNoPicture(this.#format, this.#head));
  }

  /** Every picture, or only the one with this number. */
  async *pictures(wanted: number | undefined): AsyncGenerator<Picture> {
    for await (const batch of this.batches()) {
      for (const picture of batch) {
        if (wanted === undefined || this.count === wanted) yield picture;
        if (this.count === wanted) return;
      }
    }
    if (wanted) throw new Error(`there is no picture ${wanted}: the last is number ${this.count}`);
  }

  *#picturesOf(events: readonly (Picture | Problem)[]): Generator<Picture> {
    for (const event of events) {
      if (event.type === 'problem') this.#warnings.add(describeProblem(event));
      else {
        this.count++;
        yield event;
      }
    }
  }
}

/** Keeps the last picture. Some plots end by clearing the screen, so a blank one does not count. */
export class LastPicture {
  picture: Picture | undefined;
  #number = 0;
  #count = 0;

  /** Returns whether the picture is now the last. */
  offer(picture: Picture): boolean {
    this.#count++;
    if (!picture.elements.length && this.picture?.elements.length) return false;
    this.picture = picture;
    this.#number = this.#count;
    return true;
  }

  /** What to tell someone who sees only this picture, if there were others. */
  get note(): string | undefined {
    if (this.#count < 2) return undefined;
    const which = this.#number === this.#count ? 'the last' : `number ${this.#number}`;
    return `showing ${which} of ${this.#count} pictures; --picture chooses another`;
  }
}

/** A stray control before a plot passes for the first command of RFC 292. */
function adviceOnGuess(head: Uint8Array): string | undefined {
  const mayBeWrong = detectGraphicsFormat(head) === 'rfc292' && holdsPlot(Buffer.from(head));
  return mayBeWrong ? 'this may be a Tektronix plot; --from tektronix reads it so' : undefined;
}

/** Their bytes would draw noise. The signatures of other kinds can begin a true RFC 292 stream. */
function refuseImageOrArchive(head: Uint8Array): void {
  const kind = signedKind(head) ?? '';
  if (/ (image|archive|document)$/.test(kind)) {
    throw new Error(`the input is ${kind}, not RFC 292, Tektronix or ReGIS`);
  }
}

function whyNoPicture(format: GraphicsFormat | undefined, head: Uint8Array | undefined): string {
  if (head && decodeSixel(head).width) return 'the input is sixel, which "vtwire show" reads';
  if (head?.length && !format) return 'the input holds no ReGIS, RFC 292 picture or Tektronix plot';
  return `the input holds no ${NAMES[format ?? 'rfc292']} picture`;
}
