import {
  type Bytes,
  checkChoice,
  checkFinite,
  latin1Bytes,
  optionsOf,
  type Picture,
} from '../../core/index.js';
import { CHARACTER_WIDTH } from '../../protocols/rfc292/index.js';
import {
  HEIGHT,
  PageWriter,
  TEXT_SIZES,
  type TextSize,
  WIDTH,
} from '../../protocols/tektronix/index.js';
import { clamp, type GraphicsPoint } from '../geometry.js';
import {
  elementsOf,
  isPlain,
  type Label,
  type PictureOutputOptions,
  reporter,
} from '../marks/picture.js';
import { Viewport } from '../marks/viewport.js';
import { toPrintable } from './labels.js';
import { outlinedElements } from './outlined-elements.js';

/** Options of {@link encodeTektronix}. */
export interface TektronixEncodeOptions extends PictureOutputOptions {
  /**
   * Puts `CSI ? 38 h` before the page and `ESC ETX` after it, which take xterm to its Tektronix
   * window and back. False by default.
   */
  switchMode?: boolean;
}

const ENTER_TEKTRONIX_MODE = '\x1b[?38h';
const LEAVE_TEKTRONIX_MODE = '\x1b\x03';

/** Dashes and hatching are made for the coarser grid of a 4010, which is about what the eye sees. */
const UNITS_PER_PIXEL = 4;

/**
 * Encodes a picture as one page for a Tektronix 4014, centred and as large as fits. Areas are
 * outlined and hatched, and colours become patterns of short lines. Text takes the largest of the
 * four sizes that is no wider than its own, or else the smallest.
 *
 * @example
 * process.stdout.write(encodeTektronix(picture, { switchMode: true }));
 */
export function encodeTektronix(picture: Picture, options?: TektronixEncodeOptions): Bytes {
  const { switchMode = false, problems } = optionsOf(options);
  checkChoice('switchMode', switchMode, [true, false], 'invalid-option');
  const elements = elementsOf(picture);
  const report = reporter(problems);
  const screen = { width: WIDTH / UNITS_PER_PIXEL, height: HEIGHT / UNITS_PER_PIXEL };
  const viewport = new Viewport(picture, screen);
  const scale = viewport.scale * UNITS_PER_PIXEL;
  const font = {
    advanceFor: (wanted: number) => sizeFor(wanted * UNITS_PER_PIXEL).width / UNITS_PER_PIXEL,
  };
  const along = (coordinate: number, side: number): number => {
    const room = picture.frame ? side : HEIGHT;
    const units = (checkFinite('a coordinate', coordinate) + room / scale / 2) * scale;
    return (side - room) / 2 + clamp(Math.round(units), 0, room - 1);
  };
  const toUnits = (x: number, y: number): GraphicsPoint => ({
    x: along(x, WIDTH),
    y: along(y, HEIGHT),
  });

  const sizeOf = (label: Label): TextSize =>
    sizeFor((label.characterWidth ?? CHARACTER_WIDTH) * scale);
  const wraps = (label: Label): boolean =>
    toPrintable(label.text, report).length * sizeOf(label).width > WIDTH;
  const showsAsItIs =
    isPlain(picture) && !elements.some((element) => element.kind === 'text' && wraps(element));

  const writer = new PageWriter();
  for (const element of showsAsItIs
    ? elements
    : outlinedElements(picture, viewport, font, report)) {
    if (element.kind === 'line') {
      writer.line(toUnits(element.x1, element.y1), toUnits(element.x2, element.y2), element.dash);
    } else if (element.kind === 'dot') writer.dot(toUnits(element.x, element.y));
    else {
      const size = sizeOf(element);
      const text = toPrintable(element.text, report);
      const { x, y } = toUnits(element.x, element.y);
      // Text that would cross an edge moves in, or the terminal would wrap or cut it.
      const start = {
        x: clamp(x, 0, WIDTH - text.length * size.width),
        y: clamp(y - size.middle, 0, HEIGHT - 2 * size.middle),
      };
      writer.text(start, text, size);
    }
  }
  const page = writer.finish();
  return latin1Bytes(switchMode ? ENTER_TEKTRONIX_MODE + page + LEAVE_TEKTRONIX_MODE : page);
}

function sizeFor(wanted: number): TextSize {
  // One of the four widths must find itself again, after a trip through other units.
  return TEXT_SIZES.find(({ width }) => width <= wanted + 1e-6) ?? TEXT_SIZES.at(-1)!;
}
