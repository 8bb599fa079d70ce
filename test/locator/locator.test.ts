import { Locator } from 'vtwire/locator';
import { Terminal, vtx, xterm } from 'vtwire/terminal';
import { describe, expect, test } from 'vitest';
import { problemCodes, sent } from '../support/streams.js';
import { alone, csi, inTerminal, LEFT, MIDDLE, RIGHT, RIGS } from './rig.js';

describe.each(RIGS)('%s', (_, create) => {
  describe('what people have asked of other terminals', () => {
    test('a sixel program gets a click in pixels', () => {
      const rig = create();
      rig.host(csi("1;1'z", "1;3'{"));
      expect(rig.hold(LEFT)).toBe(csi('2;4;46;106&w'));
    });

    test('an empty rectangle reports one movement of one pixel', () => {
      const rig = create();
      rig.move(200, 220);
      rig.host(csi("1;1'z", "'w"));
      expect([rig.move(201, 220), rig.move(202, 220)]).toEqual([csi('10;0;221;202&w'), '']);
    });

    test('WordPerfect gets a right click in cells', () => {
      const rig = create();
      rig.host(csi("1'z", "1;3'{"));
      expect(rig.hold(RIGHT) + rig.hold(0)).toBe(csi('6;1;3;11&w', '7;0;3;11&w'));
    });

    test('a program can learn that there is a locator', () => {
      expect(create().host(csi('?55n'))).toBe(csi('?50n'));
    });

    test('a request gives the last pixel of the screen', () => {
      const rig = create();
      rig.move(799, 479);
      expect(rig.host(csi("1;1'z", "'|"))).toBe(csi('1;0;480;800&w'));
    });
  });

  test('the cursor shows only while reports are enabled', () => {
    const { host, locator } = create();
    expect(locator.cursor).toEqual({ shape: 'hidden', x: 105, y: 45 });
    host(csi("2'z"));
    expect(locator.cursor.shape).toBe('normal');
    host(csi("'|"));
    expect(locator.cursor.shape).toBe('hidden');
  });

  test('buttons come before the rectangle when one event causes both', () => {
    const rig = create();
    rig.host(csi("1'z", "1'{", "'w"));
    expect(sent(rig.point({ x: 0, buttons: MIDDLE }))).toBe(csi('4;2;3;1&w', '10;2;3;1&w'));
  });

  test('a one-shot reports only the first of simultaneous changes', () => {
    const rig = create();
    rig.host(csi("2'z", "1'{", "'w"));
    expect(sent(rig.point({ x: 0, buttons: LEFT | RIGHT }))).toBe(csi('2;5;3;1&w'));
  });

  test('fractions of a pixel are dropped', () => {
    const rig = create();
    rig.move(9.9, 479.5);
    expect(rig.host(csi("1;1'z", "'|"))).toBe(csi('1;0;480;10&w'));
  });

  test('outside the screen, one given bound is enough to fire a rectangle', () => {
    const rig = create();
    rig.move(-5, 0);
    expect(rig.host(csi("1'z", ";;5'w"))).toBe(csi('10;0;;&w'));
  });

  test.each([
    ['mouse', '?50n', '?57;1n'],
    ['tablet', '?50n', '?57;2n'],
    ['none', '?53n', '?57;0n'],
  ])('DSR describes the device "%s"', (device, ...answers) => {
    expect(create({ device }).host(csi('?55n', '?56n'))).toBe(csi(...answers));
  });

  test('an unplugged device reports nothing, and is unavailable until plugged in', () => {
    const rig = create();
    rig.host(csi("1'z", "1'{"));
    rig.locator.configure({ device: 'none' });
    expect(rig.hold(LEFT) + rig.host(csi("'|"))).toBe(csi('0&w'));
    rig.locator.configure({ device: 'mouse' });
    expect(rig.host(csi("'|"))).toBe(csi('1;4;3;11&w'));
  });

  test.each(["3'z", "1;3'z", "0:1'z", "5'{", "0:1'{", "2'|", "1:1'|", "1;1:2'w"])(
    'CSI %s gives a problem and changes nothing',
    (body) => {
      const rig = create();
      rig.host(csi("2;1'z", "1'{", "'w"));
      const before = rig.locator.state;
      const events = rig.write(csi(body));
      expect(problemCodes(events)).toEqual(['invalid-locator-control']);
      expect(events).toHaveLength(1);
      expect(rig.locator.state).toEqual(before);
      expect(rig.move(106, 45)).toBe(csi('10;0;46;107&w'));
    },
  );

  test('undefined values in DECSLE give one problem, and spoil only themselves', () => {
    const { write, locator } = create();
    expect(problemCodes(write(csi("7;1;9'{")))).toEqual(['invalid-locator-control']);
    expect(locator.state).toMatchObject({ down: true, up: false });
  });

  test.each([9, 1000, 1001, 1002, 1003])('mouse mode %i takes over from the locator', (mode) => {
    const rig = create();
    expect(rig.host(csi("1'z", `?25;${mode}h`, "'|"))).toBe(csi('0&w'));
  });
});

