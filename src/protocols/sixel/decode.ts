import { type Bitmap, checkBytes, type Problem } from '../../core/index.js';
import { Char, TRANSPARENT_BACKGROUND } from './format.js';
import { Limit, problem } from './limits.js';
import { SixelReader } from './reader.js';
import type { DefinedColors } from './registers.js';

/** What {@link decodeSixel} returns. */
export interface DecodedSixel extends Bitmap {
  /** Present only if the picture is missing, unfinished or past a limit. */
  problems?: Problem[];
}

const enum Byte {
  Escape = 0x1b,
  Space = 0x20,
  Dcs = 0x50,
  St = 0x5c,
  Final = 0x71,
  FirstHigh = 0x80,
  EightBitDcs = 0x90,
  EightBitSt = 0x9c,
}

function isDcs(bytes: Uint8Array, at: number): boolean {
  const before = bytes[at - 1] ?? 0;
  // After another byte with bit 7, it is part of a UTF-8 character.
  if (bytes[at] === Byte.EightBitDcs) return before < Byte.FirstHigh || before === Byte.EightBitSt;
  // Saved as UTF-16, each byte has a NUL beside it, which the rest of the sequence ignores.
  return bytes[at] === Byte.Dcs && (before || bytes[at - 2]) === Byte.Escape;
}

/** UTF-16, a line end or tmux's second ESC may put controls between the two bytes of ST. */
function isSt(bytes: Uint8Array, at: number): boolean {
  if (bytes[at] !== Byte.Escape) return bytes[at] === Byte.EightBitSt;
  return bytes.subarray(at).find((byte) => byte >= Byte.Space) === Byte.St;
}

interface Header {
  dataStart: number;
  p2: number;
}

/** Finds the next `DCS P1 ; P2 ; P3 q`. */
function findHeader(bytes: Uint8Array, start: number): Header | undefined {
  /** Absent outside a header. */
  let param: number | undefined;
  let p2 = 0;
  for (let at = start; at < bytes.length; at++) {
    const byte = bytes[at]!;
    if (isDcs(bytes, at)) {
      param = 1;
      p2 = 0;
    } else if (param === undefined) continue;
    else if (byte === Byte.Final) return { dataStart: at + 1, p2 };
    else if (byte === Char.Separator) param++;
    else if (byte >= Char.Zero && byte <= Char.Nine) {
      if (param === 2) p2 = p2 * 10 + byte - Char.Zero;
    } else if (byte >= Byte.Space || byte === Byte.Escape) param = undefined;
  }
  return undefined;
}

/** Reads one sequence. Returns its picture, and the index that follows its data. */
function readSequence(
  bytes: Uint8Array,
  { dataStart, p2 }: Header,
  colors: DefinedColors,
): { picture: DecodedSixel; end: number } {
  const reader = new SixelReader(Limit.Registers, colors);
  const end = dataStart + reader.write(bytes.subarray(dataStart));
  const problems = reader.end();
  if (!reader.isTerminated) {
    problems.push(problem('truncated-sequence', 'The data ends inside the picture'));
  } else if (!isSt(bytes, end - 1)) {
    problems.push(problem('truncated-sequence', 'Another control cuts the picture short'));
  }
  const background = p2 === TRANSPARENT_BACKGROUND ? undefined : ([0, 0, 0] as const);
  const picture = reader.toPicture(reader.width, reader.height, background);
  return { picture: problems.length ? { ...picture, problems } : picture, end };
}

/**
 * The pixels of the first sixel picture in `bytes`. Unpainted ones are black, or transparent if the
 * sequence asks for that. Sequences before it that only define colours give it those. Bad data never
 * throws: it gives what could be read, and `problems`.
 *
 * @example
 * const { width, height, data } = decodeSixel(readFileSync('plot.six'));
 */
export function decodeSixel(bytes: Uint8Array): DecodedSixel {
  const data = checkBytes('bytes', bytes);
  const colors: DefinedColors = new Map();
  let header = findHeader(data, 0);
  if (!header) {
    const problems = [problem('invalid-sixel', 'Found no sixel sequence, which begins ESC P q')];
    return { width: 0, height: 0, data: new Uint8ClampedArray(), problems };
  }
  for (;;) {
    const { picture, end } = readSequence(data, header, colors);
    if (picture.data.length || picture.problems) return picture;
    header = findHeader(data, end);
    if (!header) return picture;
  }
}
