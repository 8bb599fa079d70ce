import { type ScreenSize, sizeOf } from './steps.js';

/** The first line that util-linux's `script` writes. Its words are translated, but not its fields. */
const SCRIPT_HEADER = /^[^\n\x1b]*?\bCOLUMNS="(\d{1,4})" LINES="(\d{1,4})"/;
/** XTWINOPS 8, with which asciinema starts its raw form. */
const RESIZE_REQUEST = /\x1b\[8;(\d{1,4});(\d{1,4})t/;

/** The terminal's size, where the start of raw output states it. */
export function statedSize(text: string): ScreenSize | undefined {
  const [, cols, rows] = SCRIPT_HEADER.exec(text) ?? [];
  const [, askedRows, askedCols] = RESIZE_REQUEST.exec(text) ?? [];
  return sizeOf(Number(cols), Number(rows)) ?? sizeOf(Number(askedCols), Number(askedRows));
}
