// From any picture to the plain elements that RFC 292 and the Tektronix have.
import type { Picture, PictureElement } from '../../core/index.js';
import type { Polyline } from '../geometry.js';
import type { Report } from '../marks/picture.js';
import type { Viewport } from '../marks/viewport.js';
import { type DeviceFont, placeLabels } from './labels.js';
import { outline } from './outline.js';

/**
 * Elements with no style, whose labels are upright ASCII and fit across the viewport in the
 * device's font. They are in the picture's own coordinates.
 */
export function* outlinedElements(
  picture: Picture,
  viewport: Viewport,
  font: DeviceFont,
  report: Report,
): Generator<PictureElement> {
  const { marks, paths } = outline(picture, viewport, report);
  yield* linesOf(paths, viewport);
  for (const { run, strokes } of placeLabels(marks, font, viewport.surface, report).values()) {
    yield* linesOf(strokes, viewport);
    if (!run) continue;
    const characterWidth = run.advance / viewport.scale;
    yield { kind: 'text', ...viewport.toPicture(run.origin), text: run.text, characterWidth };
  }
}

function* linesOf(paths: Iterable<Polyline>, viewport: Viewport): Generator<PictureElement> {
  for (const path of paths) {
    let from = viewport.toPicture(path[0]!);
    if (path.length === 1) yield { kind: 'dot', ...from };
    for (let i = 1; i < path.length; i++) {
      const to = viewport.toPicture(path[i]!);
      yield { kind: 'line', x1: from.x, y1: from.y, x2: to.x, y2: to.y };
      from = to;
    }
  }
}
