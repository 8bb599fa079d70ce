import { type Extras, Flag, Ink, type Pen } from '../../style/index.js';
import type { Brush } from './brush.js';
import { Bits } from './cell.js';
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

/** The flags in a style's two words. */
export function flagsOf(front: number, back: number): number {
  return (front >>> Bits.FlagShift) | ((back >>> Bits.FlagShift) << Bits.FlagsInWord);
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

  /** The first word of a style that has a slot. */
  frontOf(number: number): number {
    return number === 0 ? 0 : this.#words![number * 2]!;
  }

  /** Its second word. */
  backOf(number: number): number {
    return number === 0 ? 0 : this.#words![number * 2 + 1]!;
  }

  /** The first word of a cell's style. */
  frontAt(row: Row, x: number): number {
    const number = row.cellAt(x) >>> Bits.StyleShift;
    return number === Bits.StyleAside ? row.aside!.frontAt(x) : this.frontOf(number);
  }

  /** The second word of a cell's style. */
  backAt(row: Row, x: number): number {
    const number = row.cellAt(x) >>> Bits.StyleShift;
    return number === Bits.StyleAside ? row.aside!.backAt(x) : this.backOf(number);
  }

  flagsAt(row: Row, x: number): number {
    return flagsOf(this.frontAt(row, x), this.backAt(row, x));
  }

  /** The style of a cell. */
  read(row: Row, x: number): Pen {
    const front = this.frontAt(row, x);
    const back = this.backAt(row, x);
    const flags = flagsOf(front, back);
    return {
      flags: flags & ~Flag.HasExtras,
      fg: front & Ink.Mask,
      bg: back & Ink.Mask,
      extras: flags & Flag.HasExtras ? row.aside!.extrasAt(x) : undefined,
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
