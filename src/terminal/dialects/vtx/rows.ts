import type { Sequence } from '../../../protocols/tokenizer/index.js';
import { type CommandOf, readRowBackground, readRowSize } from '../../../protocols/vtx/index.js';
import { PLAIN_LOOK } from '../../read/rows.js';
import type { RowBackground, RowLook } from '../../screen/types.js';
import type { Vtx } from './state.js';

function changeLook({ screen }: Vtx, change: Partial<RowLook>): void {
  const { background, ...look } = { ...(screen.row.look ?? PLAIN_LOOK), ...change };
  screen.row.setLook(background ? { ...look, background } : look);
}

/** `CSI s ; w [`: scales the row by (s + 1) / 4, then its width by (w + 1) / 2. */
export function setRowSize(vtx: Vtx, sequence: Sequence): void {
  const { scale, widthScale } = readRowSize(sequence);
  changeLook(vtx, { scale, widthScale });
}

function toBackground(
  command: CommandOf<'row-background'>,
  realAnsi: boolean,
): RowBackground | undefined {
  if (command.kind === 'none') return undefined;
  const isOpaque = (color: number): boolean => color !== 0 || !realAnsi;
  return Object.freeze({
    kind: command.kind,
    ...(isOpaque(command.from) ? { from: command.from } : {}),
    ...(command.kind !== 'solid' && isOpaque(command.to) ? { to: command.to } : {}),
  });
}

/** `CSI c1 ; c2 ; s ]`: gives the row no background (0), a solid one (1) or a gradient (2, 3). */
export function setRowBackground(vtx: Vtx, sequence: Sequence): void {
  changeLook(vtx, { background: toBackground(readRowBackground(sequence), vtx.modes.realAnsi) });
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
  screen.row.setLook(undefined);
}
