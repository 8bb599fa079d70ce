// The files that browsers decode, and that are therefore kept as they came.
import type { Bytes, EncodedImage } from '../../core/index.js';
import { readFields, type Size, tagAt } from './fields.js';
import { PNG_SIGNATURE, pngSize } from './png.js';
import { isTurned } from './tiff.js';

const enum Marker {
  Prefix = 0xff,
  Baseline = 0xc0,
  Progressive = 0xc2,
  Scan = 0xda,
  Exif = 0xe1,
}

const EXIF_SIGNATURE = 'Exif\0\0';

/** As it is shown: a camera that was held upright leaves the turning to the viewer. */
function jpegSize(file: DataView): Size | undefined {
  let turned = false;
  for (let at = 2; file.getUint8(at) === Marker.Prefix;) {
    const marker = file.getUint8(++at);
    if (marker === Marker.Prefix) continue;
    if (marker === Marker.Scan) break;
    // Each segment starts with its length, which counts its own two bytes.
    const data = at + 3;
    at += 1 + file.getUint16(at + 1);
    if (marker >= Marker.Baseline && marker <= Marker.Progressive) {
      const [height, width] = [file.getUint16(data + 1), file.getUint16(data + 3)];
      return turned ? { width: height, height: width } : { width, height };
    }
    if (marker === Marker.Exif && tagAt(file, data, EXIF_SIGNATURE.length) === EXIF_SIGNATURE) {
      const start = data + EXIF_SIGNATURE.length;
      const exif = {
        buffer: file.buffer,
        byteOffset: file.byteOffset + start,
        byteLength: at - start,
      };
      turned ||= readFields(exif, isTurned) ?? false;
    }
  }
  return undefined;
}

function gifSize(file: DataView): Size {
  return { width: file.getUint16(6, true), height: file.getUint16(8, true) };
}

const FORMATS = [
  ['image/png', PNG_SIGNATURE, pngSize],
  ['image/jpeg', '\xff\xd8\xff', jpegSize],
  ['image/gif', 'GIF87a', gifSize],
  ['image/gif', 'GIF89a', gifSize],
] as const;

/** A PNG, a JPEG or a GIF, with the size that its header gives; nothing for other or broken data. */
export function readImageFile(bytes: Bytes): EncodedImage | undefined {
  return readFields(bytes, (file) => {
    const format = FORMATS.find(([, signature]) => tagAt(file, 0, signature.length) === signature);
    const size = format?.[2](file);
    return format && size?.width && size.height ? { ...size, type: format[0], bytes } : undefined;
  });
}

/** A few bytes can state any size, and a viewer needs four bytes for each pixel. */
export const MAX_FILE_PIXELS = 2 ** 26;
