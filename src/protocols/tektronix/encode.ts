import {
  type Bytes,
  checkChoice,
  checkFinite,
  invalid,
  latin1Bytes,
  type LineDash,
  optionsOf,
  type Picture,
  type PictureElement,
} from '../../core/index.js';
import { addressBytes } from './address.js';
import {
  Control,
  DASHES,
  FIRST_LINE_SELECTOR,
  HEIGHT,
  type Point,
  TEXT_SIZES,
  type TextSize,
  WIDTH,
} from './device.js';

/** Options of {@link encodeTektronix}. */
export interface TektronixEncodeOptions {
  /**
   * Puts `CSI ? 38 h` before the page and `ESC ETX` after it, which take xterm to its Tektronix
   * window and back. False by default.
   */
  switchMode?: boolean;
}

const ENTER_TEKTRONIX_MODE = '\x1b[?38h';
const LEAVE_TEKTRONIX_MODE = '\x1b\x03';

/** Of a picture's text that has no width of its own. */
const CHARACTERS_PER_LINE = 72;

/**
 * Encodes a picture as one page for a Tektronix 4014. The square screen is 3,120 units high and
 * centred. Text takes the largest of the four sizes that is no wider than its own, or else the
 * smallest, and a character that is not printable ASCII becomes `?`.
 *
 * @example
 * process.stdout.write(encodeTektronix(picture, { switchMode: true }));
 */
export function encodeTektronix(picture: Picture, options?: TektronixEncodeOptions): Bytes {
  const { switchMode = false } = optionsOf(options);
  checkChoice('switchMode', switchMode, [true, false], 'invalid-option');
  if (!Array.isArray((picture as Partial<Picture> | undefined)?.elements)) {
    throw invalid('picture', picture, 'a picture from toPictures or a GraphicsDisplay');
  }
  const writer = new PageWriter();
  for (const element of picture.elements) {
    if (element.kind === 'line') {
      writer.line(toUnits(element.x1, element.y1), toUnits(element.x2, element.y2), element.dash);
    } else if (element.kind === 'dot') writer.dot(toUnits(element.x, element.y));
    else writeLabel(writer, element);
  }
  const page = writer.finish();
  return latin1Bytes(switchMode ? ENTER_TEKTRONIX_MODE + page + LEAVE_TEKTRONIX_MODE : page);
}

const within = (value: number, max: number): number => Math.max(0, Math.min(value, max));

function toUnits(x: number, y: number): Point {
  const along = (coordinate: number): number =>
    within(Math.round((checkFinite('a coordinate', coordinate) + 0.5) * HEIGHT), HEIGHT - 1);
  return { x: (WIDTH - HEIGHT) / 2 + along(x), y: along(y) };
}

/** Shifts text that would cross an edge, where the terminal would wrap or cut it. */
function writeLabel(writer: PageWriter, label: Extract<PictureElement, { kind: 'text' }>): void {
  const wanted = (label.characterWidth ?? 1 / CHARACTERS_PER_LINE) * HEIGHT;
  const size = TEXT_SIZES.find(({ width }) => width <= wanted) ?? TEXT_SIZES.at(-1)!;
  const text = label.text.replace(/[^ -~]/gu, '?');
  const { x, y } = toUnits(label.x, label.y);
  const start = {
    x: within(x, WIDTH - text.length * size.width),
    y: within(y - size.middle, HEIGHT - 2 * size.middle),
  };
  writer.text(start, text, size);
}

/** Writes marks, with no more changes of mode and style than they need. */
class PageWriter {
  /** One character for each byte. */
  #output = '';
  #mode = Control.TextMode;
  #address: Point | undefined;
  /** Unknown at first: a clear leaves a terminal's styles as they were. */
  #lineSelector: number | undefined;
  #textSelector: number | undefined;

  constructor() {
    // tek2plot loses the byte after a clear unless that is GS.
    this.#send(Control.Escape, Control.FormFeed, Control.VectorMode);
  }

  line(from: Point, to: Point, dash: LineDash | undefined): void {
    if (dash !== undefined) checkChoice('dash', dash, DASHES.slice(1));
    this.#selectLine(FIRST_LINE_SELECTOR + DASHES.indexOf(dash));
    const isThere = this.#address?.x === from.x && this.#address.y === from.y;
    if (this.#mode !== Control.VectorMode || !isThere) this.#moveTo(from);
    this.#sendAddress(to);
  }

  dot(point: Point): void {
    if (this.#mode !== Control.PointMode) this.#enter(Control.PointMode);
    this.#sendAddress(point);
  }

  text(start: Point, text: string, size: TextSize): void {
    this.#selectText(size.selector);
    this.#moveTo(start);
    this.#enter(Control.TextMode);
    this.#output += text;
  }

  /** Leaves the terminal in text mode at the bottom left, with its default styles. */
  finish(): string {
    this.#selectLine(FIRST_LINE_SELECTOR);
    this.text({ x: 0, y: 0 }, '', TEXT_SIZES[0]);
    return this.#output;
  }

  #selectLine(selector: number): void {
    if (selector !== this.#lineSelector) this.#send(Control.Escape, selector);
    this.#lineSelector = selector;
  }

  #selectText(selector: number): void {
    if (selector !== this.#textSelector) this.#send(Control.Escape, selector);
    this.#textSelector = selector;
  }

  #moveTo(point: Point): void {
    this.#enter(Control.VectorMode);
    this.#sendAddress(point);
  }

  #enter(mode: Control): void {
    this.#send(mode);
    this.#mode = mode;
  }

  #sendAddress(point: Point): void {
    this.#send(...addressBytes(point, this.#address));
    this.#address = point;
  }

  #send(...bytes: number[]): void {
    this.#output += String.fromCharCode(...bytes);
  }
}