describe('in a terminal', () => {
  test('without the extension there is no locator', () => {
    expect(sent(new Terminal({ dialect: xterm }).write(csi('?55n')))).toBe(csi('?53n'));
  });

  test.each([csi('c'), '\x1bZ'])('the answer to %j gains 29, and no number twice', (request) => {
    const attributes = '?64;1;2;6;9;15;16;17;18;21;22;28';
    expect(sent(new Terminal({ dialect: xterm }).write(request))).toBe(csi(`${attributes}c`));
    expect(inTerminal().host(request)).toBe(csi(`${attributes};29c`));
  });

  test("VTX's answer to DA1 is its name, and stays as it is", () => {
    expect(inTerminal({ dialect: vtx }).host(csi('c'))).toBe(csi('?50;86;84;88c'));
  });

  test('a mouse mode that is restored takes over from the locator', () => {
    const rig = inTerminal();
    rig.host(csi('?1000h', '?1000s', "1'z", "1'{", '?1000r'));
    expect(rig.hold(LEFT)).toBe(csi('M +#'));
  });

  test('DA1 keeps its 8-bit introducer', () => {
    expect(inTerminal().host(`\x1b G${csi('c')}`)).toMatch(/^\x9b\?[\d;]+;29c$/);
  });

  test('other status requests and modes still reach the terminal', () => {
    const { host, terminal } = inTerminal();
    expect(host(csi('2;3H', '?6n', '?25l'))).toMatch(/^\x1b\[\?2;3/);
    expect(terminal.cursor.visible).toBe(false);
  });

  test('reports follow a resize', () => {
    const rig = inTerminal();
    rig.terminal.resize(10, 5);
    expect(rig.host(csi("1'z", "'|"))).toBe(csi('1;0;;&w'));
  });

  test('in origin mode, a position beside the left and right margins is undefined', () => {
    const rig = inTerminal();
    expect(rig.host(csi('?69h', '20;40s', '?6h', "1'z", "'|"))).toBe(csi('1;0;;&w'));
  });

  test('a far column of the default mouse encoding is one byte, unless mode 1005 is set', () => {
    const rig = inTerminal({ cols: 240 });
    rig.move(955, 70);
    rig.host(csi('?1000h'));
    expect(rig.hold(LEFT)).toBe('\x1b[M \x80$');
    rig.hold(0);
    rig.host(csi('?1005h'));
    expect(rig.hold(LEFT)).toBe('\x1b[M \xc2\x80$');
  });

  test('column 224 needs the SGR mouse encoding', () => {
    const rig = inTerminal({ cols: 240 });
    rig.move(2235, 70);
    rig.host(csi('?1000h'));
    expect(rig.hold(LEFT)).toBe('\x1b[M \0$');
    rig.hold(0);
    rig.host(csi('?1006h'));
    expect(rig.hold(LEFT)).toBe(csi('<0;224;4M'));
  });

  test('the VTX dialect can have a locator too', () => {
    const rig = inTerminal({ dialect: vtx });
    rig.move(15, 5);
    expect(rig.write(csi("1'z", "1'{"))).toEqual([]);
    expect(rig.hold(LEFT)).toBe(csi('2;4;1;2&w'));
  });

  test('two terminals cannot share a locator', () => {
    const { locator } = inTerminal();
    expect(() => new Terminal({ dialect: xterm, extensions: [locator] })).toThrow(/one terminal/);
  });
});

describe('alone', () => {
  test("events that are not the locator's come back unchanged", () => {
    const locator = new Locator();
    const events = [
      { type: 'text', text: 'hi' },
      { type: 'control', code: 7 },
      { type: 'csi', prefix: '?', params: [1000], intermediates: '', final: 'h' },
      { type: 'csi', prefix: '', params: [], intermediates: '', final: 'c' },
      { type: 'esc', intermediates: '', final: 'c' },
      { type: 'osc', data: '0;title' },
      { type: 'key', key: 'a' },
      { type: 'paste', text: 'b' },
      { type: 'focus', focused: true },
      { type: 'send', bytes: Uint8Array.of(1) },
      { type: 'bell' },
    ];
    expect(events.flatMap((event) => locator.handle(event))).toEqual(events);
  });

  test('before any pointer event the position is undefined', () => {
    const locator = new Locator();
    const control = (params, final) =>
      locator.handle({ type: 'csi', prefix: '', params, intermediates: "'", final });
    control([1], 'z');
    expect(sent(control([], '|'))).toBe(csi('1;0;;&w'));
  });

  test("it follows the emulator's size, margins and modes", () => {
    const rig = alone();
    rig.host(csi("1'z"));
    rig.locator.configure({ cellWidth: 5 });
    expect(rig.host(csi("'|"))).toBe(csi('1;0;3;22&w'));
    rig.locator.configure({ margins: { top: 5, bottom: 9, left: 1, right: 80 } });
    rig.locator.configure({
      modes: { origin: true, eightBitControls: true, keyboardLocked: true },
    });
    expect(rig.key('a') + rig.host(csi("'|"))).toBe('\x9b1;0;;&w');
  });

  test('an explicit undefined is the default', () => {
    const rig = alone({ cols: undefined, cellWidth: undefined, device: undefined });
    expect(rig.host(csi("1'z", "'|", '?56n'))).toBe(csi('1;0;3;14&w', '?57;1n'));
  });

  test.each([
    { cols: 0 },
    { rows: 1.5 },
    { cellWidth: -1 },
    { cellHeight: Infinity },
    { device: 'trackball' },
    { siloCapacity: 8 },
    { siloCapacity: 65537 },
    { ginTerminator: 'lf' },
  ])('the option %o is refused by name', (options) => {
    const error = {
      code: 'invalid-option',
      message: expect.stringContaining(Object.keys(options)[0]),
    };
    expect(() => new Locator(options)).toThrow(expect.objectContaining(error));
    expect(() => new Locator().configure(options)).toThrow(expect.objectContaining(error));
  });

  test.each([
    undefined,
    "\x1b[1'z",
    { type: 'pointer', x: NaN, y: 0, buttons: 0 },
    { type: 'pointer', x: 0, y: 0 },
    { type: 'send', bytes: 'text' },
  ])('%j is not an event', (event) => {
    const error = expect.objectContaining({ code: 'invalid-argument' });
    expect(() => new Locator().handle(event)).toThrow(error);
  });
});

test('an emulator with only the first members of ExtensionHost can attach a locator', () => {
  const margins = { top: 1, bottom: 24, left: 1, right: 80 };
  const sizes = { cols: 80, rows: 24, cellWidth: 8, cellHeight: 16 };
  const { sequences, input } = new Locator().attach({
    ...sizes,
    margins,
    modes: {},
    execute: () => [],
  });
  const run = (name, params, next = () => []) =>
    sent(sequences[name]({ type: 'csi', params }, next));
  run("CSI ' z", [1]);
  input({ type: 'pointer', x: 8, y: 32, buttons: 0 }, () => []);
  expect(run("CSI ' |", [])).toBe(csi('1;0;3;2&w'));
  const attributes = () => [{ type: 'send', bytes: Buffer.from(csi('?62;22c')) }];
  expect(run('CSI c', [], attributes)).toBe(csi('?62;22;15;16;29c'));
});
