import type { Sequence } from '../../../tokenizer/index.js';
import { PLAIN_LOOK } from '../../screen/read.js';
import type { RowBackground, RowLook } from '../../screen/types.js';
import type { Vtx } from './state.js';

export const BACKGROUND_KINDS = [undefined, 'solid', 'horizontal', 'vertical'] as const;

function changeLook({ screen }: Vtx, change: Partial<RowLook>): void {
  const { background, ...look } = { ...(screen.row.look ?? PLAIN_LOOK), ...change };
  screen.row.look = background ? { ...look, background } : look;
  screen.row.changed = true;
}

/** `CSI s ; w [`: scales the row by (s + 1) / 4, then its width by (w + 1) / 2. */
export function setRowSize(vtx: Vtx, sequence: Sequence): void {
  const scale = sequence.param(0, 3);
  const width = sequence.param(1, 1);
  changeLook(vtx, {
    scale: scale > 7 ? 1 : (scale + 1) / 4,
    widthScale: width > 3 ? 1 : (width + 1) / 2,
  });
}

/** `CSI c1 ; c2 ; s ]`: gives the row no background (0), a solid one (1) or a gradient (2, 3). */
export function setRowBackground(vtx: Vtx, sequence: Sequence): void {
  const kind = BACKGROUND_KINDS[sequence.param(2)];
  const color = (key: 'from' | 'to', index: number): Partial<RowBackground> => {
    const value = sequence.param(index) & 0xff;
    return value === 0 && vtx.modes.realAnsi ? {} : { [key]: value };
  };
  const colors = { ...color('from', 0), ...(kind === 'solid' ? {} : color('to', 1)) };
  changeLook(vtx, { background: kind && Object.freeze({ kind, ...colors }) });
}

/** `ESC # 1`: makes the row a marquee. */
export function startMarquee(vtx: Vtx): void {
  changeLook(vtx, { marquee: true });
}

/** `ESC # 0`: stops the marquee. */
export function stopMarquee(vtx: Vtx): void {
  changeLook(vtx, { marquee: false });
}

/** `ESC # 9`: resets the row's size, background and marquee. */
export function resetRow({ screen }: Vtx): void {
  screen.row.look = undefined;
  screen.row.changed = true;
}
