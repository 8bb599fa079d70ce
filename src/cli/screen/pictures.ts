// The pictures in a recording that `show` plays.
import type { Extension, Picture } from '../../core/index.js';
import { InlineImages } from '../../extensions/inline-images/index.js';
import { KittyImages } from '../../extensions/kitty-images/index.js';
import { RegisGraphics } from '../../extensions/regis-graphics/index.js';
import { SixelImages } from '../../extensions/sixel-images/index.js';
import { TektronixMode } from '../../extensions/tektronix-mode/index.js';
import { pictureToPixels } from '../../pictures/index.js';
import { encodeSixel } from '../../protocols/sixel/index.js';
import type { Color } from '../../style/index.js';
import type { Terminal } from '../../terminal/index.js';

/** In pixels, a Tektronix 4010's. */
const PAGE_WIDTH = 1024;

/** The extensions for one terminal. */
export class Pictures {
  readonly #tektronix = new TektronixMode();
  /** Every kind of picture that `show` draws. */
  readonly extensions: readonly Extension[] = [
    new SixelImages(),
    new KittyImages(),
    new InlineImages(),
    new RegisGraphics(),
    this.#tektronix,
  ];

  /** The Tektronix page is a window of its own. Below the text, it reaches every renderer. */
  finish(terminal: Terminal): void {
    const { picture, isActive } = this.#tektronix;
    if (isActive) terminal.write('\x1b\x03');
    if (picture.elements.length) paintBelowText(terminal, picture);
  }
}

function paintBelowText(terminal: Terminal, picture: Picture): void {
  const { cols, cellWidth, colors, palette } = terminal;
  const rgb = (color: Color): string => (typeof color === 'number' ? palette[color]! : color);
  const lastRow = terminal.lines().findLastIndex(Boolean) + 1;
  // It stops short of the right edge, where it would seem to have been cut.
  const size = Math.min(Math.max(1, cols - 1) * cellWidth, PAGE_WIDTH);
  const pixels = pictureToPixels(picture, {
    size,
    color: rgb(colors.foreground),
    background: rgb(colors.background),
  });
  terminal.write(`\x1b[r${lastRow ? `\x1b[${lastRow}H\n` : ''}`);
  terminal.write(encodeSixel(pixels));
}

/** The last column that shows part of a picture; 0 if there is none. */
export function rightOfPictures(terminal: Terminal): number {
  let cols = 0;
  for (let row = 1 - terminal.scrollbackRows; row <= terminal.rows; row++) {
    for (const run of terminal.images(row)) cols = Math.max(cols, run.col - 1 + run.cols);
    for (const { clip } of terminal.placements(row))
      cols = Math.max(cols, Math.ceil(clip.x + clip.width));
  }
  return cols;
}
