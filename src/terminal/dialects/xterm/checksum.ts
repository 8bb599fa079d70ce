import type { Sequence } from '../../../protocols/tokenizer/index.js';
import { Flag } from '../../../style/index.js';
import { readRectangle, rowsOf } from '../../commands/vt/rectangles.js';
import { Code } from '../../screen/cell.js';
import { replyDcs } from './reply.js';
import type { Xterm } from './state.js';

/** The bits of XTCHECKSUM, each a departure from DEC's sum. */
const enum Sum {
  Positive = 1,
  NoAttributes = 2,
  Blanks = 4,
  OnlyWritten = 8,
  WholeCodePoints = 16,
}

/** The attributes that add 0x10, 0x20, 0x40 and 0x80 to a cell's value. */
const WEIGHED = [Flag.Underline, Flag.Inverse, Flag.Blink, Flag.Bold];

/** XTCHECKSUM, `CSI bits # y`: selects how DECRQCRA adds up. */
export function selectChecksum(xterm: Xterm, sequence: Sequence): void {
  xterm.state.checksumBits = sequence.param(0);
}

/**
 * DECRQCRA, `CSI id ; page ; top ; left ; bottom ; right * y`: replies with a checksum. Needs
 * `allowScreenReads`.
 */
export function reportChecksum(xterm: Xterm, sequence: Sequence): void {
  const { screen } = xterm;
  const bits = xterm.state.checksumBits;
  if (!xterm.settings.allowScreenReads) {
    xterm.decline();
    return;
  }
  const area = readRectangle(xterm, sequence, 2);
  let sum = 0;
  rowsOf(screen, area).forEach((row, i) => {
    for (let x = area.left; x < area.right; x++) {
      // Of the cells that were never written, xterm by default counts only the very first.
      const countsBlank = bits & Sum.Blanks ? !(bits & Sum.OnlyWritten) : !i && x === area.left;
      if (row.codeAt(x) === Code.Empty && !countsBlank) continue;
      const flags = bits & Sum.NoAttributes ? 0 : screen.styles.read(row, x).flags;
      sum += (row.textAt(x).codePointAt(0) ?? -1) & (bits & Sum.WholeCodePoints ? -1 : 0xff);
      WEIGHED.forEach((flag, bit) => (sum += flags & flag && 0x10 << bit));
    }
  });
  const digits = ((bits & Sum.Positive ? sum : -sum) & 0xffff).toString(16).toUpperCase();
  replyDcs(xterm, `${sequence.param(0)}!~${digits.padStart(4, '0')}`);
}
