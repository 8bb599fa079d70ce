// What the example emulator paints, read back from its canvas.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Resvg } from '@resvg/resvg-js';
import { describe, expect, test } from 'vitest';
import { lacksPrograms } from '../support/programs.js';
import { home, open } from './emulator-server.js';

const PAPER = '#15181d';
function brightness(color) {
  const [red, green, blue] = Buffer.from(color.slice(1), 'hex');
  return 0.3 * red + 0.59 * green + 0.11 * blue;
}

/** How far the brightest and the darkest pixel of a cell are apart, from 0 to 255. */
function spread(pixels) {
  const values = pixels.flat().map(brightness);
  return Math.max(...values) - Math.min(...values);
}

test('each style of underline has its own look and colour, and overline is on top', async () => {
  const { show, pixels, screenshot } = await open();
  const styles = ['4:1', '4:2', '4:3', '4:4', '4:5', '53', '4;58:2::255:0:0', '4;58:5:21'];
  await show(styles.map((style) => `\x1b[${style}m some text\x1b[m`).join('\n'));
  await screenshot('underlines');
  const cells = [];
  for (const row of styles.keys()) cells.push(await pixels(row + 1, 1));
  expect(new Set(cells.map(String)).size).toBe(styles.length);
  expect(cells.map((cell) => cell[0][0] !== PAPER)).toEqual(styles.map((style) => style === '53'));
  expect(cells.slice(-2).map((cell) => cell.at(-2)[0])).toEqual(['#ff0000', '#0000ff']);
});

test('a glyph that is too wide stays out of the next cell', async () => {
  const { show, pixels } = await open();
  await show('⚠️ \n⟹ ');
  for (const row of [1, 2]) {
    expect(spread(await pixels(row, 1))).toBeGreaterThan(50);
    expect(spread((await pixels(row, 2)).map((line) => line.slice(1)))).toBe(0);
  }
});

