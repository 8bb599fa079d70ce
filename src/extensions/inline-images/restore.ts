// What `serialize` writes. The protocol cannot show a part of an image, so there are commands of our
// own. A file comes once, with the argument `vtwire=N` in place of `inline=1`;
// `VtwireCells=N;cols;x;y;width;height` fills cells from it; `VtwireEnd` lets go of the files.
import type { Bytes, CellStrip, FillOptions } from '../../core/index.js';
import { spellCommand, spellTransfer } from './transfer.js';

export const NAME_ARGUMENT = 'vtwire';

/** Gives a file its `serialize`, which sends it before the first of its strips. */
export function stripSpeller(name: number, bytes: Bytes): FillOptions['serialize'] {
  const passes = new WeakSet<object>();
  return ({ cols, source: { x, y, width, height } }, pass) => {
    const cells = spellCommand(`VtwireCells=${[name, cols, x, y, width, height].join(';')}`);
    if (passes.has(pass)) return cells;
    passes.add(pass);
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
