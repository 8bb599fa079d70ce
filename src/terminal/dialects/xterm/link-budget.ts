import type { Link } from '../../../core/index.js';
import type { Screen } from '../../screen/screen.js';

/** Characters in all the links that cells hold. */
export const MAX_LINK_LENGTH_IN_ALL = 0x1000000;

/** A link counts as at least this long, since it takes room beside its text. */
const MIN_LINK_LENGTH = 32;

/** Counting reads every row, so this share of the links or of the rows must be new to pay for it. */
const RECOUNT_SHARE = 1 / 16;

function lengthOf({ url, id }: Link): number {
  return Math.max(url.length + id.length, MIN_LINK_LENGTH);
}

/** Bounds the memory of links. They leave with their cells, unnoticed, so a full budget is counted again. */
export class LinkBudget {
  /** At least the length of all links that cells now hold. */
  #used = 0;
  /** The length of the links that have come since the last count. */
  #uncounted = 0;
  /** How many rows were stored at the last count, and how far the screen had scrolled. */
  #counted = { rows: 0, topSerial: 0 };

  /** Takes room for a link, if there is any. */
  reserve(screen: Screen, link: Link): boolean {
    const length = lengthOf(link);
    const fits = (): boolean => this.#used + length <= MAX_LINK_LENGTH_IN_ALL;
    if (!fits() && this.#isOutdated(screen)) this.#count(screen);
    this.#uncounted += length;
    if (!fits()) return false;
    this.#used += length;
    return true;
  }

  #isOutdated({ main }: Screen): boolean {
    const { rows, topSerial } = this.#counted;
    const hasLostScrollback = !main.rowAbove(0) && rows > 2 * main.height;
    return (
      hasLostScrollback ||
      main.topSerial - topSerial > rows * RECOUNT_SHARE ||
      this.#uncounted > MAX_LINK_LENGTH_IN_ALL * RECOUNT_SHARE
    );
  }

  #count(screen: Screen): void {
    const rows = screen.allRows();
    const links = new Set<Link>();
    for (const row of rows) for (const { link } of row.storedExtras()) if (link) links.add(link);
    const { archive } = screen.main;
    for (const { link } of archive?.packedExtras() ?? []) if (link) links.add(link);
    this.#used = this.#uncounted = 0;
    for (const link of links) this.#used += lengthOf(link);
    this.#counted = {
      rows: rows.length + (archive?.length ?? 0),
      topSerial: screen.main.topSerial,
    };
  }
}
