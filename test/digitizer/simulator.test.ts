import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import {
  checkDgt,
  dgtProfile,
  dgtProfileNames,
  dgtToText,
  openDigitizer,
  parseDgt,
  SimulatedTablet,
} from 'vtwire/digitizer';
import { latin1 } from '../support/streams.js';
import { decode, device, group, hex } from './support.js';

beforeEach(() => void vi.useFakeTimers().setTimerTickMode('nextTimerAsync'));
afterEach(() => void vi.useRealTimers());

async function connect(dgt, mode?) {
  const tablet = new SimulatedTablet(dgt);
  const digitizer = await openDigitizer(dgt, tablet, { mode });
  const events = digitizer[Symbol.asyncIterator]();
  return { tablet, digitizer, next: async () => (await events.next()).value };
}

describe('the profiles', () => {
  const modes = dgtProfileNames().flatMap((name) =>
    ['run', 'point', 'query']
      .filter((mode) => dgtProfile(name).actions[`start${mode}`])
      .map((mode) => [name, mode]),
  );

  test.each(modes)('%s drives its simulated tablet in %s mode', async (name, mode) => {
    const dgt = dgtProfile(name);
    const { tablet, digitizer, next } = await connect(dgt, mode);
    expect(tablet.mode).toBe(mode);
    const held = name === 'sun-mouse' ? -1 : 1;
    for (const cursor of [
      { x: 100, y: dgt.setup.yPositive === 'up' ? 60 : -60, button: held },
      { x: 30, y: 0, button: mode === 'point' ? 2 : 0 },
    ]) {
      tablet.move(cursor);
      expect(await next()).toMatchObject(cursor);
    }
    await digitizer.close();
    expect(tablet.mode).toBe(dgt.actions.stop ? undefined : mode);
  });

  test.each(dgtProfileNames())('%s is written as a clean file', (name) => {
    const text = dgtToText(dgtProfile(name));
    expect(parseDgt(text)).toMatchObject(dgtProfile(name));
    // The Sun header has five fixed bits, which is more than the dgt manual provides for.
    expect(checkDgt(text)).toHaveLength(name === 'sun-mouse' ? 1 : 0);
  });

  test.each([
    ['altek-ac30', hex('c5 00 01 0c 00 02'), [81921, 65538, 2]],
    ['bit-pad-one', hex('44 01 02 03 04'), [129, 259, 1]],
    ['calcomp-20', hex('c0 01 02 10 03 04 7f 7f 7f 7f'), [131202, 388, 1]],
    ['calcomp-23-pen', hex('88 01 02 00 03 04'), [130, 388, 2]],
    ['calcomp-9500', '01234,05678,ARF\r', [1234, 5678, 16]],
    ['dec-vsxxx-mouse', hex('94 05 06'), [5, -6, 1]],
    ['dec-vsxxx-tablet', hex('c2 01 02 03 04'), [129, 259, 1]],
    ['gtco-super-l-ascii', '301234 05678\r', [1234, 5678, 3]],
    ['kurta-3-ascii', ' 0123405678\r', [1234, 5678, 0]],
    ['microsoft-wheel-mouse', hex('53 3f 02 1f'), [-1, -2, 6]],
    ['summagraphics-mm', hex('9a 01 02 03 04'), [257, 515, 2]],
    ['summagraphics-mm-relative', hex('88 05 06'), [-5, 6, 0]],
    ['summagraphics-uiof-ascii', '+01234,-05678,12,0\r\n', [1234, -5678, 12]],
    ['wacom-iv', hex('e0 33 39 00 17 1e 40'), [6585, -2974, 0]],
  ])('%s reads a packet laid out as published', (name, data, [x, y, button]) => {
    expect(decode(dgtProfile(name), data)[0]).toMatchObject({ x, y, button });
  });

  test('are new objects, and an unknown name lists the known ones', () => {
    dgtProfile('wacom-iv').setup.baud = 300;
    expect(dgtProfile('wacom-iv').setup.baud).toBe(9600);
    expect(() => dgtProfile('toString')).toThrow('one of altek-ac30, ');
  });
});

describe('a simulated tablet', () => {
  test('sends only new presses in point mode', async () => {
    const { tablet, next } = await connect(dgtProfile('calcomp-23'), 'point');
    [0, 1, 1, 0, 2].forEach((button, x) => tablet.move({ x, y: 0, button }));
    expect([await next(), await next()]).toMatchObject([{ x: 1 }, { x: 4 }]);
  });

  test('answers a read that follows a change of rate', async () => {
    const steps = ['send = A', 'baud = 2400', 'wait = 0.6', 'read = 3', 'send = B'];
    const { tablet } = await connect(device({ groups: group('startrun', ...steps) }));
    expect(tablet.mode).toBe('run');
  });

  test('prompts before each answer if the query group reads', async () => {
    const groups = group('startquery', 'send = Q') + group('query', 'send = ?', 'read = 1');
    const { tablet, next } = await connect(device({ groups }));
    for (const x of [1, 2]) {
      tablet.move({ x, y: 0 });
      expect(await next()).toMatchObject({ x });
    }
  });

  test('fails once it is unplugged, after what it had sent', async () => {
    const { tablet, next } = await connect(dgtProfile('calcomp-23'));
    tablet.move({ x: 1, y: 2 });
    tablet.unplug();
    expect(await next()).toMatchObject({ x: 1 });
    await expect(next()).rejects.toMatchObject({ code: 'device-lost' });
  });

  test('refuses a place or a button that its packets cannot hold', () => {
    const tablet = new SimulatedTablet(device());
    expect(() => tablet.move({ x: 128, y: 0 })).toThrow('x must be an integer from 0 to 127');
    expect(() => tablet.move({ x: 0, y: 0, button: 0.5 })).toThrow('button must be');
  });

  test('keeps 65,536 unread packets', async () => {
    const tablet = new SimulatedTablet(device());
    await tablet.open();
    for (let i = 0; i <= 65_536; i++) tablet.move({ x: 0, y: 0 });
    expect((await tablet.read()).length).toBe(65_536 * 3);
  });

  test('prompts with at most 65,536 bytes', async () => {
    const tablet = new SimulatedTablet(device({ groups: group('stop', 'send=A', 'read=65537') }));
    await tablet.open();
    await tablet.write(latin1('A'));
    expect((await tablet.read()).length).toBe(65_536);
  });
});
