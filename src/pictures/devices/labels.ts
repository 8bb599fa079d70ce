// Labels on a device that has a font of its own, in ASCII and in few sizes.
import { CHARACTER_ASPECT } from '../../protocols/rfc292/index.js';
import {
  type Box,
  boxAround,
  clipPolyline,
  contains,
  distance,
  intersect,
  type Polyline,
} from '../geometry.js';
import { charactersOf, letter } from '../marks/lettering.js';
import type { Mark, TextMark } from '../marks/marks.js';
import type { Report } from '../marks/picture.js';
import {
  boxOf,
  isPrintableAscii,
  lengthOf,
  moveInside,
  pointOf,
  resize,
  roomFor,
  type TextRun,
} from '../marks/text.js';
import { hasGlyph } from '../raster/font.js';
import { spellSigns } from '../marks/ascii.js';

export interface DeviceFont {
  /** The width of the device's character that is nearest to this one, in pixels. */
  advanceFor(wanted: number): number;
  /** Whether it can write at right angles. */
  turns?: boolean;
}

/** How a label is shown: in the device's font, or in strokes. One that is hidden has neither. */
export interface PlacedLabel {
  run?: TextRun;
  strokes: Polyline[];
}

/** The side of the squares, in pixels, by which labels are found to overlap. */
const GRID = 4;

/** The largest box of a legend, as a share of the screen's width. */
const SWATCH_SIZE = 0.1;

/** Lines cannot make a legible character that is fewer pixels wide. */
const LEGIBLE_ADVANCE = 5;

/** The share by which a device's text may differ from the size asked for, and go unremarked. */
const SIZE_SLACK = 0.05;

/**
 * A label is written in the device's font where it is then whole and apart from the others. Any
 * other is drawn in strokes, at its own size and angle.
 */
export function placeLabels(
  marks: readonly Mark[],
  font: DeviceFont,
  screen: Box,
  report: Report,
): Map<Mark, PlacedLabel> {
  const labels = shownLabels(marks, screen);
  if (!labels.length) return new Map();
  const runs = labels.map(({ run }) => inDeviceFont(run, font, screen));
  const crowded = findCrowded(
    labels.map(({ run }, i) => runs[i] ?? run),
    screen,
  );
  const isOnSwatch = swatchFinder(marks, screen);
  const placed = labels.map((label, i): [Mark, PlacedLabel] => {
    const run = runs[i];
    const hasGrown = run && lengthOf(run) > lengthOf(label.run) * (1 + SIZE_SLACK);
    const coversSwatch = (): boolean =>
      label.run.advance >= LEGIBLE_ADVANCE && isOnSwatch(run!) && !isOnSwatch(label.run);
    if (!run || (hasGrown && (crowded.has(i) || coversSwatch()))) {
      report(
        'dropped-text-style',
        'labels that the font of the device would spoil are drawn as lines',
      );
      return [label, { strokes: labelStrokes(label.run, screen, report) }];
    }
    if (run.text !== label.run.text) reportSpelling(report);
    const isResized = Math.abs(run.advance / label.run.advance - 1) > SIZE_SLACK;
    if (isResized || label.style.bold || label.style.italic) {
      report('dropped-text-style', 'text has the size and the face that the device offers');
    }
    return [label, { run, strokes: [] }];
  });
  return new Map(placed);
}

/** Text that a device can be sent, with no control in it. */
export function toPrintable(text: string, report: Report): string {
  if (!isPrintableAscii(text)) reportSpelling(report);
  return spellSigns(text).replace(/[^ -~]/gu, '?');
}

function reportSpelling(report: Report): void {
  report('dropped-character', 'characters outside ASCII are spelt out, or become "?"');
}

function labelStrokes(run: TextRun, screen: Box, report: Report): Polyline[] {
  return [...letter(run, report, {})].flatMap((stroke) => clipPolyline(screen, stroke));
}

/** A device cannot clip part of a label, so its middle decides. Of a label and its halo, one is enough. */
export function shownLabels(marks: readonly Mark[], screen: Box): TextMark[] {
  const labels = new Map<string, TextMark>();
  for (const mark of marks) {
    if (mark.kind !== 'text') continue;
    const { run, clip = screen } = mark;
    if (contains(intersect(clip, screen), pointOf(run, lengthOf(run) / 2, 0))) {
      labels.set(`${run.origin.x} ${run.origin.y} ${run.angle} ${run.text}`, mark);
    }
  }
  return [...labels.values()];
}

function inDeviceFont(run: TextRun, font: DeviceFont, screen: Box): TextRun | undefined {
  const step = font.turns ? Math.PI / 2 : 2 * Math.PI;
  const angle = Math.round(run.angle / step) * step;
  if (Math.abs(angle - run.angle) > 1e-6) return undefined;
  const spelt = spellSigns(run.text);
  // Strokes are better than question marks, but boxes are not.
  const others = charactersOf(spelt).filter((character) => !isPrintableAscii(character));
  if (others.some(hasGlyph)) return undefined;
  const text = spelt.replace(/[^ -~]/gu, '?');
  const advance = font.advanceFor(run.advance);
  const height = Math.min((run.height * advance) / run.advance, advance * CHARACTER_ASPECT * 2);
  const resized = resize(run, { text, advance, height, angle });
  return roomFor(resized, screen) >= 1 ? moveInside(resized, screen) : undefined;
}

/** The indexes of the runs that overlap another, or come so near that the two would read as one. */
function findCrowded(runs: readonly TextRun[], screen: Box): Set<number> {
  const crowded = new Set<number>();
  const owners = new Map<number, number>();
  runs.forEach((run, index) => {
    for (const square of squaresOf(boxOf(run, run.advance / 4), screen)) {
      const owner = owners.get(square);
      if (owner !== undefined) crowded.add(owner).add(index);
      owners.set(square, index);
    }
  });
  return crowded;
}

/** Tells whether a run lies on a small filled area, such as the next box of a legend. */
function swatchFinder(marks: readonly Mark[], screen: Box): (run: TextRun) => boolean {
  const taken = new Set<number>();
  for (const mark of marks) {
    if (mark.kind !== 'fill') continue;
    const box = boxAround(mark.paths.flat());
    if (distance(box.min, box.max) > screen.max.x * SWATCH_SIZE) continue;
    for (const square of squaresOf(box, screen)) taken.add(square);
  }
  return (run) => [...squaresOf(boxOf(run), screen)].some((square) => taken.has(square));
}

function* squaresOf(box: Box, screen: Box): Generator<number> {
  const { min, max } = intersect(box, screen);
  for (let row = Math.round(min.y / GRID); row < Math.round(max.y / GRID); row++) {
    for (let column = Math.round(min.x / GRID); column < Math.round(max.x / GRID); column++) {
      yield row * screen.max.x + column;
    }
  }
}
