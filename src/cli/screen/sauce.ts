import { readSauce, type Sauce } from '../../documents/art/index.js';
import { printable } from '../../text/index.js';
import { type Command, OUTPUT_OPTION } from '../command.js';
import { readChunks, writePieces } from '../files.js';
import { wantsJson } from '../formats.js';
import { jsonLine } from '../messages.js';

/** Holds the longest record with its comments, even after a converter has made it Unicode. */
const TAIL_LENGTH = 1 << 16;

const DATA_TYPES = 'none character bitmap vector audio BinaryText XBin archive executable';
const CHARACTER_TYPES = 'ASCII ANSI ANSImation RIP PCBoard Avatar HTML source TundraDraw';
const CHARACTER_DATA = 1;

/** Starts at an even offset, so that UTF-16 stays in step. */
function tailOf(bytes: Uint8Array): Uint8Array {
  return bytes.subarray(Math.max(0, bytes.length - TAIL_LENGTH) & ~1);
}

function describeType({ dataType, fileType }: Sauce): string {
  const name =
    dataType === CHARACTER_DATA
      ? CHARACTER_TYPES.split(' ')[fileType]
      : DATA_TYPES.split(' ')[dataType];
  return `${name ?? 'unknown'} (${dataType}, ${fileType})`;
}

/** One field a line, without those that the record leaves empty. */
function describeSauce(sauce: Sauce): string {
  const fields: [string, string | number][] = [
    ['Title', sauce.title],
    ['Author', sauce.author],
    ['Group', sauce.group],
    ['Date', sauce.date],
    ['Type', describeType(sauce)],
    ['File size', sauce.fileSize],
    ['Width', sauce.width],
    ['Height', sauce.height],
    ['Info 3', sauce.info3],
    ['Info 4', sauce.info4],
    ['iCE colours', sauce.iceColors ? 'yes' : 'no'],
    ['Letter spacing', sauce.letterSpacing && `${sauce.letterSpacing} pixels`],
    ['Aspect ratio', sauce.aspectRatio === 'unspecified' ? '' : sauce.aspectRatio],
    ['Font', sauce.font],
  ];
  const comments = sauce.comments.map((line, i) => [i ? '' : 'Comments', line] as const);
  return [...fields.filter(([, value]) => value), ...comments]
    .map(([name, value]) => `${printable(`${name.padEnd(16)}${value}`).trimEnd()}\n`)
    .join('');
}

export const SAUCE: Command = {
  name: 'sauce',
  operands: ['[FILE|-]'],
  summary: "Print an art file's SAUCE record",
  options: { json: { help: 'print every field as JSON' }, output: OUTPUT_OPTION },
  async run(invocation) {
    const { operands, values, io } = invocation;
    const [path] = operands;
    let tail: Uint8Array = new Uint8Array();
    for await (const chunk of readChunks(path, io)) tail = tailOf(Buffer.concat([tail, chunk]));
    const sauce = readSauce(tail);
    if (!sauce) throw new Error(`${path && path !== '-' ? path : 'the input'} has no SAUCE record`);
    const text = wantsJson(invocation) ? jsonLine(sauce) : describeSauce(sauce);
    await writePieces([text], values.output, io);
    return 0;
  },
};
