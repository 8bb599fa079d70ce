// The bitmaps in a terminal's cells as SVG markup, which HTML holds in line. Only the pixels that
// some cell still shows are embedded.
import type { Bitmap, ImageRun } from '../core/index.js';
import { encodeBase64, encodePng } from '../protocols/image-files/index.js';
import { Output } from './budget.js';
import { type Box, boxAttributes, round } from './geometry.js';
import type { Scene, SceneRow } from './scene.js';

/** Browsers refuse images of some times this height. */
const MAX_SHEET_HEIGHT = 8192;

/** Pixels of a bitmap, and where its top left lies on their sheet. */
interface Part {
  picture: Bitmap;
  pixels: Box;
  across: number;
  down: number;
}

/** Runs in neighbouring rows whose pixels lie on one grid, and so can be one image, without seams. */
interface Sheet {
  /** One pixel of that grid, on the page. The others are counted from it. */
  origin: Box;
  parts: Part[];
  bounds: Box;
}

function pixelsOf({ picture, x, y, width, height }: ImageRun): Box {
  const [left, top] = [Math.floor(x), Math.floor(y)];
  const right = Math.min(Math.ceil(x + width), picture.width);
  const bottom = Math.min(Math.ceil(y + height), picture.height);
  return { x: left, y: top, width: right - left, height: bottom - top };
}

function union(a: Box, b: Box): Box {
  const [x, y] = [Math.min(a.x, b.x), Math.min(a.y, b.y)];
  const right = Math.max(a.x + a.width, b.x + b.width);
  const bottom = Math.max(a.y + a.height, b.y + b.height);
  return { x, y, width: right - x, height: bottom - y };
}

/** Equal for two pixels of one grid. */
function gridOf({ x, y, width, height }: Box): string {
  const phase = (pixels: number): number => round(pixels - Math.floor(pixels)) % 1;
  return [width.toPrecision(9), height.toPrecision(9), phase(x / width), phase(y / height)].join();
}

function compose({ parts, bounds }: Sheet): Bitmap {
  const { width, height } = bounds;
  const data = new Uint8ClampedArray(width * height * 4);
  for (const { picture, pixels, across, down } of parts) {
    for (let y = pixels.y; y < pixels.y + pixels.height; y++) {
      const from = (y * picture.width + pixels.x) * 4;
      const to = ((y + down - bounds.y) * width + pixels.x + across - bounds.x) * 4;
      data.set(picture.data.subarray(from, from + pixels.width * 4), to);
    }
  }
  return { width, height, data };
}

function imageElement(sheet: Sheet): string {
  const { origin, bounds } = sheet;
  const box = {
    x: origin.x + bounds.x * origin.width,
    y: origin.y + bounds.y * origin.height,
    width: bounds.width * origin.width,
    height: bounds.height * origin.height,
  };
  // Dropping pixels would spoil an image that is shown smaller than it is.
  const look =
    round(Math.min(origin.width, origin.height)) < 1 ? '' : ' style="image-rendering:pixelated"';
  const source = `data:image/png;base64,${encodeBase64(encodePng(compose(sheet)))}`;
  return `<image ${boxAttributes(box)} preserveAspectRatio="none"${look} href="${source}"/>`;
}

/** Gathers the bitmaps of a page's rows, from the top down. */
export class Bitmaps {
  readonly #scene: Scene;
  readonly #sheets: Sheet[] = [];
  /** Those that reach the row above, by their grid. */
  #open = new Map<string, Sheet>();

  constructor(scene: Scene) {
    this.#scene = scene;
  }

  addRow(row: SceneRow): void {
    if (!row.images.length && !this.#open.size) return;
    const above = this.#open;
    this.#open = new Map();
    for (const run of row.images) this.#addRun(row, run, above);
  }

  toString(): string {
    const { budget } = this.#scene;
    for (const { bounds } of this.#sheets) budget.spendPixels(bounds.width * bounds.height);
    const output = new Output(budget);
    for (const sheet of this.#sheets) output.add(imageElement(sheet));
    return output.toString();
  }

  #addRun(row: SceneRow, run: ImageRun, above: ReadonlyMap<string, Sheet>): void {
    const pixels = pixelsOf(run);
    if (pixels.width <= 0 || pixels.height <= 0) return;
    const cellWidth = this.#scene.cellWidthIn(row);
    const [width, height] = [(run.cols * cellWidth) / run.width, row.height / run.height];
    const origin = {
      x: (run.col - 1) * cellWidth - run.x * width,
      y: row.top - run.y * height,
      width,
      height,
    };
    const grid = gridOf(origin);
    let sheet = this.#open.get(grid) ?? above.get(grid);
    if (!sheet || sheet.bounds.height >= MAX_SHEET_HEIGHT) {
      sheet = { origin, parts: [], bounds: pixels };
      this.#sheets.push(sheet);
    }
    const across = Math.round((origin.x - sheet.origin.x) / width);
    const down = Math.round((origin.y - sheet.origin.y) / height);
    sheet.parts.push({ picture: run.picture, pixels, across, down });
    sheet.bounds = union(sheet.bounds, { ...pixels, x: pixels.x + across, y: pixels.y + down });
    this.#open.set(grid, sheet);
  }
}