describe.each(['dark', 'light'])('in the %s theme', (colorScheme) => {
  test('text can be read in any two colours, and blocks keep theirs', async () => {
    const { show, pixels, screenshot } = await open({ colorScheme });
    const pairs = ['30', '37', '97', '30;42', '30;46', '34;44', '1;30', '7;37;47'];
    await show(
      `${pairs.map((pair) => `\x1b[${pair}mM\x1b[m`).join('')}\x1b[38;2;9;9;9;48;2;0;0;0m█`,
    );
    await screenshot(`contrast-${colorScheme}`);
    for (const col of pairs.keys()) expect(spread(await pixels(1, col + 1))).toBeGreaterThan(70);
    expect((await pixels(1, pairs.length + 1))[8][4]).toBe('#090909');
  });

  test.skipIf(lacksPrograms('htop'))("htop's heading and keys can be read", async () => {
    const { page, read, poll, pixels, screenshot } = await open({ colorScheme });
    await page.keyboard.type('htop --delay 100 --pid $$\n');
    await poll('terminal.text()').toContain('F10Quit');
    await screenshot(`htop-${colorScheme}`);
    const lines = await read('terminal.lines()');
    for (const word of ['USER', 'Help', 'Mem']) {
      const row = lines.findIndex((line) => line.includes(word));
      expect(spread(await pixels(row + 1, lines[row].indexOf(word) + 1))).toBeGreaterThan(70);
    }
  });
});

test.skipIf(lacksPrograms('perl') || process.platform !== 'linux')(
  'the pty knows its size in pixels',
  async () => {
    const { page, run, read, poll } = await open();
    const cols = await read('terminal.cols');
    await page.setViewportSize({ width: 700, height: 400 });
    await poll('terminal.cols').not.toBe(cols);
    await run(
      `clear; perl -le 'ioctl STDIN, 0x5413, $s = "." x 8; print join " ", unpack "S4", $s'`,
    );
    const size = await read(
      '[terminal.rows, terminal.cols, terminal.cols * terminal.cellWidth, terminal.rows * terminal.cellHeight]',
    );
    await poll('terminal.lines()[0]').toBe(size.join(' '));
  },
);

describe('an image', () => {
  const SQUARE = `<svg xmlns="http://www.w3.org/2000/svg" width="180" height="180">
    <path d="M0 0h180v180H0z" fill="#f00"/><path d="M90 90h90v90H90z" fill="#00f"/></svg>`;
  const png = new Resvg(SQUARE).render().asPng();
  const colorAt = async ({ pixel }, row, col) => {
    const [red, , blue] = await pixel('text', row, col);
    return Math.max(red, blue) < 200 ? 'none' : red > blue ? 'red' : 'blue';
  };

  /** The square is 20 cells wide and 10 high, since a cell is 9 by 18 pixels. */
  async function expectSquare(emulator) {
    const places = [
      [1, 1],
      [5, 20],
      [9, 1],
      [10, 20],
      [11, 20],
      [10, 21],
    ];
    const colors = async () => {
      const found = [];
      for (const place of places) found.push(await colorAt(emulator, ...place));
      return found;
    };
    await expect.poll(colors).toEqual(['red', 'red', 'red', 'blue', 'none', 'none']);
  }

  test.skipIf(lacksPrograms('chafa', 'perl')).each(['sixel', 'kitty', 'iterm'])(
    'from chafa, by %s, keeps its shape',
    async (format) => {
      writeFileSync(join(home, 'square.png'), png);
      const emulator = await open();
      await emulator.run(`clear; chafa -f ${format} -s 20x20 square.png`);
      await expectSquare(emulator);
    },
  );

  test('that is a file shows once the browser has decoded it', async () => {
    const emulator = await open();
    await emulator.show(`\x1b]1337;File=inline=1:${png.toString('base64')}\x07`);
    await expectSquare(emulator);
  });

  test.each([
    [0, 'red', 'red'],
    [-1, 'red', 'blue'],
    [-(2 ** 31), 'blue', 'blue'],
  ])('at depth %i leaves a background %s, and text %s', async (depth, background, text) => {
    const emulator = await open();
    const image = `\x1b_Ga=T,f=24,s=1,v=1,c=3,r=1,q=2,z=${depth};${btoa('\xff\0\0')}\x1b\\`;
    await emulator.show(`\x1b[48;5;21m \x1b[0;38;5;21m█\r${image}`);
    const colors = [];
    for (const col of [1, 2, 3]) colors.push(await colorAt(emulator, 1, col));
    expect(colors).toEqual([background, text, 'red']);
  });
});

test('ReGIS draws among the text', async () => {
  const { show, pixel } = await open();
  await show('\x1bPpS(A[0,0][99,59])W(I(G))F(P[0,0]V[50,0][50,30][0,30][0,0])\x1b\\');
  const [red, green] = await pixel('text', 6, 20);
  expect([red < 100, green > 180]).toEqual([true, true]);
  expect(await pixel('text', 20, 70)).toEqual([0x15, 0x18, 0x1d, 255]);
});

test('a Tektronix plot shows until the user types, and a button brings it back', async () => {
  const { page, read, show, poll } = await open();
  const isShown = () => expect.poll(() => page.locator('#tektronix').isVisible());
  await isShown().toBe(false);
  await show('\x1b[?38h\x1b\f\x1d#d#D)l/T\x1f\x1b\x03');
  await isShown().toBe(true);
  const pixels = `tektronix.getContext('2d').getImageData(0, 0, 400, 400).data`;
  expect(await read(`${pixels}.some((value, i) => i % 4 === 0 && value > 150)`)).toBe(true);
  await page.keyboard.type('x');
  await isShown().toBe(false);
  await poll('terminal.text()').toMatch(/\$ x$/);
  await page.getByRole('button', { name: 'Show the plot' }).click();
  await isShown().toBe(true);
});
