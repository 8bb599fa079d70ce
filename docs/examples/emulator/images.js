// Paints the images of a row, whose top left corner is the origin of the context.

/** kitty's programs write this character where an image is to show. */
export const PLACEHOLDER = '\u{10eeee}';

export class ImagePainter {
  #terminal;
  #context;
  #onDecoded;
  /** By image: what the canvas can draw. It is `undefined` for a file that is not decoded. */
  #textures = new WeakMap();

  /** The browser decodes a file later, and then `onDecoded` must have the rows painted again. */
  constructor(terminal, context, onDecoded) {
    this.#terminal = terminal;
    this.#context = context;
    this.#onDecoded = onDecoded;
  }

  /** The pixels that cells hold, as from sixel and ReGIS. */
  paintCells(row) {
    // Smoothing would show the seams between cells.
    this.#context.imageSmoothingEnabled = false;
    for (const { picture, x, y, width, height, col, cols } of this.#terminal.images(row)) {
      const box = this.#inPixels({ x: col - 1, y: 0, width: cols, height: 1 });
      this.#context.drawImage(this.#textureOf(picture), x, y, width, height, ...box);
    }
  }

  /** kitty's and iTerm2's images, on one plane. */
  paintPlane(row, wanted) {
    const context = this.#context;
    for (const { image, box, clip, plane } of this.#terminal.placements(row)) {
      const texture = plane === wanted && this.#textureOf(image);
      if (!texture) continue;
      context.save();
      context.beginPath();
      context.rect(...this.#inPixels(clip));
      context.clip();
      context.imageSmoothingEnabled = true;
      context.drawImage(texture, ...this.#inPixels(box));
      context.restore();
    }
  }

  #inPixels({ x, y, width, height }) {
    const { cellWidth, cellHeight } = this.#terminal;
    return [x * cellWidth, y * cellHeight, width * cellWidth, height * cellHeight];
  }

  #textureOf(image) {
    if (!this.#textures.has(image)) {
      this.#textures.set(image, 'data' in image ? toCanvas(image) : void this.#decode(image));
    }
    return this.#textures.get(image);
  }

  async #decode(image) {
    try {
      const file = new Blob([image.bytes], { type: image.type });
      this.#textures.set(image, await createImageBitmap(file));
      this.#onDecoded();
    } catch (error) {
      console.warn(`Left out an image: ${error.message}`);
    }
  }
}

function toCanvas({ data, width, height }) {
  const canvas = new OffscreenCanvas(width, height);
  canvas.getContext('2d').putImageData(new ImageData(data, width), 0, 0);
  return canvas;
}
