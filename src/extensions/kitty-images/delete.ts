// `a=d`. The key `d` says which placements go; as a capital, it also frees images that are left with none.
import type { Place } from '../../core/index.js';
import type { Keys } from './command.js';
import { extentOf } from './layout.js';
import type { Entry, Store, Use } from './store.js';

/** The images that `i`, `n` and `r` name. The other kinds name none. */
function namedEntries(store: Store, kind: string, keys: Keys): Entry[] | undefined {
  const { x: first = 0, y: last = 0 } = keys;
  if (kind === 'r') return store.entries().filter(({ id }) => id && id >= first && id <= last);
  if (kind !== 'i' && kind !== 'n') return undefined;
  const entry = store.find(kind === 'i' ? { i: keys.i } : { I: keys.I });
  return entry ? [entry] : [];
}

/** Whether a kind that goes by position reaches a placement. None reaches a virtual one. */
function isReached(use: Use, kind: string, keys: Keys, cursor: Place): boolean {
  const layout = use.handle?.layout;
  if (!layout) return false;
  const { rows, cols } = extentOf(layout);
  const { row = 0, col = 0 } = kind === 'c' ? cursor : { row: keys.y, col: keys.x };
  const inRow = row >= layout.row && row < layout.row + rows;
  const inColumn = col >= layout.col && col < layout.col + cols;
  const hasZ = use.z === (keys.z ?? 0);
  switch (kind) {
    case 'a':
      return layout.row + rows > 1;
    case 'c':
    case 'p':
      return inRow && inColumn;
    case 'q':
      return inRow && inColumn && hasZ;
    case 'x':
      return inColumn;
    case 'y':
      return inRow;
    default:
      return kind === 'z' && hasZ;
  }
}

export function deletePlacements(store: Store, keys: Keys, cursor: Place): void {
  const { d: letter = 'a' } = keys;
  const kind = letter.toLowerCase();
  const placementId = kind === 'r' ? undefined : keys.p;
  const named = namedEntries(store, kind, keys);
  const uses = named
    ? named
        .flatMap((entry) => [...entry.uses])
        .filter(({ id }) => !placementId || id === placementId)
    : [...store.uses].filter((use) => isReached(use, kind, keys, cursor));
  for (const use of uses) store.remove(use);
  if (letter === kind) return;
  const matched = named && !placementId ? named : uses.map(({ entry }) => entry);
  for (const entry of matched) store.freeIfUnused(entry);
}
