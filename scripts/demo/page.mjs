// The demo page. It uses every sequence of the VTX draft, and still reads well on an ordinary
// terminal, which has no sprites and no row sizes.
import { BIRD, LANDSCAPE, LOGO_ROWS } from './pictures.mjs';
import {
  bg,
  column,
  command,
  csi,
  fg,
  repeat,
  rowBackground,
  rowSize,
  sgr,
  showSprite,
} from './sequences.mjs';

const PAGE = 233;
const TEXT = 252;
const DIM = 245;
const ACCENT = 215;
const SKY = [16, 17, 17, 54, 54, 90, 90, 126, 162, 168, 204, 209, 215];
const LOGO_COLORS = [231, 231, 230, 229, 223];
const RAINBOW = [
  196, 202, 208, 214, 220, 226, 190, 154, 118, 82, 46, 47, 48, 49, 50, 51, 45, 39, 33, 27, 21, 57,
  93, 129, 165, 201, 200, 199, 198, 197,
];
const BODY_COLUMN = 17;

const range = (first, count) => Array.from({ length: count }, (_, i) => first + i);
const label = (text) => `${column(3)}${fg(ACCENT)}${text}${column(BODY_COLUMN)}${fg(TEXT)}`;
const gap = rowSize(0.5);

const setUp = [
  csi([], 'c') + csi(6, 'n') + csi('?50', 'h') + csi(2, 'J') + csi([], 'H'),
  command('clear-hotspots') + command('remove-sprites'),
  command('border-color', { color: 235 }) + command('page-color', { color: PAGE }),
  command('hover-colors', { fg: 16, bg: 229 }) + command('click-colors', { fg: 231, bg: 162 }),
  command('cursor-color', { color: ACCENT }) + command('cursor-size', { size: 'thick' }),
  command('cursor-orientation', { orientation: 'vertical' }),
  command('define-sprite', { definition: 1, svg: LANDSCAPE }),
  command('define-sprite', { definition: 2, svg: BIRD }),
].join('');

const banner = SKY.slice(1).map((color, row) => {
  const logo = LOGO_ROWS[row - 1];
  const letters = logo ? column(8) + fg(LOGO_COLORS[row - 1]) + sgr(57) + logo + sgr(77) : '';
  const motto = row === 7 ? `${column(8)}${sgr(3, 97)}the wire protocols of terminals` : '';
  return rowBackground('horizontal', SKY[row], color) + letters + motto;
});

const marquee =
  `${command('marquee', { on: true })}${column(9)}${fg(DIM)}` +
  'This row is a marquee  ·  This page is one stream of VTX sequences';

const styles = (...pairs) => pairs.map(([name, on, off]) => sgr(on) + name + sgr(off)).join('  ');

const text = [
  label('Text') +
    styles(
      ['bold', 1, 21],
      ['italic', 3, 23],
      ['underline', 4, 24],
      ['strike', 9, 29],
      ['reverse', 7, 27],
      ['blink', 5, 25],
    ) +
    `  hidden: [${styles(['42', 8, 28])}]`,
  label('Effects') +
    `${fg(51) + styles(['glow', 50, 70])}  ${fg(213) + styles(['outline', 56, 76])}  ` +
    `${fg(231) + bg(67) + styles([' shadow ', 57, 77]) + sgr(39, 49)}  ` +
    `${csi('?50', 'l')}${sgr(0, 32)} BBS mode: ${sgr(1)}bold is bright ${csi('?50', 'h')}`,
];

const colors = [
  label('Colours') +
    range(0, 8)
      .map((i) => `${sgr(30 + i)}██${sgr(90 + i)}██`)
      .join('') +
    csi(4, 'C') +
    range(232, 24)
      .map((grey) => `${bg(grey)} `)
      .join(''),
  column(BODY_COLUMN) +
    RAINBOW.map((color, i) => `${fg(color)}${bg(RAINBOW[i + 1] ?? color)}█▒`).join(''),
];

const sizes = [
  `${label('Row sizes')}32 of them, from 25% to 200%, each in four widths`,
  `${rowSize(0.75)}${column(22)}${fg(117)}small print, at 75%`,
  `${rowSize(1, 2)}${column(9)}${fg(153)}twice as wide`,
  `${rowSize(2, 0.5)}${column(BODY_COLUMN)}${fg(189)}twice as tall`,
  `${rowSize(2)}${column(9)}${fg(219)}${sgr(1, 50)}twice the size`,
];

const backgrounds = [
  `${rowBackground('solid', 236)}${label('Backgrounds')}solid`,
  `${rowBackground('horizontal', 24, 17)}${column(BODY_COLUMN)}${fg(231)}top to bottom`,
  `${rowBackground('vertical', 54, 166)}${column(BODY_COLUMN)}${fg(231)}left to right`,
];

/** Starts as a garbled row, and is put right in place. */
const editing = [
  csi([], 'L') + 'a row too many' + csi([], 'E') + csi([], 'F') + csi([], 'M'),
  command('marquee', { on: true }) + command('marquee', { on: false }),
  rowBackground('solid', 1) + command('reset-row') + csi([], 'B') + csi([], 'A'),
  label('Editing') + 'insXXert, lete,#erase, move, tab and repeat ????',
  csi(6, 'Z') + csi(3, 'C') + csi(2, 'P') + csi(5, 'C') + csi(2, '@') + 'de',
  csi(5, 'C') +
    csi([], 'X') +
    csi(4, 'I') +
    csi(4, 'C') +
    csi([], 'D') +
    csi([], 'K') +
    fg(DIM) +
    repeat('·', 13),
].join('');

function button(name, color, action, target) {
  const face = `  ${name}  `;
  const hotspot = { action, text: target, width: face.length, height: 1, highlight: true };
  return `${command('hotspot', hotspot)}${fg(231)}${bg(color)}${face}${sgr(49)}  `;
}

const hotspots =
  label('Hotspots') +
  button('Messages', 25, 'send', 'M\r') +
  button('Files', 29, 'send', 'F\r') +
  button('Log off', 125, 'send', 'G\r') +
  button('Link: VTX on GitHub', 239, 'link', 'https://github.com/codewar65/VTX_ClientServer');

const prompt = `${label('Cursor')}Your choice? `;

const rows = [
  ...banner,
  ...[[marquee], text, colors, sizes, backgrounds, [editing], [hotspots], [prompt]].flatMap(
    (section) => [gap, ...section],
  ),
];

const sprites = [
  csi([], 's') + csi([], 'E') + gap,
  csi([1, 1], 'f') + showSprite(1, 1, 80, banner.length, 'below'),
  csi([10, 44], 'H') + showSprite(2, 2, 3, 1, 'above'),
  csi([10, 22], 'H') + showSprite(3, 2, 3, 1, 'above'),
  command('clear-definitions') + csi([], 'u'),
].join('');

export const DEMO_PAGE = setUp + rows.join(`${sgr()}\r\n`) + sprites;
