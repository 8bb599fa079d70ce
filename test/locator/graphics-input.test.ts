import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { chunkSizes, ofType, problemCodes, sent, split, utf8 } from '../support/streams.js';
import { alone, csi, dcs, FOURTH, inTerminal, LEFT, MIDDLE, RIGHT, RIGS } from './rig.js';

const REQUEST = dcs('pR(P(I))');
const GIN = `${csi('?38h')}\x1b\x1a`;
const MAX_HELD = 1 << 20;

describe.each(RIGS)('%s', (_, create) => {
  function waiting(setUp = '', options = {}) {
    const rig = create(options);
    rig.move(30, 40);
    expect(rig.host(setUp + REQUEST)).toBe('');
    return rig;
  }

  describe('ReGIS', () => {
    test('a key is sent with the position, and the cross-hair goes', () => {
      const rig = waiting();
      expect(rig.locator.cursor).toEqual({ shape: 'crosshair', x: 30, y: 40 });
      expect(rig.locator.state.graphicsInput).toBe('regis');
      expect(rig.key('Z') + rig.key('Z')).toBe('Z[30,40]\rZ');
      expect(rig.locator.cursor.shape).toBe('hidden');
    });

    test.each([
      [LEFT, 241],
      [MIDDLE, 243],
      [RIGHT, 245],
      [FOURTH, 247],
    ])('button %i sends CSI %i ~ by default', (button, code) => {
      expect(waiting().hold(button)).toBe(`${csi(`${code}~`)}[30,40]\r`);
    });

    test('DECLRP follows the position, and the cursor returns to its shape', () => {
      const rig = waiting(csi("1'z", "1'{"));
      expect(rig.hold(LEFT | RIGHT)).toBe(
        `${csi('241~')}[30,40]\r${csi('2;5;3;4&w', '6;5;3;4&w')}`,
      );
      expect(rig.locator.cursor.shape).toBe('normal');
    });

    test('a rectangle goes on working meanwhile', () => {
      const rig = waiting(csi("1'z", "'w"));
      expect(rig.move(0, 0) + rig.key('a')).toBe(`${csi('10;0;1;1&w')}a[0,0]\r`);
    });

    test('a release, a modifier and a dead key do not end it', () => {
      const rig = create();
      rig.hold(LEFT);
      rig.host(REQUEST);
      expect(rig.hold(0) + rig.key('Shift') + rig.key('Dead')).toBe('');
      expect(rig.locator.cursor.shape).toBe('crosshair');
    });

    test('arrow keys move by one pixel, or ten with Shift, and mix with the mouse', () => {
      const rig = waiting();
      const moves = ['ArrowRight', 'ArrowRight', 'ArrowLeft', 'ArrowUp'].map((key) => rig.key(key));
      expect(moves.join('') + rig.key('ArrowDown', { shiftKey: true })).toBe('');
      expect(rig.locator.cursor).toMatchObject({ x: 31, y: 49 });
      rig.move(100, 100);
      rig.key('ArrowLeft');
      expect(rig.hold(LEFT)).toBe(`${csi('241~')}[99,100]\r`);
      expect(rig.locator.cursor).toMatchObject({ x: 100, y: 100 });
    });

    test('the cross-hair stays on the screen', () => {
      const rig = waiting();
      rig.move(900, -7);
      rig.key('ArrowUp');
      rig.key('ArrowLeft');
      expect(rig.key('a')).toBe('a[798,0]\r');
    });

    test('arrow keys are off while a tablet is in proximity', () => {
      const rig = waiting('', { device: 'tablet' });
      expect(rig.key('ArrowRight')).toBe('');
      rig.locator.leaveProximity();
      rig.key('ArrowDown');
      expect(rig.key('a')).toBe('a[30,41]\r');
    });

    test('it works by keyboard with no device', () => {
      const rig = waiting('', { device: 'none' });
      expect(rig.hold(LEFT) + rig.key('ArrowRight') + rig.key('a')).toBe('a[31,40]\r');
    });

    test.each([
      ['', '[799,479]', '[0,0]'],
      ['S(A[100,200][1699,1159])', '[1699,1159]', '[100,200]'],
      ['s(a[-400, 239] [399, -240])', '[399,-240]', '[-400,239]'],
      ['S(A[0,0.5][1,0.25])', '[1,0.25]', '[0,0.5]'],
      ['S(A[0,0][x,1])', '[799,479]', '[0,0]'],
    ])('after "%s" the corners are %s and %s on any screen', (addressing, last, first) => {
      const rig = waiting(dcs(`p${addressing}`), { cellWidth: 8, cellHeight: 16 });
      expect(rig.move(639, 383) + rig.key('a')).toBe(`a${last}\r`);
      expect(rig.host(REQUEST) + rig.move(0, 0) + rig.key('a')).toBe(`a${first}\r`);
    });

    test.each([
      'R(I0)R(P(I))',
      'r ( p ( i ) )',
      'P[1,2]V[3,4]\r\nR(I0,P(I))',
      'W(I(R;R(P(I))',
      'T"it\'s"R(P(I(R)))',
    ])('%j is a request', (data) => {
      const rig = create();
      rig.host(dcs(`1p${data}`));
      expect(rig.locator.state.graphicsInput).toBe('regis');
    });

    test.each([
      'R(P)',
      "T'R(P(I))'",
      'T"R(P(I))',
      '@:A R(P(I)) @;',
      'W(P(I))',
      'R(P)(I)',
      'W(R(P(I)))',
    ])('%j is not a request', (data) => {
      const rig = create();
      rig.host(`${dcs(`p${data}`)}shown`);
      expect(rig.text()).toBe('shown');
    });

    test('the string is passed on, for whatever draws it', () => {
      expect(create().write(REQUEST)).toMatchObject([{ type: 'dcs', data: 'R(P(I))' }]);
    });

    test('each request of a string is answered in its own coordinates', () => {
      const rig = create();
      rig.move(0, 0);
      rig.host(`${dcs('pR(P(I))S(A[5,5][900,900])R(P(I))')}after`);
      expect([rig.key('a'), rig.text()]).toEqual(['a[0,0]\r', '']);
      expect([rig.key('b'), rig.text()]).toEqual(['b[5,5]\r', 'after']);
    });

    test('host data is held, then released in order, however it is split', () => {
      const stream = utf8(`a${REQUEST}é${csi('?55n')}b${REQUEST}c${csi('?56n')}`);
      fc.assert(
        fc.property(chunkSizes, (sizes) => {
          const rig = create();
          expect([split(stream, sizes).map(rig.host).join(''), rig.text()]).toEqual(['', 'a']);
          expect([rig.key('x'), rig.text()]).toEqual([`x[105,45]\r${csi('?50n')}`, 'aéb']);
          expect([rig.key('y'), rig.text()]).toEqual([`y[105,45]\r${csi('?57;1n')}`, 'aébc']);
        }),
      );
    });

    test('a sequence that the release cuts in two is not lost', () => {
      const rig = waiting();
      rig.host('\x1b[?5');
      expect(rig.key('a') + rig.host('5n')).toBe(`a[30,40]\r${csi('?50n')}`);
    });

    test('held data can enter controller mode', () => {
      const rig = waiting();
      rig.host(`${csi('7i')}T`);
      const events = rig.input({ type: 'key', key: 'a' });
      expect(ofType('locator-port', events)).toMatchObject([{ bytes: utf8('T') }]);
      rig.host(`${csi('6i')}shown`);
      expect(rig.text()).toBe('shown');
    });

    test('XON is not held, so a locked user can still answer', () => {
      const rig = create({ siloCapacity: 9 });
      rig.host('\x13');
      for (const key of '123456789') rig.key(key);
      rig.host(REQUEST);
      expect(rig.key('x') + rig.key('ArrowUp') + rig.hold(LEFT)).toBe('');
      expect(rig.locator.cursor.shape).toBe('wait');
      expect(rig.host('\x11') + rig.key('y')).toBe('123456789y[105,45]\r');
    });

    test('past 1 MiB of held data the request is given up, and nothing is lost', () => {
      const rig = waiting();
      const held = `first${REQUEST}${dcs(`q${' '.repeat(MAX_HELD - 5 - REQUEST.length - 5)}`)}`;
      expect([held.length, rig.write(held), rig.text()]).toEqual([MAX_HELD, [], '']);
      expect(problemCodes(rig.write('!'))).toEqual(['too-much-held-data']);
      expect([rig.text(), rig.locator.cursor.shape]).toEqual(['first!', 'hidden']);
      expect(rig.host(REQUEST) + rig.key('a')).toBe('a[30,40]\r');
    });
  });

  describe('DECLKD', () => {
    const position = '[30,40]\r';

    test('gives a button up to six bytes, in hex of either case', () => {
      expect(waiting(dcs('1$w2/00fFc3A91b7e/')).hold(MIDDLE)).toBe(
        `\0\xff\xc3\xa9\x1b~${position}`,
      );
    });

    test('a release can have a string, and a press none', () => {
      const rig = waiting(dcs('1$w1//55'));
      expect([rig.hold(LEFT), rig.hold(0)]).toEqual(['', `U${position}`]);
    });

    test.each(['', '0'])('the parameter "%s" empties the other buttons', (clear) => {
      const rig = waiting(dcs(`${clear}$w3/41;\r\n4/42;`));
      expect(rig.hold(LEFT)).toBe(position);
      expect(rig.hold(0) + rig.host(REQUEST) + rig.hold(FOURTH)).toBe(`B${position}`);
    });

    test('a button with no string answers with the position alone, when it goes down', () => {
      const rig = waiting(dcs('$w1/41'));
      expect(rig.point({ buttons: RIGHT })).toEqual([{ type: 'send', bytes: utf8(position) }]);
      expect(rig.host(REQUEST) + rig.hold(0)).toBe('');
      expect(rig.locator.state.graphicsInput).toBe('regis');
    });

    test('CSI 240 ~ is never sent: in multiple mode too, a request waits for the user', () => {
      const rig = waiting(dcs('pR(I1)'));
      expect(rig.hold(LEFT)).toBe(csi('241~') + position);
    });

    test('the parameter 1 keeps the other buttons, and replaces both strings of its own', () => {
      const rig = waiting(dcs('1$w3/41/42') + dcs('1$w3/'));
      expect(rig.hold(RIGHT)).toBe(position);
      expect(rig.host(REQUEST) + rig.hold(0) + rig.hold(LEFT)).toBe(csi('241~') + position);
    });

    test('DECSTR keeps the definitions, and RIS restores the defaults', () => {
      expect(waiting(dcs('$w1/41') + csi('!p')).hold(LEFT)).toBe(`A${position}`);
      const reset = `${dcs('$w1/41') + dcs('pS(A[1,1][2,2])')}\x1bc`;
      expect(waiting(reset).hold(LEFT)).toBe(csi('241~') + position);
    });

    test.each([
      '2$w1/41',
      '0:1$w1/41',
      '$w1/41;5/42',
      '$w0/41',
      '$w11/41',
      '$w1',
      '$w1/4',
      '$w1/4G',
      '$w1/41424344454647',
      '$w1/41/41424344454647',
      '$w1/41/42/43',
    ])('DCS %s gives a problem and changes nothing', (body) => {
      const rig = create();
      expect(problemCodes(rig.write(dcs(body)))).toEqual(['invalid-locator-keys']);
      expect(rig.host(REQUEST) + rig.hold(LEFT)).toBe(`${csi('241~')}[105,45]\r`);
    });
  });

  describe('Tektronix GIN', () => {
    /** With a pixel for each Tektronix point, and the cross-hair at 304, 573. */
    function inGin(options = {}) {
      const rig = create({ cols: 64, rows: 39, cellWidth: 16, cellHeight: 20, ...options });
      rig.move(304, 779 - 573);
      rig.host(GIN);
      return rig;
    }

    test.each([
      [undefined, ''],
      ['cr', '\r'],
      ['cr-eot', '\r\x04'],
    ])('a key is followed by the position and the terminator %s', (ginTerminator, ending) => {
      expect(inGin({ ginTerminator }).key('a')).toBe(`a)01=${ending}`);
    });

    test('any screen is 1,024 by 780 points, from the bottom left', () => {
      const rig = create();
      expect(rig.move(0, 0) + rig.host(GIN) + rig.key('a')).toBe('a  8+');
      expect(rig.move(799, 479) + rig.host(GIN) + rig.key('a')).toBe('a?> !');
    });

    test.each([
      [{ buttons: LEFT }, '\xec)01='],
      [{ buttons: MIDDLE }, '\xed)01='],
      [{ buttons: RIGHT }, '\xf2)01='],
      [{ buttons: LEFT, shiftKey: true }, '\xcc)01='],
      [{ buttons: FOURTH }, ''],
    ])('the press %o is reported as in xterm', (press, report) => {
      expect(sent(inGin().point(press))).toBe(report);
    });

    test('host data is held until the report', () => {
      const rig = inGin();
      expect([rig.host('held'), rig.text()]).toEqual(['', '']);
      rig.key('a');
      expect(rig.text()).toBe('held');
    });

    test('ESC ENQ reads the position at once, without a key', () => {
      const rig = inGin();
      expect(rig.host('\x1b\x05')).toBe(')01=');
      expect(rig.key('a')).toBe('a');
    });

    test.each(['', csi('?38h', '?38l'), `${csi('?38h')}\x1b\x03`, `${csi('?38h')}\x1bc`])(
      'after %j, ESC SUB is not GIN',
      (setUp) => {
        const rig = create();
        expect(rig.host(`${setUp}\x1b\x1a`) + rig.key('a')).toBe('a');
      },
    );
  });
});

