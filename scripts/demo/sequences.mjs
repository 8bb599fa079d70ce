// The sequences of the VTX draft, by name.

export const csi = (params, final) => `\x1b[${[params].flat().join(';')}${final}`;
export const sgr = (...codes) => csi(codes, 'm');
export const fg = (color) => sgr(38, 5, color);
export const bg = (color) => sgr(48, 5, color);
export const column = (col) => csi(col, 'G');
export const repeat = (character, count) => character + csi(count - 1, 'b');

/** Both are percentages: the scale from 25 to 200, and the width from 50 to 200. */
export const rowSize = (scale, width = 100) => csi([scale / 25 - 1, width / 50 - 1], '[');
export const solidRow = (color) => csi([color, 0, 1], ']');
export const downwardGradient = (top, bottom) => csi([top, bottom, 2], ']');
export const rightwardGradient = (left, right) => csi([left, right, 3], ']');
export const MARQUEE_OFF = '\x1b#0';
export const MARQUEE_ON = '\x1b#1';
export const RESET_ROW = '\x1b#9';

const PAGE_ATTRIBUTES = 'cursorColor cursorSize cursorOrientation border background hover click';

export const pageLook = (look) =>
  Object.entries(look)
    .map(([name, value]) => csi([PAGE_ATTRIBUTES.split(' ').indexOf(name), value].flat(), '^'))
    .join('');

export const defineSprite = (number, svg) => `\x1b_0;${number};${btoa(svg)}\x1b\\`;
export const CLEAR_DEFINITIONS = '\x1b_0\x1b\\';
export const REMOVE_SPRITES = csi('0;', '_');
export const showSprite = (id, definition, width, height, plane) =>
  csi([0, id, definition, width, height, plane === 'above' ? 1 : 0], '_');

export const CLEAR_HOTSPOTS = csi([], '\\');
export function hotspot(action, width, text) {
  const codes = Array.from(text, (character) => character.codePointAt(0));
  return csi([action === 'link' ? 1 : 0, width, 1, 1, ...codes], '\\');
}
