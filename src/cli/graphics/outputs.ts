// The formats that `graphics show` writes, and the options that each takes.
import type { Bitmap, Picture, Problem } from '../../core/index.js';
import {
  encodeRegis,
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
import { sixelRedrawer, sizeToFit, textRedrawer, withoutBlankRows } from './terminal-image.js';
import type { Warnings } from './warnings.js';

export type Piece = string | Uint8Array;

export interface Output {
  /** An image holds one picture, where text or a stream holds them all. */
  isImage: boolean;
  /** Gives the pieces for a picture, and is told how many came before it. */
  render(picture: Picture, index: number): Piece[];
  /** On a terminal, gives the pieces that draw a picture in place of the one before. */
  redraw?: (picture: Picture) => Piece[];
  /** Whether a live stream's pictures are all written, however fast they come. */
  takesEveryPage?: boolean;
}

export const BINARY_TO_TERMINAL =
  'the stream is binary: give -o FILE, or pipe it to another command';

export const FORMATS = ['svg', 'text', 'sixel', 'tektronix', 'regis', 'rfc292'] as const;

type Format = (typeof FORMATS)[number];

const FORMATS_BY_ENDING: Readonly<Record<string, Format>> = {
  '.svg': 'svg',
  '.txt': 'text',
  '.six': 'sixel',
  '.sixel': 'sixel',
  '.tek': 'tektronix',
  '.regis': 'regis',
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

export function chooseOutput(invocation: Invocation, warnings: Warnings): Output {
  const { values } = invocation;
  const format =
    FORMATS.find((name) => name === values.to) ??
    formatByEnding(invocation, FORMATS_BY_ENDING) ??
    'text';
  checkSizeOptions(invocation, format);
  if (invocation.switches.has('cut-dashes') && format !== 'rfc292') {
    throw new UsageError('--cut-dashes is for --to rfc292');
  }
  const told = new Set<string>();
  return outputFor(format, invocation, (draw) => {
    const problems: Problem[] = [];
    const result = draw(problems);
    for (const { message } of problems) {
      if (!told.has(message)) warnings.add(message);
      told.add(message);
    }
    return result;
  });
}

/** Calls an output with a list for its problems, and warns of each that is new. */
type Reporting = <Result>(draw: (problems: Problem[]) => Result) => Result;

function outputFor(format: Format, invocation: Invocation, reporting: Reporting): Output {
  const { values, io } = invocation;
  const toTerminal = (values.output ?? '-') === '-' && io.stdout.isTTY === true;
  const canRedraw = toTerminal && io.env.TERM !== 'dumb';
  /** For a format whose every picture starts by erasing the screen. */
  const pages = (encode: (picture: Picture, problems: Problem[]) => Uint8Array): Output => {
    const render = (picture: Picture): Piece[] => [
      reporting((problems) => encode(picture, problems)),
    ];
    return { isImage: false, render, redraw: canRedraw ? render : undefined, takesEveryPage: true };
  };

  switch (format) {
    case 'text': {
      const cols = integerValue(invocation, 'cols', 2, 1000);
      const sketch = (picture: Picture, fitting?: number): string =>
        reporting((problems) => pictureToBraille(picture, { cols: cols ?? fitting, problems }));
      return {
        isImage: false,
        render: (picture, index) => [`${index ? '\n' : ''}${sketch(picture)}\n`],
        redraw: canRedraw ? textRedrawer(io.stdout, sketch) : undefined,
      };
    }
    case 'svg': {
      const size = integerValue(invocation, 'size', 1, 100_000);
      return {
        isImage: true,
        render: (picture) => [reporting((problems) => pictureToSvg(picture, { size, problems }))],
      };
    }
    case 'sixel': {
      const size = integerValue(invocation, 'size', 1, 4096);
      const paint = (picture: Picture, fitting?: number): Bitmap =>
        reporting((problems) => pictureToPixels(picture, { size: size ?? fitting, problems }));
      const columns = toTerminal && size === undefined ? io.stdout.columns : undefined;
      const draw = (picture: Picture): Bitmap =>
        columns ? withoutBlankRows(paint(picture, sizeToFit(picture, columns))) : paint(picture);
      // A terminal leaves its cursor on the image's last row, where the prompt would cover it.
      const ending = toTerminal ? ['\n'] : [];
      return {
        isImage: true,
        render: (picture) => [encodeSixel(draw(picture)), ...ending],
        redraw: canRedraw ? sixelRedrawer(io.stdout, paint) : undefined,
      };
    }
    case 'tektronix':
      return pages((picture, problems) =>
        encodeTektronix(picture, { switchMode: toTerminal, problems }),
      );
    case 'regis':
      return pages((picture, problems) => encodeRegis(picture, { problems }));
    case 'rfc292': {
      if (toTerminal) throw new UsageError(BINARY_TO_TERMINAL);
      const cutDashes = invocation.switches.has('cut-dashes');
      return pages((picture, problems) =>
        encodeGraphics(pictureToGraphics(picture, { cutDashes, problems })),
      );
    }
  }
}
