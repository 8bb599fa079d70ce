// The Tektronix 4014: its screen, with y up, its controls, and its styles of text and line.
import type { LineDash } from '../../core/index.js';

export const WIDTH = 4096;
export const HEIGHT = 3120;

export interface Point {
  readonly x: number;
  readonly y: number;
}

export const enum Control {
  Null = 0x00,
  /** After ESC, it takes xterm out of its Tektronix mode. */
  EndOfText = 0x03,
  /** After ESC, it asks where the beam is. */
  Enquiry = 0x05,
  Bell = 0x07,
  Backspace = 0x08,
  Tab = 0x09,
  LineFeed = 0x0a,
  VerticalTab = 0x0b,
  /** After ESC, it clears the screen. */
  FormFeed = 0x0c,
  Return = 0x0d,
  Xon = 0x11,
  Xoff = 0x13,
  /** SYN, which pads a stream while the screen clears. */
  Idle = 0x16,
  /** After ESC, it hides the text that follows. */
  Cancel = 0x18,
  /** After ESC, it shows the crosshair and hides the echo of its report. */
  Substitute = 0x1a,
  Escape = 0x1b,
  /** FS */
  PointMode = 0x1c,
  /** GS */
  VectorMode = 0x1d,
  /** RS */
  IncrementalMode = 0x1e,
  /** US */
  TextMode = 0x1f,
}

export interface TextSize {
  /** The byte after ESC that selects it. */
  readonly selector: number;
  readonly width: number;
  readonly height: number;
  /** The lines on a page. */
  readonly lines: number;
  /** How far the middle of a character, which places RFC 292 text, is above its baseline. */
  readonly middle: number;
}

/** From the largest, which is the default, to the smallest. */
export const TEXT_SIZES: readonly [TextSize, ...TextSize[]] = [
  { selector: 0x38, width: 56, height: 88, lines: 35, middle: 31 },
  { selector: 0x39, width: 51, height: 82, lines: 38, middle: 28 },
  { selector: 0x3a, width: 34, height: 53, lines: 58, middle: 19 },
  { selector: 0x3b, width: 31, height: 48, lines: 64, middle: 17 },
];

/** After ESC, three groups of eight bytes select a line: focused, defocused and write-through. */
export const FIRST_LINE_SELECTOR = 0x60;
export const LAST_LINE_SELECTOR = 0x77;
export const LINE_SELECTORS_PER_GROUP = 8;

/** By a selector's place in its group. The first, and the three past the end, are solid. */
export const DASHES: readonly (LineDash | undefined)[] = [
  undefined,
  'dotted',
  'dot-dash',
  'short-dash',
  'long-dash',
];
