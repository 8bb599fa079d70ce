import { execFileSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { encodeGraphics, GraphicsPen, toPictures } from 'vtwire/rfc292';
import { encodeTektronix } from 'vtwire/tektronix';
import { vtwire } from '../support/cli.js';
import { lacksPrograms } from '../support/programs.js';
import { decode, marksOf, tek2plot, withoutStyle } from './support.js';

const TITLE = 'Two waves, with a title <long> enough to reach nearly from edge to edge';

const gnuplot = (terminal) =>
  execFileSync('gnuplot', {
    input: `set terminal ${terminal}; set grid; set title '${TITLE}'; set xlabel 'time (s)'
      plot [0:10000] sin(x/999), cos(x/999) with points, x/10000 with impulses`,
  });

const fieldsOf = (kind, marks) =>
  marks.filter((mark) => mark.startsWith(kind)).map((mark) => mark.split(' ').slice(1));

/** How far marks lie from where fitting the screen in the square, and that in the screen, puts them. */
function worstError(before, after) {
  const shrink = (value, i) =>
    i % 2 ? ((value + 488) * 3120) / 4096 : 488 + (value * 3120) / 4096;
  const moved = after.flat();
  return Math.max(
    ...before.flat().map((value, i) => Math.abs(shrink(Number(value), i) - moved[i])),
  );
}

describe.skipIf(lacksPrograms('tek2plot', 'graph', 'gnuplot'))('with real programs', () => {
  test('tek2plot gets our picture back', () => {
    const pen = new GraphicsPen().rectangle(-0.5, -0.5, 1, 1).dot(0.25, 0).dot(0.25, 0.25);
    pen.text(-0.25, 0, 'Hello, Tek!').circle(0, 0, 0.4);
    const [picture] = toPictures(pen.end()).pictures;
    const bytes = encodeTektronix(picture);
    const marks = tek2plot(bytes);
    expect(marks.slice(0, 7)).toEqual([
      'line 488 0 3607 0',
      'line 3607 0 3607 3119',
      'line 3607 3119 488 3119',
      'line 488 3119 488 0',
      'dot 2828 1560',
      'dot 2828 2340',
      'text 1268 1541 Hello, Tek!',
    ]);
    expect(marks).toHaveLength(picture.elements.length);
    expect(marks).toEqual(marksOf(bytes).map(withoutStyle));
  });

  test.each([
    ['gnuplot tek40xx', () => gnuplot('tek40xx')],
    ['gnuplot vttek', () => gnuplot('vttek')],
    ['gnuplot xterm', () => gnuplot('xterm')],
    ['graph', () => execFileSync('graph', ['-T', 'tek', '-m2', '-S4'], { input: '0 0 1 3 2 1' })],
  ])('we read %s as tek2plot does, and the RFC 292 encoder takes it', (_, plot) => {
    const bytes = plot();
    expect(marksOf(bytes).map(withoutStyle)).toEqual(tek2plot(bytes));
    expect(toPictures(encodeGraphics(decode(bytes)))).toMatchObject({
      pictures: [{ complete: true }],
      problems: [],
    });
  });

  test("gnuplot's plot goes to RFC 292 and back with its lines and labels whole", async () => {
    const plot = gnuplot('vttek');
    const there = await vtwire(['graphics', 'show', '--to', 'rfc292'], { stdin: plot });
    const back = await vtwire(['graphics', 'show', '--to', 'tektronix'], { stdin: there.bytes });
    expect(there.stderr).toMatch(/^.*no dashes.*\n.*one size of text\n$/);
    expect(back.stderr).toBe('');
    const [before, after] = [tek2plot(plot), tek2plot(back.bytes)];

    const lines = [fieldsOf('line', before), fieldsOf('line', after)];
    expect(lines[0].length).toBeGreaterThan(300);
    expect(lines[1]).toHaveLength(lines[0].length);
    expect(worstError(...lines)).toBeLessThan(0.6);

    const labels = [fieldsOf('text', before), fieldsOf('text', after)];
    const [sent, received] = labels.map((all) => all.map((fields) => fields.slice(2).join(' ')));
    expect(sent).toContain(TITLE);
    expect(received).toEqual(sent);
    const places = labels.map((all) => all.map((fields) => fields.slice(0, 2)));
    expect(worstError(...places), 'within two characters').toBeLessThan((2 * 3120) / 72);
  });
});
