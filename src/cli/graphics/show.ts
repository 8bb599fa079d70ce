import type { Picture, Problem } from '../../core/index.js';
import { signedKind } from '../../documents/formats/index.js';
import { detectGraphicsFormat, type GraphicsFormat, PictureDecoder } from '../../pictures/index.js';
import { decodeSixel } from '../../protocols/sixel/index.js';
import { type Command, integerValue, type Invocation, type Io, OUTPUT_OPTION } from '../command.js';
import { readChunks, writePieces } from '../files.js';
import { holdsPlot } from '../formats.js';
import { describeProblem, warn } from '../messages.js';
import { chooseOutput, FORMATS, type Output } from './outputs.js';
import { Warnings } from './warnings.js';

const SOURCES: readonly GraphicsFormat[] = ['rfc292', 'tektronix'];

/** A stray control before a plot passes for the first command of RFC 292. */
function adviceOnGuess(head: Uint8Array): string | undefined {
  const mayBeWrong = detectGraphicsFormat(head) === 'rfc292' && holdsPlot(Buffer.from(head));
  return mayBeWrong ? 'this may be a Tektronix plot; --from tektronix reads it so' : undefined;
}

/** Their bytes would draw noise. The signatures of other kinds can begin a true RFC 292 stream. */
function refuseImageOrArchive(head: Uint8Array): void {
  const kind = signedKind(head) ?? '';
  if (/ (image|archive|document)$/.test(kind)) {
    throw new Error(`the input is ${kind}, not an RFC 292 stream or a Tektronix plot`);
  }
}

function whyNoPicture(format: GraphicsFormat | undefined, head: Uint8Array | undefined): string {
  if (head && decodeSixel(head).width) return 'the input is sixel, which "vtwire show" reads';
  if (head?.length && !format) return 'the input holds no RFC 292 picture or Tektronix plot';
  return `the input holds no ${format === 'tektronix' ? 'Tektronix' : 'RFC 292'} picture`;
}

/** Every picture of the input, or only the one wanted; at least one, or it throws. */
async function* readPictures(
  { operands, values, io }: Invocation,
  wanted: number | undefined,
): AsyncGenerator<Picture> {
  const format = SOURCES.find((name) => name === values.from);
  const decoder = new PictureDecoder({ format });
  let head: Uint8Array | undefined;
  async function* batches(): AsyncGenerator<(Picture | Problem)[]> {
    for await (const chunk of readChunks(operands[0], io)) {
      if (!head && !format) refuseImageOrArchive(chunk);
      head ??= chunk;
      yield decoder.write(chunk);
    }
    yield decoder.end();
  }

  const warnings = new Warnings(io);
  let count = 0;
  try {
    for await (const batch of batches()) {
      for (const event of batch) {
        if (event.type === 'problem') {
          warnings.add(describeProblem(event));
          continue;
        }
        count++;
        if (wanted === undefined || count === wanted) yield event;
        if (count === wanted) return;
      }
    }
  } finally {
    warnings.end(head && !format ? adviceOnGuess(head) : undefined);
  }
  if (!count) throw new Error(whyNoPicture(format, head));
  if (wanted) throw new Error(`there is no picture ${wanted}: the last is number ${count}`);
}

/** Some plots end by clearing the screen, so a blank picture does not count as the last. */
async function* lastOf(pictures: AsyncIterable<Picture>, io: Io): AsyncGenerator<Picture> {
  let last: Picture | undefined;
  let number = 0;
  let count = 0;
  for await (const picture of pictures) {
    count++;
    if (!picture.elements.length && last?.elements.length) continue;
    last = picture;
    number = count;
  }
  const which = number === count ? 'the last' : `number ${number}`;
  if (count > 1) warn(io, `showing ${which} of ${count} pictures; --picture chooses another`);
  if (last) yield last;
}

async function* renderAll(
  pictures: AsyncIterable<Picture>,
  output: Output,
): AsyncGenerator<string | Uint8Array> {
  let index = 0;
  for await (const picture of pictures) yield* output.render(picture, index++);
}

export const SHOW: Command = {
  name: 'graphics show',
  operands: ['[FILE]'],
  summary: 'Draw or convert an RFC 292 stream or a Tektronix plot',
  options: {
    to: { choices: FORMATS, help: 'the format (default: text, or by -o NAME.svg, .six or .tek)' },
    from: { choices: SOURCES, help: 'the format of the input (default: told from its bytes)' },
    picture: { value: 'N', help: 'only this picture (default: all; the last as SVG or sixel)' },
    cols: { value: 'N', help: 'the width of text (default: 72, or more for small labels)' },
    size: {
      value: 'N',
      help: 'the side of an SVG or sixel image in pixels (default: 740, or to fit)',
    },
    output: OUTPUT_OPTION,
  },
  async run(invocation) {
    const { values, io } = invocation;
    const output = chooseOutput(invocation);
    const pictures = readPictures(invocation, integerValue(invocation, 'picture', 1, 2 ** 31 - 1));
    const shown = output.isImage ? lastOf(pictures, io) : pictures;
    await writePieces(renderAll(shown, output), values.output, io);
    return 0;
  },
};
