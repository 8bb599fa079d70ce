import type { Bytes } from '../../../core/index.js';
import { readLines } from '../text.js';
import { analyzerBytes } from './analyzers.js';
import { BYTE_DUMPERS, type DumpLine, fault, MAX_HEX_DUMP_BYTES, type Warn } from './lines.js';
import { hexInLiterals, readLiterals, startsWithLiteral } from './literals.js';
import { hasOffsetsBeforeWords, readWithOffsets, startsWithOffset } from './offsets.js';
import { type Radix, type Reading, readWords } from './words.js';
import { withoutBanners, withoutLabel, withoutStamps, withoutTimes } from './wrappers.js';

/** A spreadsheet's empty row is blank, and its `#DIV/0!` starts no comment. */
const isBlankOrComment = (text: string): boolean =>
  /^([\s,;]*$|sep=.$|#(?![A-Z/0]+[!?]|N\/A)|\/\/)/.test(text);

/** The same lines with other text, less those that are left with nothing to read. */
function edited(
  lines: readonly DumpLine[],
  edit: (text: string, index: number) => string,
): DumpLine[] {
  const kept: DumpLine[] = [];
  lines.forEach((line, i) => {
    const text = edit(line.text, i).trim();
    if (!isBlankOrComment(text)) kept.push(text === line.text ? line : { ...line, text });
  });
  return kept;
}

/** Reads bytes that are written as text, in whichever way the text shows. */
export function readDump(
  source: Uint8Array | string,
  radix: Radix | undefined,
  warn: Warn,
): Reading {
  const all = readLines(source, MAX_HEX_DUMP_BYTES, 'invalid-hex-dump');
  const lines = edited(
    all.map((text, i) => ({ number: i + 1, text })),
    (text) => withoutBanners(text).replaceAll('\xa0', ' '),
  );
  const frames = lines.length > 0 ? analyzerBytes(lines, warn) : [];
  if (frames) return readWords(frames, 16);

  const data = edited(lines, (text) => withoutLabel(withoutStamps(text).trim()));
  if (data[0] && startsWithLiteral(data[0].text)) {
    const hex = hexInLiterals(data);
    return hex ? readWords(hex, 16) : { bytes: readLiterals(data) };
  }
  const withoutComment = (text: string): string => text.replace(/(#|\/\/).*/s, '');
  if (data[0] && radix !== 10 && startsWithOffset(withoutComment(data[0].text))) {
    return { bytes: readWithOffsets(edited(data, withoutComment)) };
  }
  if (hasOffsetsBeforeWords(data)) {
    throw fault(data[0]!, `this dump holds words, not bytes; make it with ${BYTE_DUMPERS}`);
  }
  const texts = withoutTimes(lines.map(({ text }) => withoutComment(text).trim()));
  const words = edited(lines, (_, i) => withoutLabel(texts[i]!));
  const cut = words.find(({ text }) => /\.\.\. ?\d+ more (byte|item)/.test(text));
  if (cut) throw fault(cut, "Node.js printed only some of the bytes; print buffer.toString('hex')");
  return readWords(words, radix);
}

export const UNCLEAR_RADIX = 'these numbers could be hex or decimal';

/**
 * Reads bytes written as text:
 *
 * - hex, as in `e0 33`, `0xE0, 0x33`, `e033` or Arduino's `E0 33 9`, and decimal lists;
 * - the output of `xxd`, `hexdump` or `od -t x1`, whose offsets are checked;
 * - Python's `b'\xe03'` and Node's `<Buffer e0 33>`;
 * - a Saleae table or sigrok's `uart-1: E0`, less the bytes that they mark as damaged.
 *
 * Timestamps and PuTTY's banner are left out, and `#` and `//` start comments.
 *
 * @throws with the code `invalid-hex-dump` and the number of the line.
 */
export function parseHexDump(source: Uint8Array | string): Bytes {
  const { bytes, doubt } = readDump(source, undefined, () => undefined);
  if (!doubt || doubt.isLikely) return bytes;
  throw fault({ number: 1, text: '' }, `${UNCLEAR_RADIX}; write each byte as two hex digits`);
}
