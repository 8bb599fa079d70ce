import { DIGITS, RUNS } from './table.generated.js';

export const CODE_POINTS = 0x110000;

/** Unpacked when the first character beyond ASCII needs it, and shared by all terminals. */
let widths: Uint8Array | undefined;

/** scripts/generate-unicode.mjs describes the packing. */
function unpack(): Uint8Array {
  const table = new Uint8Array(CODE_POINTS);
  for (let at = 0, start = 0, width = 0; at < RUNS.length;) {
    let run = 0;
    for (let shift = 0, bits = 32; bits & 32; shift += 5) {
      bits = DIGITS.indexOf(RUNS[at++]!);
      run += (bits & 31) << shift;
    }
    width = (width + 1 + (run & 1)) % 3;
    table.fill(width, start, (start += run >> 1));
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
