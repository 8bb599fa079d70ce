// TIFF 6.0, as far as plain pixels: chafa sends them so, and browsers do not show them.
import type { Bitmap } from '../../core/index.js';
import { readFields, tagAt } from './fields.js';

const enum Tag {
  Width = 256,
  Height = 257,
  BitsPerSample = 258,
  Compression = 259,
  Photometric = 262,
  StripOffsets = 273,
  Orientation = 274,
  SamplesPerPixel = 277,
  RowsPerStrip = 278,
  Planes = 284,
  ExtraSamples = 338,
}

/** Where the fields of a directory's entry start. */
const enum Entry {
  Type = 2,
  Count = 4,
  /** The values if they fit, or else where they are. */
  Values = 8,
  Length = 12,
}

const SHORT = 3;
const UNCOMPRESSED = 1;
const RGB = 2;
const INTERLEAVED = 1;
const PREMULTIPLIED = 1;
/** From this orientation on, the stored rows are shown as columns. */
const FIRST_TURNED = 5;

/** Gives one of a tag's numbers, by default the first. */
type Directory = (tag: Tag, index?: number) => number | undefined;

function readDirectory(file: DataView): Directory | undefined {
  const signature = tagAt(file, 0, 4);
  const isLittle = signature === 'II*\0';
  if (!isLittle && signature !== 'MM\0*') return undefined;
  const short = (at: number): number => file.getUint16(at, isLittle);
  const long = (at: number): number => file.getUint32(at, isLittle);
  const start = long(4);
  const entries = new Map<number, number>();
  for (let i = 0; i < short(start); i++) {
    const at = start + 2 + i * Entry.Length;
    entries.set(short(at), at);
  }
  return (tag, index = 0) => {
    const at = entries.get(tag);
    if (at === undefined || index >= long(at + Entry.Count)) return undefined;
    const [size, read] = short(at + Entry.Type) === SHORT ? [2, short] : [4, long];
    const isInside = long(at + Entry.Count) * size <= Entry.Length - Entry.Values;
    return read((isInside ? at + Entry.Values : long(at + Entry.Values)) + index * size);
  };
}

/** Whether Exif data, which has the form of a TIFF, swaps an image's width and height. */
export function isTurned(exif: DataView): boolean {
  return (readDirectory(exif)?.(Tag.Orientation) ?? 0) >= FIRST_TURNED;
}

function isPlain(valueOf: Directory, samples: number): boolean {
  return (
    (samples === 3 || samples === 4) &&
    valueOf(Tag.BitsPerSample) === 8 &&
    valueOf(Tag.Photometric) === RGB &&
    (valueOf(Tag.Compression) ?? UNCOMPRESSED) === UNCOMPRESSED &&
    (valueOf(Tag.Planes) ?? INTERLEAVED) === INTERLEAVED
  );
}

function readPixels(file: DataView, valueOf: Directory): Bitmap | undefined {
  const [width = 0, height = 0, samples = 0] = [Tag.Width, Tag.Height, Tag.SamplesPerPixel].map(
    (tag) => valueOf(tag),
  );
  const length = width * height * samples;
  // Strips could share their bytes, and so make a small file into a huge image.
  if (!isPlain(valueOf, samples) || !length || length > file.byteLength) return undefined;
  const stripRows = valueOf(Tag.RowsPerStrip) ?? height;
  const isPremultiplied = valueOf(Tag.ExtraSamples) === PREMULTIPLIED;
  const data = new Uint8ClampedArray(width * height * 4);
  for (let y = 0, to = 0; y < height; y++) {
    const strip = stripRows ? valueOf(Tag.StripOffsets, Math.floor(y / stripRows)) : undefined;
    if (strip === undefined) return undefined;
    for (
      let x = 0, from = strip + (y % stripRows) * width * samples;
      x < width;
      x++, from += samples
    ) {
      const alpha = samples === 4 ? file.getUint8(from + 3) : 255;
      const gain = isPremultiplied && alpha ? 255 / alpha : 1;
      for (let channel = 0; channel < 3; channel++)
        data[to++] = file.getUint8(from + channel) * gain;
      data[to++] = alpha;
    }
  }
  return { width, height, data };
}

/** The pixels of an uncompressed TIFF of 8-bit RGB or RGBA; nothing for other or broken data. */
export function readTiff(bytes: Uint8Array): Bitmap | undefined {
  return readFields(bytes, (file) => {
    const directory = readDirectory(file);
    return directory && readPixels(file, directory);
  });
}
