// The demo's logo and sprites.

/** Two rows of pixels make one row of half blocks. */
const LOGO = [
  '           ##                  ##                   ',
  '           ##                                       ',
  '##    ##  #####  ##   ##   ##  ##  ## ####   ###### ',
  '##    ##  #####  ##   ##   ##  ##  #######  ########',
  '##    ##   ##    ##   ##   ##  ##  ###      ##    ##',
  '##    ##   ##    ##   ##   ##  ##  ##       ########',
  '###  ###   ##    ##   ##   ##  ##  ##       ####### ',
  ' ######    ##    ##   ##   ##  ##  ##       ##      ',
  '  ####     ####  ############  ##  ##       ########',
  '   ##       ###   ####  ####   ##  ##        ###### ',
];

export const LOGO_ROWS = Array.from({ length: LOGO.length / 2 }, (_, row) => {
  const isSet = (y, x) => Number(LOGO[2 * row + y][x] === '#');
  const cells = Array.from(LOGO[0], (_, x) => ' ▀▄█'[isSet(0, x) + 2 * isSet(1, x)]);
  return cells.join('').trimEnd();
});

const svg = (width, height, content) =>
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}">${content}</svg>`;

const POLES = [-90, 90, 270, 450, 630];
const STARS = Array.from({ length: 40 }, (_, i) => [(i * 395 + 30) % 637, 4 + ((i * i * 37) % 83)]);

/** Telegraph wires at dusk, 80 cells by 12. The sky is left to the rows' own gradients. */
export const LANDSCAPE = svg(
  640,
  192,
  [
    ...STARS.map(
      ([x, y]) => `<circle cx="${x}" cy="${y}" r=".8" fill="#fff" opacity=".${8 - (y >> 4)}"/>`,
    ),
    '<g transform="translate(0 16)">',
    '<circle cx="540" cy="160" r="46" fill="#ffd787" opacity=".25"/>',
    '<circle cx="540" cy="160" r="28" fill="#ffefb0"/>',
    '<path d="M0 158q70-24 150-6t170-4 160 12 160-6v22H0z" fill="#5f1f5f" opacity=".8"/>',
    '<path d="M0 168q110-14 220-2t220 0 200 0v10H0z" fill="#121212"/>',
    '<g fill="none" stroke="#121212">',
    ...POLES.map((x) => `<path d="M${x} 170v-46m-11 6h22m-19 8h16" stroke-width="2.5"/>`),
    ...POLES.map((x) => `<path d="M${x} 129q90 30 180 0m-180 8q90 30 180 0" stroke-width=".8"/>`),
    '</g></g>',
  ].join(''),
);

/** A bird that perches on the bottom edge of three cells. */
export const BIRD = svg(
  24,
  16,
  '<path d="M1 6l7 2q3-2 6-3 1-4 4-4t3 3l3 1-3 1q0 8-8 8Q7 13 1 6z" fill="#5fd7ff"/>' +
    '<path d="M7 8q6-1 9 0-2 5-9 0z" fill="#0087d7"/>' +
    '<path d="M21 4l3 1-3 1zM12 13h1v3h-1zm3 0h1v3h-1z" fill="#ffd75f"/>' +
    '<circle cx="18.5" cy="4" r=".9" fill="#121212"/>',
);
