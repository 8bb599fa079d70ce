// The two themes, and the rule that keeps text readable in both.

export const DARK = {
  foreground: '#dcdfe4',
  background: '#15181d',
  palette: [
    ...'#15181d #f0717a #7fcf7a #e5c07b #6cb0f5 #cf8ae8 #5cc8d0 #c8ccd4'.split(' '),
    ...'#737b8a #ff959c #a0e89b #f7d99c #94c8ff #e3aef7 #86e2e8 #ffffff'.split(' '),
  ],
};

/** Its colours are light enough to be backgrounds, since `readable` darkens them for text. */
export const LIGHT = {
  foreground: '#1d2127',
  background: '#ffffff',
  palette: [
    ...'#1d2127 #e5484d #5cc96b #d9a514 #5b94f2 #c06ada #55c8d2 #c8ccd4'.split(' '),
    ...'#666e7c #f2777b #7ddb8a #f0c53d #84b1f7 #d393e8 #7fdbe3 #ffffff'.split(' '),
  ],
};

/** As WCAG measures it, from 1 to 21. */
const MIN_CONTRAST = 4.5;

const channels = (color) => [1, 3, 5].map((at) => parseInt(color.slice(at, at + 2), 16));

function brightness(rgb) {
  const [red, green, blue] = rgb.map((value) => (value / 255) ** 2.2);
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05;
}

/** Programs choose colours without knowing the theme. This moves `ink` away from `paper` as far as needed. */
export function readable(ink, paper) {
  const behind = brightness(channels(paper));
  const contrast = (rgb) => Math.max(brightness(rgb) / behind, behind / brightness(rgb));
  const extreme = contrast([0, 0, 0]) > contrast([255, 255, 255]) ? 0 : 255;
  let rgb = channels(ink);
  while (contrast(rgb) < MIN_CONTRAST) rgb = rgb.map((value) => value + (extreme - value) / 10);
  return `rgb(${rgb.join(' ')})`;
}
