import type { Extras } from '../../style/index.js';

/** A pen made ready for writing cells. */
export class Brush {
  /** The style number, shifted into place. */
  bits = 0;
  front = 0;
  back = 0;
  extras: Extras | undefined;
  /** Whether a row must keep something aside for cells written with this. */
  needsAside = false;
}
