import type { Bitmap, CellImage } from '../../core/index.js';

/** A rectangle of whole pixels, without its right and bottom edges. */
export interface Area {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

const ALPHA = 3;

/** Our own bitmaps start their buffers, but another extension's may not be aligned. */
const viewOf = ({ data }: Bitmap): DataView =>
  new DataView(data.buffer, data.byteOffset, data.length);

export function emptyBitmap(width: number, height: number): Bitmap {
  return { width, height, data: new Uint8ClampedArray(width * height * 4) };
}

/** A copy with transparent pixels added to the right and below. */
export function padded(picture: Bitmap, width: number, height: number): Bitmap {
  if (width === picture.width && height === picture.height) return picture;
  const copy = emptyBitmap(width, height);
  const stride = picture.width * 4;
  for (let y = 0; y < picture.height; y++) {
    copy.data.set(picture.data.subarray(y * stride, (y + 1) * stride), y * width * 4);
  }
  return copy;
}

/** Whether nothing shows in this area, which may reach past the picture. */
export function isClear({ width, height, data }: Bitmap, area: Area): boolean {
  const right = Math.min(area.right, width);
  const bottom = Math.min(area.bottom, height);
  for (let y = area.top; y < bottom; y++) {
    for (let x = area.left; x < right; x++) if (data[(y * width + x) * 4 + ALPHA]) return false;
  }
  return true;
}

/** Stretches `image` over an area of `target`, behind what is there. */
export function underlay(target: Bitmap, area: Area, image: CellImage): void {
  const { picture } = image;
  const from = viewOf(picture);
  const to = viewOf(target);
  const across = image.width / (area.right - area.left);
  const down = image.height / (area.bottom - area.top);
  const right = Math.min(area.right, target.width);
  for (let y = area.top; y < Math.min(area.bottom, target.height); y++) {
    const fromY = Math.floor(image.y + (y - area.top) * down);
    if (fromY >= picture.height) return;
    for (let x = area.left, at = (y * target.width + x) * 4; x < right; x++, at += 4) {
      if (to.getUint8(at + ALPHA)) continue;
      const fromX = Math.floor(image.x + (x - area.left) * across);
      if (fromX >= picture.width) break;
      to.setInt32(at, from.getInt32((fromY * picture.width + fromX) * 4, true), true);
    }
  }
}
