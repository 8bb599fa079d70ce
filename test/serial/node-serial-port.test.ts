import { join } from 'node:path';
import { SerialPort } from 'serialport';
import { describe, expect, test, vi } from 'vitest';
import { dgtProfile, openDigitizer } from 'vtwire/digitizer';
import { NodeSerialPort } from 'vtwire/serial';
import { scratchFolder } from '../support/cli.js';
import { lacksPrograms } from '../support/programs.js';
import { cable, soon, tabletOnCable } from './cable.js';

const dgt = dgtProfile('calcomp-23');
const MODES = ['run', 'point', 'query'];

async function connect(mode, device = dgt) {
  const { tablet, path, cut } = await tabletOnCable(device);
  const digitizer = await openDigitizer(device, new NodeSerialPort(path), {
    mode,
    timeout: 30_000,
  });
  await soon(() => expect(tablet.mode).toBe(mode));
  const events = digitizer[Symbol.asyncIterator]();
  return { tablet, digitizer, cut, next: async () => (await events.next()).value };
}

test('a port that does not exist is named', async () => {
  const path = join(scratchFolder(), 'none');
  await expect(openDigitizer(dgt, new NodeSerialPort(path))).rejects.toMatchObject({
    code: 'port-unavailable',
    message: expect.stringContaining(`cannot open ${path}: `),
  });
});

test('opening raises RTS and DTR, and setting one keeps the other', async () => {
  const set = vi.fn(async () => undefined);
  vi.spyOn(SerialPort.binding, 'open').mockResolvedValueOnce({ set });
  const port = new NodeSerialPort('COM3');
  await port.open(dgt.setup);
  await port.setSignal('rts', false);
  expect(set.mock.calls).toEqual([[{ rts: true, dtr: true }], [{ rts: false, dtr: true }]]);
});

describe.skipIf(lacksPrograms('socat'))('over a pty pair', () => {
  test.each(MODES)('the driver starts, reads and stops a tablet in %s mode', async (mode) => {
    const { tablet, digitizer, next } = await connect(mode);
    for (const button of [1, 2, 16]) {
      const cursor = { x: button * 10_007, y: 131_071 - button, button };
      tablet.move(cursor);
      expect(await next()).toMatchObject({ ...cursor, press: true });
    }
    await digitizer.close();
    await soon(() => expect(tablet.mode).toBeUndefined());
  });

  test.each(MODES)('the driver reports the other end going away in %s mode', async (mode) => {
    const { tablet, cut, next } = await connect(mode);
    tablet.move({ x: 1, y: 2, button: 1 });
    await next();
    await cut();
    await expect(next()).rejects.toMatchObject({
      code: 'device-lost',
      group: mode === 'query' ? 'query' : `start${mode}`,
    });
  });

  test('the driver changes the rate and reads prompts', async () => {
    const gtco = dgtProfile('gtco-super-l');
    gtco.actions.startquery = [{ op: 'baud', baud: 19200 }, ...gtco.actions.startquery];
    const { tablet, digitizer, next } = await connect('query', gtco);
    tablet.move({ x: 3, y: 4 });
    expect(await next()).toMatchObject({ x: 3, y: 4 });
    await digitizer.close();
  });

  test('a pty refuses the modem lines, and the driver goes on', async () => {
    const { tablet, digitizer, next } = await connect('run', {
      ...dgt,
      actions: { startrun: [{ op: 'rts', on: true }, ...dgt.actions.startrun] },
    });
    tablet.move({ x: 3, y: 4 });
    expect((await next()).message).toMatch(/step 1 \(rts = 1\): .* refused to set RTS/);
    expect(await next()).toMatchObject({ x: 3, y: 4 });
    await digitizer.close();
  });

  test('every byte value arrives, and closing ends a waiting read', async () => {
    const { path, farPath } = await cable();
    const [near, far] = [new NodeSerialPort(path), new NodeSerialPort(farPath)];
    await Promise.all([near.open(dgt.setup), far.open(dgt.setup)]);
    await expect(near.open(dgt.setup)).rejects.toThrow('already open');
    const all = Array.from({ length: 256 }, (_, i) => i);
    await near.write(Uint8Array.from(all));
    const received = [];
    while (received.length < 256) received.push(...(await far.read()));
    expect(received).toEqual(all);
    const waiting = far.read();
    await Promise.all([near.close(), far.close()]);
    expect(await waiting).toBeUndefined();
    await expect(near.write(Uint8Array.of(0))).rejects.toThrow('is not open');
  });
});
