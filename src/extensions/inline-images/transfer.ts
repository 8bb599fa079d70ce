// The wire format: `OSC 1337 ; File = arguments : Base64 ST`, or `MultipartFile = arguments`, then
// `FilePart = Base64` any number of times, then `FileEnd`.
import type { Bitmap, Bytes, EncodedImage, Problem, ProblemCode } from '../../core/index.js';
import {
  ByteGatherer,
  decodeBase64,
  encodeBase64,
  MAX_FILE_PIXELS,
  readImageFile,
  readTiff,
} from '../../protocols/image-files/index.js';

export const enum Limit {
  FileBytes = 32 << 20,
  /** Bytes of all the images in one terminal. */
  Memory = 128 << 20,
}

/** An image, and the file that it came in. */
export interface Received {
  image: Bitmap | EncodedImage;
  bytes: Bytes;
}

const GROUP = 4;
/** Half of what iTerm2 allows in a part. */
const PART_LENGTH = 1 << 19;

export const spellCommand = (text: string): string => `\x1b]1337;${text}\x1b\\`;

export function dropped(code: ProblemCode, reason: string): Problem {
  return { type: 'problem', code, message: `Dropped an iTerm2 image: ${reason}` };
}

/** The commands that start a transfer and send these bytes. They leave it open. */
export function spellTransfer(header: string, bytes: Uint8Array): string {
  const digits = encodeBase64(bytes);
  let text = spellCommand(`MultipartFile=${header}`);
  for (let at = 0; at < digits.length; at += PART_LENGTH) {
    text += spellCommand(`FilePart=${digits.slice(at, at + PART_LENGTH)}`);
  }
  return text;
}

/** A file whose parts are arriving. Each may be padded, or may end anywhere. */
export class Transfer {
  /** Its arguments, as they were written. */
  readonly header: string;
  /** Absent once the file has been dropped. */
  #data: ByteGatherer | undefined = new ByteGatherer();
  /** The digits of a group that the last part cut. */
  #rest = '';

  constructor(header: string) {
    this.header = header;
  }

  add(part: string): Problem[] {
    const digits = this.#rest + part.replaceAll(' ', '');
    const whole = digits.length - (digits.length % GROUP);
    this.#rest = digits.slice(whole);
    return this.#decode(digits.slice(0, whole));
  }

  /** The image; or else the problems that have not been reported yet. */
  finish(): Received | Problem[] {
    const problems = this.#decode(this.#rest.replace(/=+$/, ''));
    const bytes = this.#data?.bytes();
    if (!bytes) return problems;
    const image = readImageFile(bytes) ?? readTiff(bytes);
    if (!image)
      return [dropped('unsupported-image', 'it is no whole PNG, JPEG, GIF or uncompressed TIFF')];
    if (image.width * image.height <= MAX_FILE_PIXELS) return { image, bytes };
    return [dropped('image-too-large', `it is over ${MAX_FILE_PIXELS} pixels`)];
  }

  serialize(): string {
    if (!this.#data) return '';
    return spellTransfer(this.header, this.#data.bytes()) + spellCommand(`FilePart=${this.#rest}`);
  }

  #decode(digits: string): Problem[] {
    if (!this.#data) return [];
    const bytes = decodeBase64(digits);
    if (bytes) this.#data.add(bytes);
    if (bytes && this.#data.length <= Limit.FileBytes) return [];
    this.#data = undefined;
    if (!bytes) return [dropped('invalid-image', 'it is not Base64')];
    return [dropped('image-too-large', `it is over ${Limit.FileBytes} bytes`)];
  }
}
