import {
  checkInteger,
  invalid,
  MAX_PAGE_ROWS,
  optionsOf,
  type Placement,
} from '../../core/index.js';
import type { Terminal } from '../terminal.js';

/** The rows that a painter shows. */
export interface Viewport {
  /** The default is 1, the top of the screen; 0 and less look back into the scrollback. */
  top?: number;
  /** The default is the terminal's `rows`. */
  height?: number;
}

/** What a painter must do to bring its last frame up to date. */
export interface Changes {
  /** First move the last frame up by this many rows, or down if it is negative. */
  scrolled: number;
  /** Then paint these rows, top first. They are all the rows at first, and after `resized` or `colors`. In a deep scrollback, some may be unchanged. */
  rows: number[];
  /** The screen was resized, or the cell size changed. A page that grows only lists its new rows. */
  resized: boolean;
  /** The palette, `terminal.colors` or reverse video changed. */
  colors: boolean;
  /** The cursor's place or look changed. That lists no row. */
  cursor: boolean;
  /** `terminal.sprites` changed. */
  sprites: boolean;
  /** `terminal.hotspots` changed. */
  hotspots: boolean;
}

/** What a frame was painted from. */
interface Frame extends Record<Exclude<keyof Changes, 'scrolled' | 'rows'>, unknown> {
  /** Of each row in the viewport. */
  stamps: number[];
  /** Likewise, if anything has been placed. A row's stamp does not tell of these. */
  placements: Placement[][] | undefined;
  grid: unknown;
  /** The serial number of the top row. */
  serial: number;
}

/** The stamp of a row of the viewport that the terminal does not have. */
const ABSENT = 0;

function sameData(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false;
  const entries = Object.entries(a);
  return (
    entries.length === Object.keys(b).length &&
    entries.every(([key, value]) => sameData(value, Reflect.get(b, key)))
  );
}

function samePlacements(a: readonly Placement[] = [], b: readonly Placement[] = []): boolean {
  const isSame = ({ image, ...layout }: Placement, i: number): boolean => {
    const { image: other, ...otherLayout } = b[i]!;
    return image === other && sameData(layout, otherLayout);
  };
  return a.length === b.length && a.every(isSame);
}

/** The move that saves most rows from being painted; if none does better, the rows scrolled off. */
function bestShift(before: Frame, now: Frame): number {
  const oldIndexes = new Map(before.stamps.map((stamp, i) => [stamp, i]));
  const votes = new Map<number, number>();
  now.stamps.forEach((stamp, i) => {
    const old = stamp === ABSENT ? undefined : oldIndexes.get(stamp);
    if (old !== undefined) votes.set(old - i, (votes.get(old - i) ?? 0) + 1);
  });
  let best = now.grid === before.grid ? now.serial - before.serial : 0;
  for (const [shift, count] of votes) if (count > (votes.get(best) ?? 0)) best = shift;
  return best;
}

/**
 * Tells one painter what has changed since its last frame. Any number can follow a terminal, which
 * knows nothing of them: they slow no write and need no releasing.
 *
 * @example
 * const tracker = new ChangeTracker(terminal);
 * const { scrolled, rows } = tracker.take();
 */
export class ChangeTracker {
  readonly #terminal: Terminal;
  #last: Frame | undefined;

  constructor(terminal: Terminal) {
    if (!(Object(terminal) as Partial<Terminal>).dialect)
      throw invalid('terminal', terminal, 'a Terminal');
    this.#terminal = terminal;
  }

  /** The changes since the last call. A viewport that has moved counts as scrolling. */
  take(viewport?: Viewport): Changes {
    const { top = 1, height = this.#terminal.rows } = optionsOf(viewport);
    checkInteger('top', top, Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER);
    checkInteger('height', height, 1, MAX_PAGE_ROWS);
    const before = this.#last;
    const now = (this.#last = this.#readFrame(top, height));
    const differs = (part: keyof Frame): boolean => !before || !sameData(before[part], now[part]);
    const [resized, colors] = [differs('resized'), differs('colors')];
    const kept = resized || colors ? undefined : before;
    const scrolled = kept ? bestShift(kept, now) : 0;
    const rows: number[] = [];
    now.stamps.forEach((stamp, i) => {
      const old = i + scrolled;
      const isKept =
        stamp === kept?.stamps[old] && samePlacements(now.placements?.[i], kept.placements?.[old]);
      if (!isKept) rows.push(top + i);
    });
    return {
      scrolled,
      rows,
      resized,
      colors,
      cursor: differs('cursor'),
      sprites: differs('sprites'),
      hotspots: differs('hotspots'),
    };
  }

  #readFrame(top: number, height: number): Frame {
    const terminal = this.#terminal;
    const { emulation, grid } = terminal;
    const stamps: number[] = [];
    for (let i = 0; i < height; i++) stamps.push(terminal.storedRow(top + i)?.stamp ?? ABSENT);
    const { modes } = emulation;
    const reversed = 'reverseVideo' in modes && modes.reverseVideo;
    return {
      stamps,
      placements: grid.overlay && stamps.map((_, i) => terminal.placements(top + i)),
      grid,
      serial: grid.topSerial + top,
      resized: emulation.sizeRevision,
      colors: [
        emulation.settings.theme.palette,
        emulation.paletteSource,
        reversed,
        terminal.colors,
      ],
      cursor: terminal.cursor,
      sprites: terminal.sprites,
      hotspots: terminal.hotspots,
    };
  }
}
