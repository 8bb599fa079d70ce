// What `serialize` writes. The protocol cannot show a part of an image, so there are commands of our
// own. A file comes once, with the argument `vtwire=N` in place of `inline=1`;
// `VtwireCells=N;cols;x;y;width;height` fills cells from it; `VtwireEnd` lets go of the files.
import type { Bytes, CellStrip, FillOptions } from '../../core/index.js';
import { spellCommand, spellTransfer } from './transfer.js';

export const NAME_ARGUMENT = 'vtwire';

/**
 * For each call of `serialize`, the names of the files that it has sent. All instances share them,
 * since the images of one that was removed stay in their cells.
 */
const sentFiles = /* @__PURE__ */ new WeakMap<object, Map<Bytes, number>>();

/** Gives a file its `serialize`, which sends it before the first of its strips. */
export function stripSpeller(bytes: Bytes): FillOptions['serialize'] {
  return ({ cols, source: { x, y, width, height } }, pass) => {
    const names = sentFiles.get(pass) ?? new Map<Bytes, number>();
    const name = names.get(bytes) ?? names.size;
    const cells = spellCommand(`VtwireCells=${[name, cols, x, y, width, height].join(';')}`);
    if (names.has(bytes)) return cells;
    sentFiles.set(pass, names.set(bytes, name));
    return spellTransfer(`${NAME_ARGUMENT}=${name}`, bytes) + spellCommand('FileEnd') + cells;
  };
}

/** Any stream may hold this command, so it is checked as the others are. */
export function parseStrip(text: string): (CellStrip & { name: string }) | undefined {
  const [name = '', ...fields] = text.split(';');
  const numbers = fields.map(Number);
  const [cols = 0, x = 0, y = 0, width = 0, height = 0] = numbers;
  const isSound = numbers.every((value) => value >= 0 && value <= Number.MAX_SAFE_INTEGER);
  // No image is stretched so far that a cell shows less of it, and dividing by less could overflow.
  const hasArea = Math.min(width, height) > Number.EPSILON;
  if (!isSound || !hasArea || !cols || !Number.isInteger(cols)) return undefined;
  return { name, cols, source: { x, y, width, height } };
}
