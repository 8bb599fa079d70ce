import { type Bytes, latin1Bytes, optionsOf, type Picture } from '../../core/index.js';
import {
  type LinePattern,
  PATTERN_BITS,
  RegisWriter,
  SCREEN_HEIGHT,
  SCREEN_WIDTH,
} from '../../protocols/regis/index.js';
import { blend, parseCssColor, type Rgba } from '../../style/index.js';
import { Inks } from '../display/layout.js';
import {
  clamp,
  clipOutline,
  clipPolyline,
  contains,
  type GraphicsPoint,
  type Polyline,
} from '../geometry.js';
import { sum } from '../marks/dashes.js';
import { type FillMark, type Mark, marksOf, type Nib, type StrokeMark } from '../marks/marks.js';
import { elementsOf, type PictureOutputOptions, type Report, reporter } from '../marks/picture.js';
import { pointOf, type TextRun } from '../marks/text.js';
import { Viewport } from '../marks/viewport.js';
import { type DeviceFont, type PlacedLabel, placeLabels } from './labels.js';
import { boundsOf, dashesInside, reportWidth } from './outline.js';
import { meanWidth, simpleAreas } from './regis-areas.js';
import { chooseRegisters, registerFor, spellHls } from './regis-colors.js';

/** Options of {@link encodeRegis}. */
export interface RegisEncodeOptions extends PictureOutputOptions {
  /** The CSS colour of elements that have none of their own. Black by default. */
  color?: string;
  /** The CSS colour of the screen. By default the picture's own, or else white. */
  background?: string;
}

/** The steps of a character's width and height, in pixels. */
const CELL_WIDTH = 9;
const CELL_HEIGHT = 10;

/** The greatest text size, and the most pixels for a bit of a pattern. */
const MAX_MULTIPLIER = 16;

const FONT: DeviceFont = {
  advanceFor: (wanted) =>
    CELL_WIDTH * clamp(Math.floor(wanted / CELL_WIDTH + 0.2), 1, MAX_MULTIPLIER),
  turns: true,
};

/** In pixels. An area that is no wider than this is as good as a line. */
const THIN_AREA = 6;

const BLACK: Rgba = [0, 0, 0, 255];

/**
 * Encodes a picture as one ReGIS string, which erases the screen and draws the picture in its
 * middle, as large as fits in 800 by 480 pixels. It has sixteen colours, fills and dashes. Lines
 * are one pixel wide, and a colour with opacity is mixed with the background.
 *
 * @example
 * process.stdout.write(encodeRegis(context.picture));
 */
export function encodeRegis(picture: Picture, options?: RegisEncodeOptions): Bytes {
  elementsOf(picture);
  const inks = new Inks(picture, optionsOf(options));
  const report = reporter(options?.problems);
  const viewport = new Viewport(picture, { width: SCREEN_WIDTH, height: SCREEN_HEIGHT });
  const paper = rounded(blend(parseCssColor('background', inks.background), BLACK, 1));
  const marks = marksOf(picture, viewport, { lineWidth: 1 });
  const ownColors = marks.map(({ style }) => parseCssColor('a colour', inks.colorOf(style)));
  const colors = ownColors.map((color) => rounded(blend(color, paper, 1)));
  const isOpaque = ownColors.map((color, i) => color[3] === 255 || marks[i]!.style.erases === true);
  if (isOpaque.includes(false)) {
    report('dropped-color', 'ReGIS has no opacity, so such colours are mixed with the background');
  }

  const registers = chooseRegisters(paper, colors);
  const writer = new RegisWriter(registers.map(spellHls));
  const drawer = new Drawer(
    writer,
    viewport,
    placeLabels(marks, FONT, viewport.surface, report),
    report,
  );
  for (const i of paintingOrder(marks, isOpaque, viewport)) {
    const { number, isExact } = registerFor(registers, colors[i]!);
    if (!isExact)
      report('dropped-color', 'ReGIS has sixteen colours, so the others take the nearest');
    drawer.draw(marks[i]!, number);
  }
  return latin1Bytes(writer.finish());
}

function rounded([red, green, blue]: Rgba): Rgba {
  return [Math.round(red), Math.round(green), Math.round(blue), 255];
}

/**
 * A translucent area becomes opaque, and would hide the lines and text that showed through it. So
 * those wait until just before the next area that is truly opaque. A thin one, such as the border
 * of a bar, hides too little to count, and waits as a line does.
 */
