// Graphics input on plots that the terminal draws.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Locator } from 'vtwire/locator';
import { RegisGraphics } from 'vtwire/regis';
import { TektronixMode } from 'vtwire/tektronix';
import { serialize } from 'vtwire/terminal';
import { cellPixels, colorAt, pixelsOf, regis, terminalWith, TINY } from '../regis/support.js';
import { lacksPrograms } from '../support/programs.js';
import { eventually, runInTerminal } from '../support/pty.js';
import { problemCodes, sent } from '../support/streams.js';

const [ENTER, LEAVE, GIN, ENQ] = ['\x1b[?38h', '\x1b\x03', '\x1b\x1a', '\x1b\x05'];
const LINE = '\x1d#d#D)l/T';
const LEFT_KEY = '\x1b[241~';

describe.each(['first', 'last'])('with the locator %s', (order) => {
  function open(options = {}) {
    const [locator, tektronix] = [new Locator(), new TektronixMode()];
    const extensions = [locator, new RegisGraphics(), tektronix];
    if (order === 'last') extensions.reverse();
    const terminal = terminalWith('', { ...options, extensions });
    const point = (x, y, buttons = 0) => sent(terminal.input({ type: 'pointer', x, y, buttons }));
    return {
      locator,
      tektronix,
      terminal,
      point,
      host: (data) => sent(terminal.write(data)),
      key: (key) => sent(terminal.input({ type: 'key', key })),
      click: (x, y) => point(x, y, 1) + point(x, y),
    };
  }

  describe('ReGIS', () => {
    test.each([
      ['', '300,200', 300, 200],
      ['S(A[0,479][767,0])', '700,400', 700, 79],
      ['S(A[0,0][1,1])', '1,1', 479, 479],
    ])('after "%s", a click on the dot at %s answers that, once', (addressing, place, x, y) => {
      const { terminal, host, click } = open();
      expect(terminal.write(regis(`${addressing}P[${place}]V[]R(P(I))`))).toEqual([]);
      expect(colorAt(terminal, x, y)).toBeDefined();
      expect(click(x, y) + click(x, y) + host('x')).toBe(`${LEFT_KEY}[${place}]\r`);
    });

    test('drawing and reports wait for the answer, within the string and after it', () => {
      const { terminal, host, key } = open();
      expect(host(`${regis('@:AR(P(I))V0@;V[]@AR(P)@A') + regis('V0')}\x1b[9Htext`)).toBe('');
      const shown = () => [pixelsOf(terminal, 5, 1), terminal.text().trim()];
      expect(shown()).toEqual(['7....', '']);
      expect([key('a'), ...shown()]).toEqual(['a[0,0]\r[1,0]\r', '77...', '']);
      expect([key('b'), ...shown()]).toEqual(['b[0,0]\r', '7777.', 'text']);
    });

    test('a rubber band starts where the picture has the position', () => {
      const { locator, host } = open();
      host(regis("S(A[0,479][767,0],C(I4))P[700,400]T'a'R(P(I))"));
      expect(locator.cursor.rubberBand).toEqual({ shape: 'rectangle', anchor: { x: 709, y: 79 } });
    });

    test('serialize without modes keeps the drawing state, and leaves out the request', () => {
      const [original, copy] = [open(), open()];
      original.host(regis('P[5,6]R(P(I))'));
      copy.host(serialize(original.terminal, { modes: false }));
      expect(copy.host(regis(';R(P)')) + copy.key('a')).toBe('[5,6]\ra');
    });
  });

  describe('Tektronix', () => {
    test('a click answers once, and what was held is then drawn on the page', () => {
      const { terminal, tektronix, host, click } = open({ cols: 64, rows: 39, cellWidth: 16 });
      expect(host(`${ENTER}${LINE}${GIN}${LINE}${LEAVE}after`)).toBe('');
      const shown = () => [tektronix.picture.elements.length, terminal.text()];
      expect(shown()).toEqual([1, '']);
      expect([click(500, 779 - 300) + click(9, 9), ...shown()]).toEqual(['\xec/4),', 2, 'after']);
    });

    test('ESC ENQ has one answer: the cross-hair during GIN, and else the beam', () => {
      const { terminal, host, point } = open();
      point(0, 0);
      expect(host(`${ENTER}${LINE}${GIN}${ENQ}${ENQ}${LEAVE}x`)).toBe('  8+4/4),');
      expect(terminal.text()).toBe('x');
    });

    test('after the mode, ESC SUB asks for nothing', () => {
      const { host, key } = open();
      expect(host(`${ENTER}${LEAVE}${GIN}`) + key('a')).toBe('a');
    });

    test('XOFF and XON still reach the locator', () => {
      const { host, key } = open();
      expect([host(`${ENTER}\x13`) + key('a'), host('\x11')]).toEqual(['', 'a']);
    });

    test('past 1 MiB of held data the request is given up, and the plot goes on', () => {
      const { terminal, tektronix } = open();
      const events = terminal.write(`${ENTER}${GIN}${'\0'.repeat(1 << 20)}${LINE}${LEAVE}x`);
      expect(problemCodes(events)).toEqual(['too-much-held-data']);
      expect([tektronix.picture.elements.length, terminal.text()]).toEqual([1, 'x']);
    });
  });

  test('a copy has the same future, whatever is waiting', () => {
    const step = fc.constantFrom(
      ...[ENTER, LEAVE, GIN, ENQ, LINE, 'text', '\x1bc', '\x18', '\x13\x11', null, null],
      ...[
        '\x1bPp',
        '\x1bP1p',
        '\x1b\\',
        'R(P(I))',
        'V[+99,+50]',
        "T'é",
        regis('W(C)R(P(I))C[+99]R(P)'),
      ],
    );
    const steps = fc.array(step, { maxLength: 16, size: 'max' });
    const play = (rig) => (data) => [
      data === null ? rig.key('a') : rig.host(data),
      rig.locator.state,
      rig.tektronix.picture,
      rig.terminal.text(),
      cellPixels(rig.terminal),
    ];
    fc.assert(
      fc.property(steps, steps, (past, future) => {
        const [original, copy] = [open(TINY), open(TINY)];
        past.forEach(play(original));
        expect(copy.host(serialize(original.terminal))).toBe('');
        expect(['', ...future].map(play(copy))).toEqual(['', ...future].map(play(original)));
      }),
      { numRuns: 150 },
    );
  });

  describe.skipIf(lacksPrograms('gnuplot', 'graph', 'bash'))('on a pty', () => {
    /** Runs a plotting command, asks for a point, clicks, and returns the bytes that the shell read. */
    async function plotAndClick(rig, plot, request, length, findPlace) {
      const read = `point=$(head -c ${length} | od -An -tx1 | tr -d ' \\n')`;
      const script = `printf 'before\\n'; ${plot}; stty raw -echo; printf '${request}'; ${read}; printf "\\033\\003\\030\\033[2H got $point."; sleep 30`;
      const { input } = runInTerminal(rig.terminal, 'bash', ['-c', script], process.cwd());
      await eventually(() => expect(rig.locator.cursor.shape).toBe('crosshair'));
      input({ type: 'pointer', ...findPlace(), buttons: 1 });
      await eventually(() => expect(rig.terminal.text()).toMatch(/got \w+\./));
      const [, before, hex] = /^([^]*) got (\w+)\.\s*$/.exec(rig.terminal.text());
      return [before.trim(), Buffer.from(hex, 'hex').toString('latin1')];
    }

    test.each([
      `gnuplot -e 'set terminal xterm; plot sin(x)'`,
      `gnuplot -e 'set terminal vttek; plot sin(x)'`,
      'echo 0 0 1 1 2 0 | TERM=xterm graph -T tek',
    ])('%s draws with no junk, and a click on a line gives its place', async (plot) => {
      const rig = open({ cols: 64, rows: 39, cellWidth: 16 });
      let x, y;
      const [text, report] = await plotAndClick(rig, plot, '\\033[?38h\\033\\032', 5, () => {
        const { x2, y2 } = rig.tektronix.picture.elements.findLast(({ kind }) => kind === 'line');
        [x, y] = [Math.floor(x2 * 1024 + 512), Math.floor(y2 * 1024 + 390)];
        return { x, y: 779 - y };
      });
      expect(rig.tektronix.picture.elements.length).toBeGreaterThan(50);
      const place = [x >> 5, x & 31, y >> 5, y & 31].map((bits) => 32 + bits);
      expect([text, report]).toEqual(['before', `\xec${String.fromCharCode(...place)}`]);
    });

    test('graph draws ReGIS with no junk, and a click on its peak gives that place', async () => {
      const rig = open();
      const plot = 'echo 0 0 1 1 2 0 | graph -T regis -C -g 0 -y 0 2';
      const [text, report] = await plotAndClick(rig, plot, '\\033PpR(P(I))\\033\\\\', 16, () => {
        const rows = pixelsOf(rig.terminal, 100, 100, 334, 200).split(' ');
        const down = rows.findIndex((row) => row.includes('2'));
        return { x: 334 + rows[down].indexOf('2'), y: 200 + down };
      });
      expect(text).toBe('');
      expect(report).toMatch(/^\x1b\[241~\[38[34],2(39|40)]\r$/);
    });
  });
});
