import { RUN_LENGTHS, RUN_VALUES } from './table.generated.js';

/** Grapheme_Cluster_Break, refined by the two other properties that UAX #29 consults. */
export const enum Break {
  Other,
  Control,
  Prepend,
  RegionalIndicator,
  Pictographic,
  Consonant,
  HangulLead,
  HangulVowel,
  HangulTrail,
  HangulSyllable,
  // From here on, each extends whatever comes before it.
  SpacingMark,
  Extend,
  ConjunctExtend,
  Linker,
  Joiner,
}

/** A code point's entry: its width in bits 0-1, and its {@link Break} above. */
const enum Entry {
  WidthMask = 3,
  BreakShift = 2,
  /** Below this, entries are read straight from an array; the few runs above are searched. */
  Direct = 0x20000,
}

let entries: Uint8Array | undefined;
const highRuns: { end: number; entry: number }[] = [];

/** Unpacks the table when the first character beyond ASCII needs it. */
function unpack(): Uint8Array {
  const table = new Uint8Array(Entry.Direct);
  for (let run = 0, at = 0, start = 0; run < RUN_VALUES.length; run++) {
    const entry = RUN_VALUES.charCodeAt(run) - 48;
    let end = start;
    for (let shift = 0, bits = 32; bits & 32; shift += 5) {
      bits = RUN_LENGTHS.charCodeAt(at++) - 48;
      end += (bits & 31) << shift;
    }
    table.fill(entry, start, end);
    if (end > Entry.Direct) highRuns.push({ end, entry });
    start = end;
  }
  return table;
}

function highEntry(code: number): number {
  return highRuns.find(({ end }) => code < end)!.entry;
}

function entryOf(code: number): number {
  entries ??= unpack();
  return code < Entry.Direct ? entries[code]! : highEntry(code);
}

/** The columns that a printable code point takes: 0, 1 or 2. */
export function widthOf(code: number): number {
  return entryOf(code) & Entry.WidthMask;
}

export function breakOf(code: number): Break {
  return entryOf(code) >> Entry.BreakShift;
}
