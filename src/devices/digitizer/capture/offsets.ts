// The output of `xxd`, `hexdump` and `od`, whose lines start with offsets.
import type { Bytes } from '../../../core/index.js';
import { quote } from '../text.js';
import { BYTE_DUMPERS, ByteList, type DumpLine, fault, MAX_HEX_DUMP_BYTES } from './lines.js';
import { pushHex, wordsOf } from './words.js';

/** An offset ends in a colon, or is at least 4 digits long and longer than the word after it. */
export function startsWithOffset(text: string): boolean {
  const [, offset = '', colon, next = ''] = /^([\da-f]{4,16})(:?)\s+(\S+)/i.exec(text) ?? [];
  return Boolean(colon) || (offset.length > next.length && next.length <= (offset[6] ? 6 : 2));
}

/** `od -Ax -t x4` gives words that are longer than its offsets, which only their count shows. */
export function hasOffsetsBeforeWords(lines: readonly DumpLine[]): boolean {
  const [first, second] = lines;
  return (
    /^0{6,7}( [\da-f]{8,16})+$/i.test(first?.text ?? '') &&
    /^0{4,5}[12]0\b/.test(second?.text ?? '')
  );
}

/** Separates a line's offset from its hex, and drops the column of text after that. */
function splitLine(line: DumpLine): { offset: string; hex: string; isLowByteFirst: boolean } {
  const [head, offset, colon] = /^([\da-f]+)(:?)\s*/i.exec(line.text) ?? [];
  if (!head || !offset) throw fault(line, `expected an offset, not ${quote(line.text)}`);
  const rest = line.text.slice(head.length).split(/[|>]/, 1)[0]!;
  // One gap of two blanks may halve a row of 16 single bytes; any other comes before the text.
  const halves = /^(?:[\da-f]{2} ){8} [\da-f]{2}(?: [\da-f]{2})*(?= {2}| ?$)/i.exec(rest);
  const hex = halves?.[0] ?? rest.split(/\s{2}/, 1)[0]!;
  if (!colon && /^[0-7]{3}(?:[0-7]{3})?(\s|$)/.test(hex)) {
    throw fault(line, `this dump is octal or decimal; make it with ${BYTE_DUMPERS}`);
  }
  // Plain `hexdump` and `od -x` print 16-bit words; `xxd`, with its colon, keeps bytes in order.
  return { offset, hex, isLowByteFirst: !colon && /^[\da-f]{4}(\s|$)/i.test(hex) };
}

/** Reads lines that start with offsets, in which `*` stands for repeats of the row above. */
export function readWithOffsets(lines: readonly DumpLine[]): Bytes {
  const list = new ByteList();
  const first = splitLine(lines[0]!).offset;
  // `od` counts in octal, with 7 digits like `hexdump`. The offsets that follow tell them apart.
  let radixes = first.length === 7 ? [16, 8, 10] : [16, 10];
  let rowLength = 0;
  let repeats = false;
  let isPadded = false;
  for (const line of lines) {
    if (line.text === '*') {
      repeats = rowLength > 0;
      continue;
    }
    const { offset, hex, isLowByteFirst } = splitLine(line);
    const placeIn = (radix: number): number => parseInt(offset, radix) - parseInt(first, radix);
    const fitting = radixes.filter((radix) => {
      const gap = placeIn(radix) - list.length;
      return repeats ? gap > 0 : gap === 0 || (gap === -1 && isPadded && !hex);
    });
    if (!fitting.length) {
      throw fault(line, `the offset ${quote(offset)} does not follow ${list.length} bytes`);
    }
    if (repeats && fitting.includes(8) && fitting.includes(16) && !/[89a-f]/i.test(offset)) {
      throw fault(line, 'cannot tell how many rows * stands for; make the dump with -v');
    }
    radixes = fitting;
    const place = placeIn(fitting[0]!);
    if (place > MAX_HEX_DUMP_BYTES)
      throw fault(line, `the dump is over ${MAX_HEX_DUMP_BYTES} bytes`);
    while (list.length < place) list.push(list.bytes[list.length - rowLength]!);
    list.length = place;
    for (const word of wordsOf(hex)) pushHex(list, line, word, isLowByteFirst);
    rowLength = list.length - place;
    repeats = false;
    isPadded = isLowByteFirst;
  }
  if (repeats) throw fault(lines.at(-1)!, 'the dump ends in * with no offset after it');
  return list.toBytes();
}
