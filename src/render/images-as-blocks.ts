// Pictures for a terminal that may have no graphics: two coloured half blocks to a cell.
import type { Bitmap, ImageRun } from '../core/index.js';
import { channels, fromChannels } from '../style/index.js';
import type { Box } from './geometry.js';
import type { Scene, SceneRow } from './scene.js';
import { cutRun, padRuns, type Span } from './spans.js';

/** The mean colour of a rectangle, with `paper` behind it and past the picture's edge. */
function meanColor({ width, height, data }: Bitmap, box: Box, paper: number[]): string {
  const [left, right] = [Math.floor(box.x), Math.ceil(box.x + box.width)];
  const [top, bottom] = [Math.floor(box.y), Math.ceil(box.y + box.height)];
  const wholeWeight = (right - left) * (bottom - top) * 255;
  const levels = paper.map((paperLevel, channel) => {
    let difference = 0;
    for (let y = top; y < Math.min(bottom, height); y++) {
      for (let x = left; x < Math.min(right, width); x++) {
        const at = (y * width + x) * 4;
        difference += (data[at + channel]! - paperLevel) * data[at + 3]!;
      }
    }
    return Math.round(paperLevel + difference / wholeWeight);
  });
  return fromChannels(levels);
}

function blocksOf(run: ImageRun, paper: number[]): Span[] {
  const [width, height] = [run.width / run.cols, run.height / 2];
  return Array.from({ length: run.cols }, (_, i) => {
    const colorAt = (y: number): string =>
      meanColor(run.picture, { x: run.x + i * width, y, width, height }, paper);
    const style = { fg: colorAt(run.y), bg: colorAt(run.y + height) } as Span['style'];
    return { col: run.col + i, width: 1, text: '▀', style, cluster: false, opaque: false };
  });
}

/** The line with its pictures in place of the text that they cover. */
export function withImagesAsBlocks(
  scene: Scene,
  row: SceneRow,
  images: readonly ImageRun[],
): SceneRow {
  const last = images.at(-1);
  if (!last) return row;
  const paper = channels(scene.rgb(scene.colors.background));
  const blocks = images.flatMap((run) => blocksOf(run, paper));
  const covered = new Set(blocks.map(({ col }) => col));
  const isCovered = (col: number): boolean => covered.has(col);
  const text = padRuns(row.spans, last.col + last.cols - 1)
    .flatMap((span): Span[] => {
      // Half of a wide character cannot be shown.
      const isHit = span.cluster && (isCovered(span.col) || isCovered(span.col + span.width - 1));
      const plain = isHit ? { ...span, text: ' '.repeat(span.width), cluster: false } : span;
      return cutRun(plain, isCovered);
    })
    .filter(({ col }) => !isCovered(col));
  return { ...row, spans: [...text, ...blocks].sort((a, b) => a.col - b.col) };
}