function* paintingOrder(
  marks: readonly Mark[],
  isOpaque: readonly boolean[],
  viewport: Viewport,
): Generator<number> {
  const lastTranslucent = marks.findLastIndex(({ kind }, i) => kind === 'fill' && !isOpaque[i]);
  const waiting: number[] = [];
  for (const [i, mark] of marks.entries()) {
    if (mark.kind !== 'fill' || i > lastTranslucent) waiting.push(i);
    else if (!isOpaque[i]) yield i;
    else {
      waiting.push(i);
      if (meanWidth(shownOutlines(mark, viewport), mark.rule) > THIN_AREA) yield* waiting.splice(0);
    }
  }
  yield* waiting;
}

function shownOutlines(mark: FillMark, viewport: Viewport): Polyline[] {
  const bounds = boundsOf(mark, viewport);
  return mark.paths.map((path) => clipOutline(bounds, path)).filter(({ length }) => length);
}

class Drawer {
  readonly #writer: RegisWriter;
  readonly #viewport: Viewport;
  readonly #labels: ReadonlyMap<Mark, PlacedLabel>;
  readonly #report: Report;

  constructor(
    writer: RegisWriter,
    viewport: Viewport,
    labels: ReadonlyMap<Mark, PlacedLabel>,
    report: Report,
  ) {
    this.#writer = writer;
    this.#viewport = viewport;
    this.#labels = labels;
    this.#report = report;
  }

  draw(mark: Mark, register: number): void {
    const bounds = boundsOf(mark, this.#viewport);
    if (mark.kind === 'stroke') this.#stroke(mark, register);
    else if (mark.kind === 'dot') {
      if (contains(bounds, mark.center)) this.#writer.line([toPixel(mark.center)], register);
    } else if (mark.kind === 'fill') {
      for (const area of simpleAreas(shownOutlines(mark, this.#viewport), mark.rule)) {
        this.#writer.fill(area.map(toPixel), register);
      }
    } else {
      const { run, strokes = [] } = this.#labels.get(mark) ?? {};
      for (const stroke of strokes) this.#writer.line(stroke.map(toPixel), register);
      if (run) this.#text(run, register);
    }
  }

  #stroke(mark: StrokeMark, register: number): void {
    reportWidth(mark, this.#report);
    const bounds = boundsOf(mark, this.#viewport);
    const pattern = patternOf(mark.nib);
    for (const path of mark.paths) {
      const pieces = pattern ? clipPolyline(bounds, path) : dashesInside(path, mark.nib, bounds);
      for (const piece of pieces) this.#writer.line(piece.map(toPixel), register, pattern);
    }
  }

  #text(run: TextRun, register: number): void {
    const height = Math.max(1, Math.round(run.height / CELL_HEIGHT));
    const corner = toPixel(pointOf(run, 0, (-height * CELL_HEIGHT) / 2));
    const degrees = ((Math.round((run.angle * 180) / Math.PI) % 360) + 360) % 360;
    this.#writer.text(corner, run.text, register, {
      size: run.advance / CELL_WIDTH,
      height,
      degrees,
    });
  }
}

function toPixel({ x, y }: GraphicsPoint): GraphicsPoint {
  // A point on a boundary may have been rounded to just before it.
  const pixel = (place: number, count: number): number =>
    clamp(Math.floor(place + 1e-6), 0, count - 1);
  return { x: pixel(x, SCREEN_WIDTH), y: pixel(y, SCREEN_HEIGHT) };
}

/** The terminal's own pattern for these dashes, if it has one. Others are drawn as short lines. */
function patternOf({ dashes, dashOffset }: Nib): LinePattern | undefined {
  const lengths = dashes.map(Math.round);
  if (!lengths.length || lengths.includes(0) || dashOffset) return undefined;
  for (let multiplier = MAX_MULTIPLIER; multiplier > 0; multiplier--) {
    const counts = lengths.map((length) => length / multiplier);
    if (!counts.every(Number.isInteger) || PATTERN_BITS % sum(counts)) continue;
    const bits = counts.map((count, i) => (i % 2 ? '0' : '1').repeat(count)).join('');
    return { bits: bits.repeat(PATTERN_BITS / bits.length), multiplier };
  }
  return undefined;
}
