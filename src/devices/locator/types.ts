import type { ExtensionHost, Margins } from '../../core/index.js';

/** What DECELR selects. `one-shot` turns to `off` after one report. */
export type LocatorMode = 'off' | 'on' | 'one-shot';

/** The units of reports and filter rectangles. Both count from 1. */
export type LocatorUnits = 'cells' | 'pixels';

/** Options of {@link Locator}. In a terminal, the sizes, modes and margins are the terminal's. */
export interface LocatorOptions {
  /** The default is 80. */
  cols?: number;
  /** The default is 24. */
  rows?: number;
  /** In pixels; the default is 8. */
  cellWidth?: number;
  /** In pixels; the default is 16. */
  cellHeight?: number;
  /** Your emulator's DECOM, KAM and S8C1T. All are off by default. */
  modes?: ExtensionHost['modes'];
  /** Your emulator's scrolling region, for origin mode. The default is the whole screen. */
  margins?: Margins;
  /** How many cells wide and high your emulator draws the cells of a row. The default is 1 by 1. */
  rowScale?: (row: number) => { width: number; height: number };
  /** What is plugged into the locator port; the default is `mouse`. */
  device?: 'mouse' | 'tablet' | 'none';
  /** Keys and reports that can wait while the line is paused: 9 to 65,536; the default is 64. */
  siloCapacity?: number;
  /** Whether the host's XOFF pauses the line until its XON. On by default. */
  flowControl?: boolean;
  /** What follows a Tektronix GIN report; the default is `none`. */
  ginTerminator?: 'none' | 'cr' | 'cr-eot';
}

/** The input cursor, for the embedder to draw. */
export interface LocatorCursor {
  shape: 'hidden' | 'normal' | 'wait' | 'crosshair';
  /** In pixels from 0. It is the pointer's place, unless arrow keys have moved the cross-hair. */
  x: number;
  /** In pixels from 0. */
  y: number;
  /** In ReGIS input, after `S(C(I3))` or `S(C(I4))`: draw this from `anchor` to the cursor. */
  rubberBand?: {
    shape: 'line' | 'rectangle';
    /** The ReGIS output position, in pixels like the cursor's. */
    anchor: { x: number; y: number };
  };
}

/** What the host and the embedder have made of a {@link Locator}. */
export interface LocatorState {
  mode: LocatorMode;
  units: LocatorUnits;
  /** Whether presses are reported. */
  down: boolean;
  /** Whether releases are reported. */
  up: boolean;
  /** The kind of graphics input that is waiting for the user, if any. */
  graphicsInput?: 'regis' | 'tektronix';
  controllerMode: boolean;
  /** The number of entries in the input silo. */
  queued: number;
  /** The silo is full, so keys and buttons are ignored. */
  locked: boolean;
}
