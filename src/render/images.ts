// The pictures in a terminal's cells as SVG markup, which HTML holds in line. Only the pixels that
// some cell still shows are embedded.
import { type Bitmap, type ImageRun, VtwireError } from '../core/index.js';
import { encodeBase64, encodePng } from '../protocols/image-files/index.js';
import type { Budget } from './budget.js';
import { type Box, boxAttributes, round } from './geometry.js';
import type { Scene, SceneRow } from './scene.js';

/** A rectangle copy can repeat a picture without end, in ever other positions. */
const MAX_PIXELS = 2 ** 26;

/** A run, and the rectangle of the page that it fills. */
export interface PlacedRun {
  run: ImageRun;
  box: Box;
}

/** The runs of one picture that have kept their places beside each other. */
interface Sheet {
  picture: Bitmap;
  /** Where the picture's top left is on the page, and the size there of one of its pixels. */
  origin: Box;
  /** The picture's pixels that show. */
  parts: Box[];
}

export function placedRuns(scene: Scene, row: SceneRow): PlacedRun[] {
  const width = scene.cellWidthIn(row);
  return row.images.map((run) => ({
    run,
    box: { x: (run.col - 1) * width, y: row.top, width: run.cols * width, height: row.height },
  }));
}

function pixelsOf({ picture, x, y, width, height }: ImageRun): Box {
  const [left, top] = [Math.floor(x), Math.floor(y)];
  const right = Math.min(Math.ceil(x + width), picture.width);
  const bottom = Math.min(Math.ceil(y + height), picture.height);
  return { x: left, y: top, width: right - left, height: bottom - top };
}

function gatherSheets(runs: Iterable<PlacedRun>): Sheet[] {
  const numbers = new Map<Bitmap, number>();
  const sheets = new Map<string, Sheet>();
  for (const { run, box } of runs) {
    const { picture } = run;
    const [width, height] = [box.width / run.width, box.height / run.height];
    const origin = { x: box.x - run.x * width, y: box.y - run.y * height, width, height };
    if (!numbers.has(picture)) numbers.set(picture, numbers.size);
    const key = [numbers.get(picture), ...Object.values(origin).map(round)].join();
    if (!sheets.has(key)) sheets.set(key, { picture, origin, parts: [] });
    sheets.get(key)!.parts.push(pixelsOf(run));
  }
  return [...sheets.values()];
}

function union(a: Box, b: Box): Box {
  const [x, y] = [Math.min(a.x, b.x), Math.min(a.y, b.y)];
  const right = Math.max(a.x + a.width, b.x + b.width);
  const bottom = Math.max(a.y + a.height, b.y + b.height);
  return { x, y, width: right - x, height: bottom - y };
}

function cutOut({ picture, parts }: Sheet, bounds: Box): Bitmap {
  const { width, height } = bounds;
  const data = new Uint8ClampedArray(width * height * 4);
  for (const part of parts) {
    for (let y = part.y; y < part.y + part.height; y++) {
      const from = (y * picture.width + part.x) * 4;
      const to = ((y - bounds.y) * width + part.x - bounds.x) * 4;
      data.set(picture.data.subarray(from, from + part.width * 4), to);
    }
  }
  return { width, height, data };
}

function imageElement(sheet: Sheet, bounds: Box): string {
  const { origin } = sheet;
  const box = {
    x: origin.x + bounds.x * origin.width,
    y: origin.y + bounds.y * origin.height,
    width: bounds.width * origin.width,
    height: bounds.height * origin.height,
  };
  const look = 'preserveAspectRatio="none" style="image-rendering:pixelated"';
  const source = `data:image/png;base64,${encodeBase64(encodePng(cutOut(sheet, bounds)))}`;
  return `<image ${boxAttributes(box)} ${look} href="${source}"/>`;
}

/** One `image` element for each picture, or for each piece of one that has been pulled apart. */
export function imageElements(runs: Iterable<PlacedRun>, budget: Budget): string {
  const sheets = gatherSheets(runs);
  const bounds = sheets.map(({ parts }) => parts.reduce(union));
  if (bounds.reduce((total, { width, height }) => total + width * height, 0) > MAX_PIXELS) {
    const message = `the images in this terminal cover more than ${MAX_PIXELS} pixels`;
    throw new VtwireError('output-too-large', message);
  }
  return sheets.map((sheet, i) => budget.spend(imageElement(sheet, bounds[i]!))).join('');
}
