import {
  type Bytes,
  checkChoice,
  checkInteger,
  concatBytes,
  invalid,
  latin1Bytes,
} from '../../../core/index.js';
import { byteOf } from '../../../text/index.js';
import { splitSauce } from './read.js';
import {
  ASPECT_RATIOS,
  COMMENT_COUNT_OFFSET,
  COMMENT_ID,
  COMMENT_LENGTH,
  DATE_FIELD,
  FLAGS_OFFSET,
  isDate,
  LETTER_SPACINGS,
  MAX_COMMENTS,
  NUMBER_FIELDS,
  RECORD_ID,
  RECORD_LENGTH,
  type Sauce,
  SUB,
  TEXT_FIELDS,
} from './record.js';

const SPACE = 0x20;

/** The texts of the record that is being replaced. One that was UTF-8 there may stay so. */
type OldTexts = readonly unknown[];

function encodeText(
  name: string,
  text: unknown,
  length: number,
  old: OldTexts,
  padding = SPACE,
): Bytes {
  let bytes = typeof text === 'string' ? Array.from(text.normalize(), byteOf) : [-1];
  if (typeof text === 'string' && bytes.includes(-1) && old.includes(text)) {
    bytes = Array.from(new TextEncoder().encode(text));
  }
  if (bytes.length > length || bytes.includes(-1)) {
    throw invalid(name, text, `a string of up to ${length} characters of code page 437`);
  }
  const field = new Uint8Array(length).fill(padding);
  field.set(bytes);
  return field;
}

function encodeComments(comments: readonly string[], old: OldTexts): Uint8Array[] {
  if (!Array.isArray(comments)) throw invalid('comments', comments, 'an array of strings');
  checkInteger('the number of comments', comments.length, 0, MAX_COMMENTS);
  const lines = Array.from(comments, (line, i) =>
    encodeText(`comment ${i + 1}`, line, COMMENT_LENGTH, old),
  );
  return lines.length ? [latin1Bytes(COMMENT_ID), ...lines] : [];
}

function encodeFlags({ iceColors, letterSpacing, aspectRatio }: Partial<Sauce>): number {
  const index = <T>(name: string, value: T | undefined, choices: readonly T[]): number =>
    value === undefined ? 0 : choices.indexOf(checkChoice(name, value, choices));
  return (
    index('iceColors', iceColors, [false, true]) |
    (index('letterSpacing', letterSpacing, LETTER_SPACINGS) << 1) |
    (index('aspectRatio', aspectRatio, ASPECT_RATIOS) << 3)
  );
}

function encodeRecord(sauce: Partial<Sauce>, old: OldTexts): Bytes {
  const record = new Uint8Array(RECORD_LENGTH);
  record.set(latin1Bytes(RECORD_ID));
  for (const [name, [offset, length]] of Object.entries(TEXT_FIELDS)) {
    const text = sauce[name as keyof typeof TEXT_FIELDS] ?? '';
    record.set(encodeText(name, text, length, old, name === 'font' ? 0 : SPACE), offset);
  }
  for (const [name, [offset, length]] of Object.entries(NUMBER_FIELDS)) {
    const value = sauce[name as keyof typeof NUMBER_FIELDS] ?? 0;
    checkInteger(name, value, 0, 256 ** length - 1);
    for (let i = 0; i < length; i++) record[offset + i] = value >>> (8 * i);
  }
  const { date = '' } = sauce;
  if (date !== '' && !isDate(date))
    throw invalid('date', date, 'a day written YYYY-MM-DD, or empty');
  record.set(encodeText('date', date.replaceAll('-', ''), DATE_FIELD[1], []), DATE_FIELD[0]);
  record[COMMENT_COUNT_OFFSET] = sauce.comments?.length ?? 0;
  record[FLAGS_OFFSET] = encodeFlags(sauce);
  return record;
}

/**
 * A copy of a file that ends in SUB and this record, in place of any that it had. Fields that are
 * left out are empty or 0, but for the type, which is ANSI; `fileSize` is always the true size.
 *
 * @throws `invalid-argument` for a value that does not fit its field.
 * @example
 * writeSauce(bytes, { ...readSauce(bytes), title: 'Harbour', iceColors: true });
 */
export function writeSauce(bytes: Uint8Array, sauce: Partial<Sauce>): Bytes {
  const { data, sauce: replaced } = splitSauce(bytes);
  const old = Object.values(replaced ?? {}).flat();
  if (Object(sauce) !== sauce) throw invalid('sauce', sauce, 'an object with SAUCE fields');
  const { dataType = 1, fileType = 1, comments = [] } = sauce;
  return concatBytes([
    data,
    Uint8Array.of(SUB),
    ...encodeComments(comments, old),
    encodeRecord({ ...sauce, dataType, fileType, fileSize: data.length }, old),
  ]);
}
