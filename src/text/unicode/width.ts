import { Unicode } from '../utf.js';
import { RUN_LENGTHS, RUN_WIDTHS } from './table.generated.js';

/** Unpacked when the first character beyond ASCII needs it, and shared by all terminals. */
let widths: Uint8Array | undefined;

function unpack(): Uint8Array {
  const table = new Uint8Array(Unicode.Last + 1);
  for (let i = 0, start = 0; i < RUN_LENGTHS.length; i++) {
    const end = start + RUN_LENGTHS[i]!;
    table.fill(RUN_WIDTHS[i]!, start, end);
    start = end;
  }
  return table;
}

/** The columns that each printable code point takes: 0, 1 or 2. */
export function widthTable(): Uint8Array {
  return (widths ??= unpack());
}

export function widthOf(code: number): number {
  return widthTable()[code]!;
}
