import { Bits } from './cell.js';
import { Flag, Ink, type Extras, type Pen } from './pen.js';
import type { Row } from './row.js';

const enum Table {
  Slots = 1 << 11,
  /** Slots tried before a style is kept aside instead. */
  Probes = 4,
  /** After this many misses in a row, only every `Retry`th style is looked up. */
  Patience = 3,
  Retry = 32,
  /** Misses before unused slots are freed, plus this many for each row that must be read. */
  SweepMisses = 1024,
  SweepMissesPerRow = 64,
}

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

/**
 * The styles in use on one screen, numbered so that a cell needs only 11 bits for its own. A style's
 * number is its slot in a hash table, so numbers never move.
 */
export class StyleTable {
  #words: Int32Array | undefined;
  #missesLeft: number = Table.SweepMisses;
  #missesInRow = 0;

  /** Whether so many styles have found no slot that a {@link sweep} is worth its cost. */
  get crowded(): boolean {
    return this.#missesLeft < 0;
  }

  load(brush: Brush, flags: number, fg: number, bg: number, extras: Extras | undefined): Brush {
    if (extras !== undefined) flags |= Flag.HasExtras;
    const front = fg | (flags << Bits.FlagShift);
    const back = bg | ((flags >> Bits.FlagsInWord) << Bits.FlagShift);
    let number = 0;
    if (front | back) {
      // A picture in direct colour misses all the time, and is a tenth faster for seldom looking.
      const looks = this.#missesInRow < Table.Patience || !(this.#missesInRow % Table.Retry);
      number = looks ? this.#numberOf(front, back) : Bits.StyleAside;
      this.#missesInRow = number === Bits.StyleAside ? this.#missesInRow + 1 : 0;
    }
    brush.bits = number << Bits.StyleShift;
    brush.front = front;
    brush.back = back;
    brush.extras = extras;
    brush.needsAside = number === Bits.StyleAside || extras !== undefined;
    return brush;
  }

  /** The style of a cell. */
  read(row: Row, x: number): Pen {
    const number = row.cellAt(x) >>> Bits.StyleShift;
    const isAside = number === Bits.StyleAside;
    const words = isAside ? row.aside!.styles : this.#words;
    const at = (isAside ? x : number) * 2;
    const front = words?.[at] ?? 0;
    const back = words?.[at + 1] ?? 0;
    const flags = (front >>> Bits.FlagShift) | ((back >>> Bits.FlagShift) << Bits.FlagsInWord);
    return {
      flags: flags & ~Flag.HasExtras,
      fg: front & Ink.Mask,
      bg: back & Ink.Mask,
      extras: flags & Flag.HasExtras ? row.aside!.extras![x] : undefined,
    };
  }

  /** Frees each slot that none of these rows uses. Brushes must be loaded again. */
  sweep(rows: readonly Row[]): void {
    const used = new Uint8Array(Table.Slots);
    for (const { cells, length } of rows) {
      for (let x = 0; x < length; x++) used[cells[x]! >>> Bits.StyleShift] = 1;
    }
    used.forEach((isUsed, slot) => {
      if (!isUsed) this.#words?.fill(0, slot * 2, slot * 2 + 2);
    });
    this.#missesLeft = Table.SweepMisses + rows.length * Table.SweepMissesPerRow;
  }

  #numberOf(front: number, back: number): number {
    const words = (this.#words ??= new Int32Array(Table.Slots * 2));
    const hash = Math.imul(Math.imul(back, 0x85ebca6b | 0) ^ front, 0x9e3779b1 | 0);
    // Slot 0 is the default style, and the last slot stands for "aside".
    const first = (((hash >>> 16) * (Table.Slots - 1 - Table.Probes)) >> 16) + 1;
    for (let slot = first; slot < first + Table.Probes; slot++) {
      const storedFront = words[slot * 2]!;
      const storedBack = words[slot * 2 + 1]!;
      if (storedFront === front && storedBack === back) return slot;
      if ((storedFront | storedBack) === 0) {
        words[slot * 2] = front;
        words[slot * 2 + 1] = back;
        return slot;
      }
    }
    this.#missesLeft--;
    return Bits.StyleAside;
  }
}
