import type { Problem } from '../../../core/index.js';
import { glyphOf, isUtf8 } from '../../../text/index.js';
import {
  ASPECT_RATIOS,
  COMMENT_COUNT_OFFSET,
  COMMENT_ID,
  COMMENT_LENGTH,
  DATE_FIELD,
  type Field,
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

/** What an editor or a transfer in blocks may have added after the record. */
const PADDING = [0, 0x0a, 0x0d, SUB, 0x20];
export const MAX_PADDING = 1024;

/** A file taken apart. */
export interface SaucedFile {
  /** What comes before the record, its comments and their SUB. */
  data: Uint8Array;
  sauce?: Sauce;
  problems: Problem[];
}

export function sauceProblem(message: string): Problem {
  return { type: 'problem', code: 'invalid-sauce', message };
}

function hasText(bytes: Uint8Array, at: number, text: string): boolean {
  return Array.from(text).every((character, i) => bytes[at + i] === character.charCodeAt(0));
}

/** Some editors write UTF-8, and may cut its last character at the end of the field. */
function asUtf8(bytes: Uint8Array): string | undefined {
  if (!isUtf8(bytes)) return undefined;
  const text = new TextDecoder().decode(bytes, { stream: true });
  // Short runs of CP437's blocks and lines can be valid UTF-8, for letters that are far rarer.
  const isLikely = /^[^\x80-\x9f\u0180-\u036f\u0700-\u08ff\ufffd]*$/.test(text);
  return isLikely
    ? text.replace(/[\0-\x1f\x7f]/g, (control) => glyphOf(control.charCodeAt(0)))
    : undefined;
}

function readText(bytes: Uint8Array, [offset, length]: Field): string {
  const field = bytes.subarray(offset, offset + length);
  // Some tools end a field with NUL, and leave whatever was in memory after it.
  const used = field.includes(0) ? field.subarray(0, field.indexOf(0)) : field;
  return (asUtf8(used) ?? Array.from(used, glyphOf).join('')).replace(/ +$/, '');
}

function readNumber(record: Uint8Array, [offset, length]: Field): number {
  return record.subarray(offset, offset + length).reduceRight((sum, byte) => sum * 256 + byte, 0);
}

/** Where the record starts, or -1. */
function findRecord(bytes: Uint8Array): number {
  const last = bytes.length - RECORD_LENGTH;
  // A damaged version will do, if something else shows that the word is not part of the picture.
  const isBinary = bytes[last - 1] === SUB || bytes.includes(0, last);
  if (isBinary && hasText(bytes, last, RECORD_ID.slice(0, -2))) return last;
  for (let at = last; at >= 0 && at >= last - MAX_PADDING; at--) {
    if (hasText(bytes, at, RECORD_ID)) return at;
    if (!PADDING.includes(bytes[at + RECORD_LENGTH - 1]!)) break;
  }
  return -1;
}

const commentBlockLength = (lines: number): number =>
  lines && COMMENT_ID.length + lines * COMMENT_LENGTH;

/** The number of comment lines before the record, which its own count may misstate. */
function countComments(bytes: Uint8Array, recordStart: number, stated: number): number {
  const fits = (lines: number): boolean => {
    const start = recordStart - commentBlockLength(lines);
    return hasText(bytes, start, COMMENT_ID) && (stated > 0 || bytes[start - 1] === SUB);
  };
  if (fits(stated) || (!stated && bytes[recordStart - 1] === SUB)) return stated;
  for (let lines = 1; lines <= MAX_COMMENTS; lines++) if (fits(lines)) return lines;
  return 0;
}

function readFields(record: Uint8Array, date: string, comments: string[]): Sauce {
  const flags = record[FLAGS_OFFSET]!;
  const numbers = Object.entries(NUMBER_FIELDS).map(([key, at]) => [key, readNumber(record, at)]);
  return {
    title: readText(record, TEXT_FIELDS.title),
    author: readText(record, TEXT_FIELDS.author),
    group: readText(record, TEXT_FIELDS.group),
    date,
    ...(Object.fromEntries(numbers) as Pick<Sauce, keyof typeof NUMBER_FIELDS>),
    comments,
    iceColors: (flags & 1) !== 0,
    letterSpacing: LETTER_SPACINGS[(flags >> 1) & 3] ?? 0,
    aspectRatio: ASPECT_RATIOS[(flags >> 3) & 3] ?? 'unspecified',
    font: readText(record, TEXT_FIELDS.font),
  };
}

/** Finds the record by its place and its marks alone: the size that it states is never used. */
export function parseSauce(bytes: Uint8Array): SaucedFile {
  const recordStart = findRecord(bytes);
  if (recordStart < 0) return { data: bytes, problems: [] };
  const record = bytes.subarray(recordStart);
  const problems: Problem[] = [];

  const dateText = readText(record, DATE_FIELD);
  const date = dateText.replace(/^(\d{4})(\d\d)(\d\d)$/, '$1-$2-$3');
  if (!isDate(date) && /[^0]/.test(dateText)) {
    problems.push(
      sauceProblem(`Ignored the SAUCE date "${dateText}": it is not a day as YYYYMMDD`),
    );
  }

  const stated = record[COMMENT_COUNT_OFFSET]!;
  const lines = countComments(bytes, recordStart, stated);
  if (lines !== stated) {
    problems.push(sauceProblem(`The SAUCE comment count is ${stated}, but the file has ${lines}`));
  }
  const comments = Array.from({ length: lines }, (_, i) =>
    readText(bytes, [recordStart - (lines - i) * COMMENT_LENGTH, COMMENT_LENGTH]),
  );

  const end = recordStart - commentBlockLength(lines);
  return {
    data: bytes.subarray(0, bytes[end - 1] === SUB ? end - 1 : end),
    sauce: readFields(record, isDate(date) ? date : '', comments),
    problems,
  };
}
