import type { Picture } from '../../core/index.js';
import { type Command, integerValue, OUTPUT_OPTION } from '../command.js';
import { writePieces } from '../files.js';
import { warn } from '../messages.js';
import { showLive } from './live.js';
import { chooseOutput, FORMATS, type Output, type Piece } from './outputs.js';
import { LastPicture, PictureSource, SOURCES } from './source.js';
import { Warnings } from './warnings.js';

async function* renderAll(
  pictures: AsyncIterable<Picture>,
  output: Output,
  last: LastPicture,
): AsyncGenerator<Piece> {
  let index = 0;
  for await (const picture of pictures) {
    if (output.isImage) last.offer(picture);
    else yield* output.render(picture, index++);
  }
  if (last.picture) yield* output.render(last.picture, 0);
}

export const SHOW: Command = {
  name: 'graphics show',
  operands: ['[FILE]'],
  summary: 'Draw or convert RFC 292, Tektronix or ReGIS pictures',
  options: {
    to: {
      choices: FORMATS,
      help: 'the format (default: text, or by -o NAME.svg, .six, .tek or .regis)',
    },
    from: { choices: SOURCES, help: 'the format of the input (default: told from its bytes)' },
    picture: { value: 'N', help: 'only this picture (default: all; the last as SVG or sixel)' },
    cols: { value: 'N', help: 'the width of text (default: 72, or more for small labels)' },
    size: {
      value: 'N',
      help: 'the longer side of an SVG or sixel image in pixels (default: its own, 740, or to fit)',
    },
    'cut-dashes': { help: 'in RFC 292, draw the dashed lines of a Tektronix as short lines' },
    output: OUTPUT_OPTION,
  },
  async run(invocation) {
    const { values, io } = invocation;
    const warnings = new Warnings(io);
    const output = chooseOutput(invocation, warnings);
    const wanted = integerValue(invocation, 'picture', 1, 2 ** 31 - 1);
    const source = new PictureSource(invocation, warnings);
    const last = new LastPicture();
    const redraw = wanted === undefined && source.isLive ? output.redraw : undefined;
    // A warning would move the cursor, by which the next frame is placed.
    if (redraw) warnings.hold();
    const pieces = redraw
      ? showLive(source, { ...output, redraw }, last)
      : renderAll(source.pictures(wanted), output, last);
    try {
      await writePieces(pieces, values.output, io);
    } finally {
      warnings.end(source.advice);
    }
    if (last.note) warn(io, last.note);
    return 0;
  },
};
