import type { Graphics, Picture, Problem } from '../../events/index.js';
import {
  GraphicsDecoder,
  GraphicsDisplay,
  pictureToBraille,
  pictureToSvg,
} from '../../rfc292/index.js';
import {
  integerValue,
  OUTPUT_OPTION,
  UsageError,
  type Command,
  type Invocation,
} from '../command.js';
import { readChunks, writePieces } from '../files.js';
import { formatByEnding } from '../formats.js';
import { describeProblem, warn } from '../messages.js';
import { Warnings } from './warnings.js';

const FORMATS_BY_EXTENSION = { '.svg': 'svg', '.txt': 'text' };

/** Every picture of the input, or only the one wanted; at least one, or it throws. */
async function* readPictures(
  { operands, io }: Invocation,
  wanted: number | undefined,
): AsyncGenerator<Picture> {
  const decoder = new GraphicsDecoder();
  const display = new GraphicsDisplay();
  const warnings = new Warnings(io);
  function* show(commands: readonly (Graphics | Problem)[]): Generator<Picture> {
    for (const command of commands) {
      for (const event of display.handle(command)) {
        if (event.type === 'problem') warnings.add(describeProblem(event));
        else if (event.type === 'picture') yield event;
      }
    }
  }
  async function* all(): AsyncGenerator<Picture> {
    for await (const chunk of readChunks(operands[0], io)) yield* show(decoder.write(chunk));
    yield* show(decoder.end());
    yield* display.end();
  }

  let count = 0;
  try {
    for await (const picture of all()) {
      count++;
      if (wanted === undefined || count === wanted) yield picture;
      if (count === wanted) return;
    }
  } finally {
    warnings.end();
  }
  if (!count) throw new Error('the input holds no RFC 292 picture');
  if (wanted) throw new Error(`there is no picture ${wanted}: the last is number ${count}`);
}

async function* asText(
  pictures: AsyncIterable<Picture>,
  cols: number | undefined,
): AsyncGenerator<string> {
  let separator = '';
  for await (const picture of pictures) {
    yield `${separator}${pictureToBraille(picture, { cols })}\n`;
    separator = '\n';
  }
}

async function* asSvg(
  pictures: AsyncIterable<Picture>,
  size: number | undefined,
  { io }: Invocation,
): AsyncGenerator<string> {
  let last: Picture | undefined;
  let count = 0;
  for await (last of pictures) count++;
  if (count > 1) warn(io, `showing the last of ${count} pictures; --picture chooses another`);
  if (last) yield pictureToSvg(last, { size });
}

export const SHOW: Command = {
  name: 'graphics show',
  operands: ['[FILE]'],
  summary: 'Draw the pictures of an RFC 292 stream',
  options: {
    to: { choices: ['svg', 'text'], help: 'the format (default: text, or svg for -o NAME.svg)' },
    picture: { value: 'N', help: 'only this picture (default: all as text, the last as SVG)' },
    cols: { value: 'N', help: 'the width of text in characters (default: 72)' },
    size: { value: 'N', help: 'the side of an SVG image in pixels (default: 740)' },
    output: OUTPUT_OPTION,
  },
  async run(invocation) {
    const { values, io } = invocation;
    const format = values.to ?? formatByEnding(invocation, FORMATS_BY_EXTENSION) ?? 'text';
    const cols = integerValue(invocation, 'cols', 2, 1000);
    const size = integerValue(invocation, 'size', 1, 100_000);
    if (format === 'svg' && cols) throw new UsageError('--cols is for text; SVG takes --size');
    if (format === 'text' && size) throw new UsageError('--size is for SVG; text takes --cols');
    const pictures = readPictures(invocation, integerValue(invocation, 'picture', 1, 2 ** 31 - 1));
    const pieces = format === 'svg' ? asSvg(pictures, size, invocation) : asText(pictures, cols);
    await writePieces(pieces, values.output, io);
    return 0;
  },
};
