// The formats that `graphics show` writes, and the options that each takes.
import type { Bitmap, Picture } from '../../core/index.js';
import {
  encodeTektronix,
  pictureToBraille,
  pictureToGraphics,
  pictureToPixels,
  pictureToSvg,
} from '../../pictures/index.js';
import { encodeGraphics } from '../../protocols/rfc292/index.js';
import { encodeSixel } from '../../protocols/sixel/index.js';
import { integerValue, type Invocation, UsageError } from '../command.js';
import { formatByEnding } from '../formats.js';
import { pixelsForTerminal } from './terminal-image.js';

export interface Output {
  /** An image holds one picture, where text or a stream holds them all. */
  isImage: boolean;
  /** Gives the pieces for a picture, and is told how many came before it. */
  render(picture: Picture, index: number): (string | Uint8Array)[];
}

export const BINARY_TO_TERMINAL =
  'the stream is binary: give -o FILE, or pipe it to another command';

export const FORMATS = ['svg', 'text', 'sixel', 'tektronix', 'rfc292'] as const;

type Format = (typeof FORMATS)[number];

const FORMATS_BY_ENDING: Readonly<Record<string, Format>> = {
  '.svg': 'svg',
  '.txt': 'text',
  '.six': 'sixel',
  '.sixel': 'sixel',
  '.tek': 'tektronix',
};

function checkSizeOptions({ values: { cols, size } }: Invocation, format: Format): void {
  if (format === 'text') {
    if (size !== undefined) throw new UsageError('--size is for SVG; text takes --cols');
  } else if (format === 'svg' || format === 'sixel') {
    const name = format === 'svg' ? 'SVG' : format;
    if (cols !== undefined) throw new UsageError(`--cols is for text; ${name} takes --size`);
  } else if (cols !== undefined || size !== undefined) {
    throw new UsageError(
      `--to ${format} has no size to set; leave out --${cols ? 'cols' : 'size'}`,
    );
  }
}

export function chooseOutput(invocation: Invocation): Output {
  const { values, io } = invocation;
  const format =
    FORMATS.find((name) => name === values.to) ??
    formatByEnding(invocation, FORMATS_BY_ENDING) ??
    'text';
  checkSizeOptions(invocation, format);
  const toTerminal = (values.output ?? '-') === '-' && io.stdout.isTTY === true;

  switch (format) {
    case 'text': {
      const cols = integerValue(invocation, 'cols', 2, 1000);
      return {
        isImage: false,
        render: (picture, index) => [
          `${index ? '\n' : ''}${pictureToBraille(picture, { cols })}\n`,
        ],
      };
    }
    case 'svg': {
      const size = integerValue(invocation, 'size', 1, 100_000);
      return { isImage: true, render: (picture) => [pictureToSvg(picture, { size })] };
    }
    case 'sixel': {
      const size = integerValue(invocation, 'size', 1, 4096);
      const columns = toTerminal && size === undefined ? io.stdout.columns : undefined;
      const draw = (picture: Picture): Bitmap =>
        columns ? pixelsForTerminal(picture, columns) : pictureToPixels(picture, { size });
      // A terminal leaves its cursor on the image's last row, where the prompt would cover it.
      const ending = toTerminal ? ['\n'] : [];
      return { isImage: true, render: (picture) => [encodeSixel(draw(picture)), ...ending] };
    }
    case 'tektronix':
      return {
        isImage: false,
        render: (picture) => [encodeTektronix(picture, { switchMode: toTerminal })],
      };
    case 'rfc292':
      if (toTerminal) throw new UsageError(BINARY_TO_TERMINAL);
      return { isImage: false, render: (picture) => [encodeGraphics(pictureToGraphics(picture))] };
  }
}
