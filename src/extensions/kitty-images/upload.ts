// Loading: from the chunks of `a=t`, `a=T` or `a=q` to an image.
import type { Bitmap, Bytes, EncodedImage } from '../../core/index.js';
import {
  ByteGatherer,
  inflate,
  MAX_FILE_PIXELS,
  readImageFile,
} from '../../protocols/image-files/index.js';
import { type Keys, spellUpload } from './command.js';
import { Limit, Refusal, tooLarge, unsupported } from './refusal.js';

/** The key `f`. For pixels it is the number of bits in each. */
export const enum Format {
  Rgb = 24,
  Rgba = 32,
  Png = 100,
}

/** So many bytes after the last pixel are ignored, as in kitty. */
const SLACK = 10;

function checkSides(width = 0, height = 0): Refusal | undefined {
  return Math.max(width, height) > Limit.Side
    ? tooLarge('EINVAL', 'a side', Limit.Side, 'pixels')
    : undefined;
}

/** What is wrong with the keys of an upload's first chunk. */
export function checkUpload(keys: Keys): Refusal | undefined {
  const { t: medium = 'd', f: format = Format.Rgba, s: width = 0, v: height = 0 } = keys;
  if (medium !== 'd') return unsupported('files and shared memory');
  const isPng = format === Format.Png;
  if (!isPng && format !== Format.Rgb && format !== Format.Rgba)
    return new Refusal('EINVAL', 'the format is unknown');
  const bytes = isPng ? (keys.S ?? 0) : width * height * 4;
  if (!bytes && (!isPng || keys.o)) return new Refusal('EINVAL', 'the size is missing');
  const isTooLong = bytes > Limit.ImageBytes;
  return (
    checkSides(width, height) ??
    (isTooLong ? tooLarge('EFBIG', 'the image', Limit.ImageBytes, 'bytes') : undefined)
  );
}

function toBitmap(bytes: Bytes, width: number, height: number, format: number): Bitmap {
  const length = width * height * 4;
  if (format === Format.Rgba)
    return { width, height, data: new Uint8ClampedArray(bytes.buffer, 0, length) };
  const data = new Uint8ClampedArray(length);
  for (let from = 0, to = 0; to < length;) {
    data[to++] = bytes[from++]!;
    data[to++] = bytes[from++]!;
    data[to++] = bytes[from++]!;
    data[to++] = 255;
  }
  return { width, height, data };
}

function toPng(bytes: Bytes): EncodedImage | Refusal {
  const file = readImageFile(bytes);
  if (file?.type !== 'image/png') return new Refusal('EBADPNG', 'the data is not a whole PNG');
  if (file.width * file.height > MAX_FILE_PIXELS)
    return tooLarge('EFBIG', 'the image', MAX_FILE_PIXELS, 'pixels');
  return checkSides(file.width, file.height) ?? file;
}

/** An image whose chunks are arriving. */
export class Upload {
  /** Those of the first chunk, which {@link checkUpload} has passed. */
  readonly keys: Keys;
  readonly #data = new ByteGatherer();
  readonly #format: number;
  /** Of the pixels, or of a PNG once it is inflated. */
  readonly #length: number;

  constructor(keys: Keys) {
    const { f: format = Format.Rgba, s: width = 0, v: height = 0, S: length = 0 } = keys;
    this.keys = keys;
    this.#format = format;
    this.#length = format === Format.Png ? length : (width * height * format) / 8;
  }

  add(bytes: Uint8Array): Refusal | undefined {
    this.#data.add(bytes);
    const { length } = this.#data;
    if (this.#format !== Format.Png && !this.keys.o) {
      return length > this.#length + SLACK
        ? new Refusal('EFBIG', 'there is too much data')
        : undefined;
    }
    return length > Limit.ImageBytes
      ? tooLarge('EFBIG', 'the upload', Limit.ImageBytes, 'bytes')
      : undefined;
  }

  finish(): Bitmap | EncodedImage | Refusal {
    const { o: compression, s: width = 0, v: height = 0 } = this.keys;
    const bytes = compression ? inflate(this.#data.bytes(), this.#length) : this.#data.bytes();
    if (!bytes) return new Refusal('EINVAL', 'the data does not inflate to its stated size');
    if (this.#format === Format.Png) return toPng(bytes);
    if (bytes.length < this.#length) return new Refusal('ENODATA', 'there is too little data');
    return toBitmap(bytes, width, height, this.#format);
  }

  serialize(): string {
    return spellUpload(this.keys, this.#data.bytes());
  }
}
