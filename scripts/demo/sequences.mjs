// Short names for the sequences of the demo page.
import { encodeVtx } from 'vtwire/vtx';

export const csi = (params, final) => `\x1b[${[params].flat().join(';')}${final}`;
export const sgr = (...codes) => csi(codes, 'm');
export const fg = (color) => sgr(38, 5, color);
export const bg = (color) => sgr(48, 5, color);
export const column = (col) => csi(col, 'G');
export const repeat = (character, count) => character + csi(count - 1, 'b');

/** One of VTX's own commands, as text. */
export const command = (op, fields) =>
  new TextDecoder().decode(encodeVtx([{ type: 'vtx', op, ...fields }]));

export const rowSize = (scale, widthScale = 1) => command('row-size', { scale, widthScale });
export const rowBackground = (kind, from, to) => command('row-background', { kind, from, to });
export const showSprite = (id, definition, width, height, plane) =>
  command('show-sprite', { id, definition, width, height, plane });
