import type { Page } from '../../commands/page/context.js';

/** The modes of the {@link ansiSys} dialect. */
export interface AnsiSysModes {
  /** `CSI ? 33 h`: blink means a bright background. */
  iceColors: boolean;
  /** `CSI ? 7 h`: writing the last column moves the cursor to the next row at once. */
  autowrap: boolean;
  /** `CSI ? 25 h`. */
  cursorVisible: boolean;
}

export function initialModes(): AnsiSysModes {
  return { iceColors: false, autowrap: true, cursorVisible: true };
}

/** The largest count or coordinate: enough for the widest page, and a bound on a sequence's work. */
export const MAX_COUNT = 1000;

/** What the dialect's own commands work on. */
export interface AnsiSys extends Page {
  readonly modes: AnsiSysModes;
  /** A SUB has ended the data, and no control sequence has come since. */
  ended: boolean;
}
