// A picture for a device that has one ink and thin, solid lines.
import type { Picture } from '../../core/index.js';
import { blend, type Rgba } from '../../style/index.js';
import {
  asRectangle,
  type Box,
  boxAround,
  clipOutline,
  clipPolyline,
  contains,
  distance,
  encloses,
  intersect,
  isSamePoint,
  type Polyline,
  widen,
} from '../geometry.js';
import { cutDashes } from '../marks/dashes.js';
import { type FillMark, type Mark, marksOf, type Nib, type StrokeMark } from '../marks/marks.js';
import type { Report } from '../marks/picture.js';
import type { Viewport } from '../marks/viewport.js';
import { colorOf, Patterns } from './patterns.js';

/** The patterns are made for a device with about this many pixels across. */
const USUAL_SCALE = 1000;

/** On a coarser device they shrink no further than this, or their gaps would close. */
const LEAST_UNIT = 0.5;

/** A shape as small as a data point's marker is not given dashes, which would leave little of it. */
const MARKER_SIZE = 16;

/** In pixels. A line that is wider than this looks different as a thin one. */
const THIN_LINE = 1.5;

const WHITE: Rgba = [255, 255, 255, 255];

export interface Outline {
  /** The marks that show, for their labels. */
  marks: Mark[];
  /** Everything but text, inside the screen. A path of one point is a dot. */
  paths: Iterable<Polyline>;
}

/** Areas become outlines and hatching, and colours and dashes become short lines. */
export function outline(picture: Picture, viewport: Viewport, report: Report): Outline {
  let paper = blend(colorOf(picture.background ?? 'white'), WHITE, 1);
  const marks = marksOf(picture, viewport, { lineWidth: Math.max(1, viewport.scale / 500) }).filter(
    (mark) => {
      if (mark.style.erases) report('dropped-fill', 'the device cannot erase part of a picture');
      if (mark.style.color !== undefined) {
        report(
          'dropped-color',
          'the device has one colour; dashes and hatching stand for the others',
        );
      }
      if (mark.kind !== 'fill' || !isBackdrop(mark, viewport)) return !mark.style.erases;
      paper = blend(colorOf(mark.style.color), paper, 1);
      return false;
    },
  );
  const unit = Math.max(LEAST_UNIT, viewport.scale / USUAL_SCALE);
  const patterns = new Patterns(marks, paper, unit);

  function* pathsOf(mark: Mark, next: Mark | undefined): Generator<Polyline> {
    const bounds = boundsOf(mark, viewport);
    if (mark.kind === 'dot' && contains(bounds, mark.center)) yield [mark.center];
    else if (mark.kind === 'fill') {
      report('dropped-fill', 'filled areas are outlined and hatched');
      const color = colorOf(mark.style.color);
      // A solid outline would hide the dashes by which a legend's box names its line.
      if (!isBorderOf(mark, next)) for (const path of mark.paths) yield* clipPolyline(bounds, path);
      if (patterns.isPaper(color)) return;
      const outlines = mark.paths.map((path) => clipOutline(bounds, path));
      yield* patterns.hatch(outlines, mark.rule, color);
    } else if (mark.kind === 'stroke') {
      reportWidth(mark, report);
      if (mark.nib.dashes.length) report('dropped-dash', 'dashes are drawn as short lines');
      const dashes = patterns.dashesFor(mark);
      for (const path of mark.paths) {
        const { min, max } = boxAround(path);
        const isMarker = mark.paths.length === 1 && distance(min, max) < MARKER_SIZE * unit;
        yield* dashesInside(path, isMarker ? mark.nib : { ...mark.nib, dashes }, bounds);
      }
    }
  }
  function* paths(): Generator<Polyline> {
    for (const [i, mark] of marks.entries()) yield* pathsOf(mark, marks[i + 1]);
  }
  return { marks, paths: paths() };
}

/** Where a mark may show. */
export function boundsOf({ clip }: Mark, { surface }: Viewport): Box {
  return clip ? intersect(clip, surface) : surface;
}

export function reportWidth({ nib, style }: StrokeMark, report: Report): void {
  if (style.lineWidth !== undefined && nib.width > THIN_LINE) {
    report('dropped-line-width', 'the device draws every line thin');
  }
}

/** The solid pieces of a path that lie in a box. */
export function* dashesInside(path: Polyline, nib: Nib, bounds: Box): Generator<Polyline> {
  for (const dash of cutDashes(path, nib, bounds)) yield* clipPolyline(bounds, dash);
}

function isBorderOf({ paths }: FillMark, next: Mark | undefined): boolean {
  if (next?.kind !== 'stroke' || next.style.erases) return false;
  const [edge, border] = [paths.flat(), next.paths.flat()];
  return edge.length === border.length && edge.every((point, i) => isSamePoint(point, border[i]!));
}

/** Whether a fill covers the whole frame, and so is the paper for what follows. */
function isBackdrop(mark: FillMark, viewport: Viewport): boolean {
  const box = asRectangle(mark.paths);
  return !!box && encloses(widen(intersect(box, boundsOf(mark, viewport)), 1), viewport.frame);
}