describe('in a terminal', () => {
  test('a function key ends graphics input with its own code', () => {
    const rig = inTerminal();
    expect(rig.host(REQUEST) + rig.key('F1')).toBe('\x1bOP[105,45]\r');
  });

  test("xterm's mouse reports do not garble a graphics report", () => {
    const rig = inTerminal();
    expect(rig.host(csi('?1000h') + REQUEST) + rig.hold(LEFT)).toBe(`${csi('241~')}[105,45]\r`);
  });

  test("held data keeps its place past the end of the host's stream", () => {
    const rig = inTerminal();
    rig.host(`${dcs('pR(P(I))')}one `);
    expect(rig.terminal.end()).toEqual([]);
    rig.host('two');
    expect(rig.text()).toBe('');
    rig.key('a');
    expect(rig.text()).toBe('one two');
  });

  test('under KAM only a button can answer', () => {
    const rig = inTerminal();
    rig.host(csi('2h') + REQUEST);
    expect(rig.key('a') + rig.key('ArrowUp') + rig.hold(LEFT)).toBe(`${csi('241~')}[105,45]\r`);
  });

  test('no text is lost after ESC ENQ or ESC ETX', () => {
    const rig = inTerminal();
    rig.host(`${GIN}\x1b\x05one \x1b\x03two`);
    expect(rig.text()).toBe('one two');
  });

  test('the limit on held data can fall inside a sequence, or in the middle of a chunk', () => {
    const rig = inTerminal();
    const events = rig.write(`${REQUEST}${'\r'.repeat(MAX_HELD - 2)}${csi('?55n')}end`);
    expect(problemCodes(events)).toEqual(['too-much-held-data']);
    expect([sent(events), rig.text()]).toEqual([csi('?50n'), 'end']);
  });

  test('a flood of requests is given up once for each MiB', () => {
    const rig = inTerminal();
    const codes = split(REQUEST.repeat(200_000), [65536]).flatMap((chunk) =>
      problemCodes(rig.write(chunk)),
    );
    expect(codes).toEqual(['too-much-held-data', 'too-much-held-data']);
  });
});

test('alone, text that is marked as typed is sent, and other text is the host’s', () => {
  const { host, locator } = alone();
  expect(locator.handle({ type: 'text', text: 'é' })).toEqual([{ type: 'text', text: 'é' }]);
  host(REQUEST);
  expect(sent(locator.handle({ type: 'text', text: 'ab', typed: true }))).toBe('a[105,45]\rb');
});

test('alone, a key that is not a plain character is left to the embedder, before the position', () => {
  const { host, locator } = alone();
  host(REQUEST);
  const key = { type: 'key', key: 'c', ctrlKey: true };
  expect(locator.handle(key)).toEqual([key, { type: 'send', bytes: utf8('[105,45]\r') }]);
});
