/** The record that art tools put at the end of a file: SAUCE, version 00.5. */
export interface Sauce {
  /** Up to 35 characters. All text is CP437, or UTF-8 where it reads as that, with control bytes as their glyphs. */
  title: string;
  /** Up to 20 characters. */
  author: string;
  /** Up to 20 characters. */
  group: string;
  /** As `YYYY-MM-DD`; empty where the record has none, or one that is no date. */
  date: string;
  /** The length of the data that the record states. Real files often have it wrong. */
  fileSize: number;
  /** 1 for characters. */
  dataType: number;
  /** For characters: 0 is ASCII, 1 ANSI, 2 an ANSI animation. */
  fileType: number;
  /** TInfo1: for characters, the number of columns, or 0 for the usual 80. */
  width: number;
  /** TInfo2: for characters, the number of rows, or 0. */
  height: number;
  /** TInfo3, which characters do not use. */
  info3: number;
  /** TInfo4, which characters do not use. */
  info4: number;
  /** Up to 255 lines of up to 64 characters. */
  comments: readonly string[];
  /** Blink means a bright background. */
  iceColors: boolean;
  /** The width of a character in pixels, or 0 for no preference. */
  letterSpacing: 0 | 8 | 9;
  /** Whether the picture was drawn for the tall pixels of an old screen or for square ones. */
  aspectRatio: 'unspecified' | 'legacy' | 'square';
  /** Up to 22 characters, such as `IBM VGA` or `Amiga Topaz 1+`. */
  font: string;
}

export const SUB = 0x1a;
export const RECORD_ID = 'SAUCE00';
export const RECORD_LENGTH = 128;
export const COMMENT_ID = 'COMNT';
export const COMMENT_LENGTH = 64;
export const MAX_COMMENTS = 255;

export type Field = readonly [offset: number, length: number];

export const TEXT_FIELDS = {
  title: [7, 35],
  author: [42, 20],
  group: [62, 20],
  font: [106, 22],
} as const;

/** All are little-endian and unsigned. */
export const NUMBER_FIELDS = {
  fileSize: [90, 4],
  dataType: [94, 1],
  fileType: [95, 1],
  width: [96, 2],
  height: [98, 2],
  info3: [100, 2],
  info4: [102, 2],
} as const;

export const DATE_FIELD: Field = [82, 8];
export const COMMENT_COUNT_OFFSET = 104;

/** Bit 0 is iCE colours; bits 1-2 and 3-4 are indexes into these two lists. */
export const FLAGS_OFFSET = 105;
export const LETTER_SPACINGS = [0, 8, 9] as const;
export const ASPECT_RATIOS = ['unspecified', 'legacy', 'square'] as const;

/** Whether this is a day of the calendar, written `YYYY-MM-DD`. */
export function isDate(text: string): boolean {
  const time = /^\d{4}-\d\d-\d\d$/.test(text) ? Date.parse(text) : NaN;
  return !Number.isNaN(time) && new Date(time).toISOString().startsWith(text);
}
