// Images for a terminal that may have no graphics: two coloured half blocks to a cell. A file is not
// decoded, so its cells are shaded.
import { type Bitmap, cellsFor, type ImageRun, type Placement, type Style } from '../core/index.js';
import { channels, fromChannels } from '../style/index.js';
import type { Box } from './geometry.js';
import type { Scene, SceneRow } from './scene.js';
import { cutRun, padRuns, type Span } from './spans.js';

/** The red, green and blue of a cell's upper and lower half; nothing where a file shows. */
type Halves = readonly number[][] | undefined;

/** Of a half cell, each way. More would not change its mean. */
const MAX_SAMPLES = 16;

function overlap(a: Box, b: Box): Box | undefined {
  const [x, y] = [Math.max(a.x, b.x), Math.max(a.y, b.y)];
  const width = Math.min(a.x + a.width, b.x + b.width) - x;
  const height = Math.min(a.y + a.height, b.y + b.height) - y;
  return cellsFor(width) > 0 && cellsFor(height) > 0 ? { x, y, width, height } : undefined;
}

/** The pixels, along one side, that stand for a stretch of it. */
function samples(start: number, length: number, size: number): number[] {
  const count = Math.max(1, Math.min(Math.round(length), MAX_SAMPLES));
  const pixelAt = (i: number): number => Math.floor(start + ((i + 0.5) * length) / count);
  return Array.from({ length: count }, (_, i) => Math.max(0, Math.min(pixelAt(i), size - 1)));
}

/** The mean colour of half a cell, when `part` of it shows a bitmap that lies at `box`. */
function blend(
  scene: Scene,
  behind: readonly number[],
  image: Bitmap,
  box: Box,
  part: Box,
): number[] {
  const { width, height, data } = image;
  const [across, down] = [width / box.width, height / box.height];
  const columns = samples((part.x - box.x) * across, part.width * across, width);
  const rows = samples((part.y - box.y) * down, part.height * down, height);
  scene.budget.spendPixels(columns.length * rows.length);
  const weight = (2 * part.width * part.height) / (columns.length * rows.length * 255);
  return behind.map((level, channel) => {
    let difference = 0;
    for (const y of rows) {
      for (const x of columns) {
        const at = (y * width + x) * 4;
        difference += (data[at + channel]! - level) * data[at + 3]!;
      }
    }
    return level + difference * weight;
  });
}

function toPlacement({ picture, col, cols, x, y, width, height }: ImageRun): Placement {
  const across = cols / width;
  const size = { width: picture.width * across, height: picture.height / height };
  const box = { x: col - 1 - x * across, y: -y / height, ...size };
  return {
    image: picture,
    box,
    clip: { x: col - 1, y: 0, width: cols, height: 1 },
    plane: 'over-text',
  };
}

/** All the images of a row, from back to front, measured in the row's own cells. */
function layersOf({ images, placements, scale, widthScale }: SceneRow): Placement[] {
  const inCells = ({ x, y, width, height }: Box): Box => {
    const across = scale * widthScale;
    return { x: x / across, y: y / scale, width: width / across, height: height / scale };
  };
  const placed = placements.map((each) => ({
    ...each,
    box: inCells(each.box),
    clip: inCells(each.clip),
  }));
  const firstOver = placed.findLastIndex(({ plane }) => plane !== 'over-text') + 1;
  return [...placed.slice(0, firstOver), ...images.map(toPlacement), ...placed.slice(firstOver)];
}

/** Whether a cell's text or background lies in front of a plane. */
function hiddenCells({ spans }: SceneRow): (col: number, plane: Placement['plane']) => boolean {
  const [written, colored] = [new Set<number>(), new Set<number>()];
  for (const { col, width, text, style, cluster } of spans) {
    const characters = Array.from(text);
    for (let i = 0; i < width; i++) {
      if (cluster || characters[i] !== ' ') written.add(col + i);
      if (style.bg !== undefined || style.inverse) colored.add(col + i);
    }
  }
  return (col, plane) =>
    plane !== 'over-text' &&
    (written.has(col) || (plane === 'under-backgrounds' && colored.has(col)));
}

/** By column, what the cells that show an image look like. */
function coveredCells(scene: Scene, row: SceneRow): Map<number, Halves> {
  const paper = channels(scene.rgb(scene.colors.background));
  const isHidden = hiddenCells(row);
  const cells = new Map<number, Halves>();
  for (const { image, box, clip, plane } of layersOf(row)) {
    const shown = overlap(box, clip);
    if (!shown) continue;
    const last = Math.min(cellsFor(shown.x + shown.width), row.width);
    for (let col = Math.max(1, Math.floor(shown.x) + 1); col <= last; col++) {
      scene.budget.spendPixels(MAX_SAMPLES);
      if (isHidden(col, plane)) continue;
      const halves = (bitmap: Bitmap): Halves =>
        (cells.get(col) ?? [paper, paper]).map((behind, i) => {
          const part = overlap(shown, { x: col - 1, y: i / 2, width: 1, height: 1 / 2 });
          return part ? blend(scene, behind, bitmap, box, part) : behind;
        });
      cells.set(col, 'data' in image ? halves(image) : undefined);
    }
  }
  return cells;
}

function blockOf([col, halves]: [number, Halves]): Span {
  const [fg, bg] = halves?.map((levels) => fromChannels(levels.map(Math.round))) ?? [];
  const style: Style = halves ? { fg, bg } : {};
  return { col, width: 1, text: halves ? '▀' : '░', style, cluster: false, opaque: false };
}

/** The row with its images in place of the text that they cover. */
export function withImagesAsBlocks(scene: Scene, row: SceneRow): SceneRow {
  if (!row.images.length && !row.placements.length) return row;
  const cells = coveredCells(scene, row);
  const isCovered = (col: number): boolean => cells.has(col);
  const text = padRuns(row.spans, Math.max(0, ...cells.keys()))
    .flatMap((span): Span[] => {
      // Half of a wide character cannot be shown.
      const isHit = span.cluster && (isCovered(span.col) || isCovered(span.col + span.width - 1));
      const plain = isHit ? { ...span, text: ' '.repeat(span.width), cluster: false } : span;
      return cutRun(plain, isCovered);
    })
    .filter(({ col }) => !isCovered(col));
  return { ...row, spans: [...text, ...Array.from(cells, blockOf)].sort((a, b) => a.col - b.col) };
}
