// The commands in this folder work on a screen of fixed size, as a DEC VT420 does.
import type { Pen } from '../../../style/index.js';
import type { Position } from '../../screen/layout.js';
import type { Screen } from '../../screen/screen.js';
import type { Context } from '../context.js';
import type { CharacterSet } from './charsets-table.js';

/** The modes that decide how text and the cursor behave. */
export interface VtModes {
  /** DECSCL: 1 for a VT100, up to 4 for a VT420. */
  level: number;
  /** IRM, 4: text pushes the rest of the row right. */
  insert: boolean;
  /** LNM, 20: LF also returns, and Enter sends CR LF. */
  newline: boolean;
  /** DECOM, ?6: positions count from the margins, and stay within them. */
  origin: boolean;
  /** DECAWM, ?7. */
  autowrap: boolean;
  /** ?41: a tab performs a pending wrap first. */
  tabWraps: boolean;
  /** DECNRCM, ?42: national character sets can be designated. */
  nationalCharsets: boolean;
  /** ?45: moving left goes back over a soft wrap. */
  reverseWrap: boolean;
  /** ?1045: moving left goes back over any row's start. */
  extendedReverseWrap: boolean;
  /** DECLRMM, ?69: left and right margins can be set. */
  leftRightMargins: boolean;
  /** ?2027: a grapheme cluster takes one cell. */
  graphemeClusters: boolean;
  /** DECSACE: DECCARA and DECRARA change a rectangle, rather than a stream of cells. */
  rectangularExtent: boolean;
}

export interface Charsets {
  /** G0 to G3. */
  readonly designated: readonly CharacterSet[];
  /** Which of them is invoked for ASCII codes. */
  readonly left: number;
  /** Which is invoked for the upper half of an 8-bit encoding. */
  readonly right: number;
  /** Which is invoked for the next character alone, or 0. */
  readonly single: number;
}

export interface SavedCursor extends Position {
  readonly pen: Pen;
  readonly origin: boolean;
  readonly charsets: Charsets;
}

/** What these commands keep, beside the screen and the modes. */
export interface VtState {
  /** 1 at each tab stop; absent while they stand at every eighth column. */
  tabStops: Uint8Array | undefined;
  charsets: Charsets;
  /** Whether the charsets may change the next character. */
  translates: boolean;
  /** Who protected cells last: DECSCA stops selective erasing, and SPA all erasing. */
  protection: 'dec' | 'iso' | undefined;
  /** Of the main screen, and of the alternate one. */
  savedCursors: (SavedCursor | undefined)[];
  /** The code point last printed, before translation. */
  lastPrinted: number;
  /** A cell's limit has been reported, and nothing else has been printed since. */
  cellFull: boolean;
}

/** What these commands work on. */
export interface Vt extends Context {
  readonly modes: VtModes;
  readonly state: VtState;
  justPrinted: boolean;
}

export function inColumnMargins({ x, left, right }: Screen): boolean {
  return x >= left && x <= right;
}

export function inMargins(screen: Screen): boolean {
  return screen.y >= screen.top && screen.y <= screen.bottom && inColumnMargins(screen);
}

/** Whether the conformance level has this command. If not, it comes back as a token. */
export function atLevel(vt: Vt, level: number): boolean {
  if (vt.modes.level < level) vt.decline();
  return vt.modes.level >= level;
}
