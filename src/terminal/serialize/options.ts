import { checkChoice, checkInteger, checkObject, optionsOf } from '../../core/index.js';

/** Options of {@link serialize}. A page ignores them. */
export interface SerializeOptions {
  /** How many of the newest rows of the scrollback to keep. The default is all, as with `true`; `false` keeps none. */
  scrollback?: number | boolean;
  /**
   * Gives only what the cells of these rows hold, both included, with no cursor and no other state.
   * They are numbered as for `terminal.row`.
   */
  range?: { from: number; to: number };
  /** `false` leaves out the modes and margins, as for a copy whose program has ended. */
  modes?: boolean;
  /** `false` leaves out the alternate screen, so that the copy shows the main one with its own cursor. */
  alternateScreen?: boolean;
}

/** What to keep: the options, checked and with their defaults. */
export interface Extent extends SerializeOptions {
  scrollback: number;
  modes: boolean;
  alternateScreen: boolean;
}

/** The state of the extensions, for each of the places where it goes. */
export interface ExtensionState {
  /** After the contents of the screen that is not on show. */
  hidden(): Uint8Array;
  /** After those of the screen on show, and before the cursor and the pen are put back. */
  shown: Uint8Array;
}

const OPTION = 'invalid-option';

export function checkSerializeOptions(options: SerializeOptions | undefined): Extent {
  const { MIN_SAFE_INTEGER: least, MAX_SAFE_INTEGER: most } = Number;
  const { scrollback = true, range, modes = true, alternateScreen = true } = optionsOf(options);
  if (range !== undefined) {
    checkInteger('range.from', checkObject('range', range, OPTION).from, least, most, OPTION);
    checkInteger('range.to', range.to, range.from, most, OPTION);
  }
  const rows = scrollback === true || scrollback === Infinity ? most : scrollback;
  return {
    scrollback: rows === false ? 0 : checkInteger('scrollback', rows, 0, most, OPTION),
    range,
    modes: checkChoice('modes', modes, [true, false], OPTION),
    alternateScreen: checkChoice('alternateScreen', alternateScreen, [true, false], OPTION),
  };
}
