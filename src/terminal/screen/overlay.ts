import type { ScrollCause } from '../../core/index.js';

/** Rows that have moved. Positions count from 0, and include both ends. */
export interface Scroll {
  /** Negative for down. */
  rows: number;
  top: number;
  bottom: number;
  left: number;
  right: number;
  cause: ScrollCause;
  /** The top rows went into the scrollback, so the grid's `topSerial` rose by `rows`. */
  keepsHistory: boolean;
}

/** What lies over a grid without living in its cells. A grid has one only once it is needed. */
export interface Overlay {
  scrolled(scroll: Scroll): void;
  /** The whole screen was erased. */
  erased(): void;
  /** Rows have left the scrollback, other than by scrolling. */
  trimmed(): void;
  /** Runs a resize, which may give any row another serial number. `postpones` is as in `Reflow`. */
  aroundResize(resize: () => void, postpones: boolean): void;
  /** For `serialize`: the sequences to write once row `y` is drawn, with the cursor on it. `isFirst` says that none above it is. */
  spellRow(y: number, isFirst: boolean): string;
}
