// Follows the rows of placements through a resize, which may wrap them anew or discard them.
import type { Pin } from './row.js';

/** What following rows needs of a grid. */
export interface PinnedRows {
  readonly height: number;
  readonly scrollback: number;
  pin(y: number, x: number, holdsPlace: boolean): Pin;
  locate(pin: Pin): number | undefined;
}

/** The rows that a placement covers before the resize. */
interface Span {
  top: number;
  rows: number;
}

/** Pins the first and the last row of each span and of the screen. The keys are those rows. */
export function pinEnds(grid: PinnedRows, spans: readonly Span[]): Map<number, Pin> {
  const pins = new Map<number, Pin>();
  if (!spans.length) return pins;
  for (const { top, rows } of [...spans, { top: 0, rows: grid.height }]) {
    for (const y of [top, top + rows - 1]) {
      const exists = y >= -grid.scrollback && y < grid.height;
      if (exists && !pins.has(y)) pins.set(y, grid.pin(y, 0, true));
    }
  }
  return pins;
}

/**
 * Removes the pins after the resize, and returns what finds a span's new top. A span that has lost
 * its first row goes by the nearest pin that is left, or moves by `shift` if none is. One that has
 * left the top of the scrollback has no top.
 */
export function locateEnds(
  grid: PinnedRows,
  pins: ReadonlyMap<number, Pin>,
  shift: number,
): (span: Span) => number | undefined {
  const shifts = new Map<number, number>();
  let [first, last] = [Infinity, -Infinity];
  for (const [old, pin] of pins) {
    const y = grid.locate(pin);
    pin.row.removePin(pin);
    if (y === undefined) continue;
    shifts.set(old, y - old);
    [first, last] = [Math.min(first, old), Math.max(last, old)];
  }
  return ({ top, rows }) => {
    if (!shifts.size || shifts.has(top)) return top + (shifts.get(top) ?? shift);
    if (top < first) return top + rows > first ? top + shifts.get(first)! : undefined;
    const y = top + shifts.get(last)!;
    // A row that was cut from the bottom must not land on text that has grown longer.
    return pins.has(top) ? Math.max(y, grid.height) : y;
  };
}
