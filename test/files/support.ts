/** As ncurses draws: a header, a row that fills the width, a bar of keys, and a tidy exit. */
export const fullScreen = (cols, rows) =>
  `\x1b[?1049h\x1b[1;${rows}r\x1b(B\x1b[m\x1b[?1h\x1b=\x1b[H\x1b[2Jheader` +
  `\x1b[2d\r${'|'.repeat(cols)}\x1b[${rows};1HF10Quit\r\x1b[J\x1b[?1049l\r\x1b[?1l`;

export const cast = (header, ...events) =>
  [header, ...events].map((line) => `${JSON.stringify(line)}\n`).join('');

export const V2 = { version: 2, width: 10, height: 3 };
export const V3 = { version: 3, term: { cols: 10, rows: 3 } };
