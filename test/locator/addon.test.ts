import { LocatorAddon } from 'vtwire/locator';
import { expect, test } from 'vitest';
import { eventually } from '../support/pty.js';
import { csi, dcs, LEFT } from './rig.js';
import { withXtermJs } from './xterm-js.js';

async function waitingForInput(setUp = '') {
  const rig = withXtermJs();
  const written = rig.host(`${setUp}before ${dcs('pR(P(I))')}after`);
  await eventually(() => expect(rig.addon.cursor.shape).toBe('crosshair'));
  return { ...rig, written };
}

test('sequences that it only watches still reach xterm.js', async () => {
  const { host, terminal } = withXtermJs();
  expect(await host(csi('5;9r', '?6h', '?1002h', '?6n'))).toBe(csi('?5;1R'));
  expect(terminal.modes.mouseTrackingMode).toBe('drag');
});

test("DECELR and xterm.js's mouse modes replace each other", async () => {
  const { host, terminal, addon } = withXtermJs();
  await host(csi('?1000h', "3'z"));
  expect(terminal.modes.mouseTrackingMode).toBe('vt200');
  await host(csi("1'z"));
  expect([terminal.modes.mouseTrackingMode, addon.state.mode]).toEqual(['none', 'on']);
  await host(csi('?1000h'));
  expect([terminal.modes.mouseTrackingMode, addon.state.mode]).toEqual(['vt200', 'off']);
});

test('DECELR ends mouse tracking where xterm.js keeps that in mouseStateService', async () => {
  const { host, terminal } = withXtermJs();
  const service = (terminal._core.mouseStateService = { activeProtocol: 'VT200' });
  await host(csi("1'z"));
  expect(service.activeProtocol).toBe('NONE');
});

test('it follows origin mode, the margins and the size', async () => {
  const { host, terminal } = withXtermJs();
  expect(await host(csi("1'z", '5;10r', '?6h', "'|"))).toBe(csi('1;0;;&w'));
  expect(await host(csi('!p', '?6h', "'|"))).toBe(csi('1;0;3;11&w'));
  await host(csi('5;10r'));
  terminal.resize(40, 20);
  expect(await host(csi("'|"))).toBe(csi('1;0;3;11&w'));
  terminal.resize(10, 20);
  expect(await host(csi("'|"))).toBe(csi('1;0;;&w'));
});

test('each screen has its own margins, and a reset clears them', async () => {
  const { host, terminal } = withXtermJs();
  const [inside, outside] = [csi('1;0;3;11&w'), csi('1;0;;&w')];
  expect(await host(csi("1'z", '?1049h', '5;10r', '?1049l', '?6h', "'|"))).toBe(inside);
  expect(await host(csi('5;10r', '?47h', "'|", '!p', '?47l', '?6h', "'|"))).toBe(inside + outside);
  terminal.reset();
  expect(await host(csi('?6h', "'|"))).toBe(inside);
});

test('DA1 is left alone, unless the attributes are given', async () => {
  expect(await withXtermJs().host(csi('c'))).toBe(csi('?1;2c'));
  const rig = withXtermJs({ deviceAttributes: [62, 4, 22] });
  expect(await rig.host(csi('c'))).toBe(csi('?62;4;22;15;16;29c'));
  expect(() => new LocatorAddon({ deviceAttributes: ['c'] })).toThrow(/device attribute/);
});

test('problems go to onProblem', async () => {
  const codes = [];
  const { host, addon } = withXtermJs({ onProblem: ({ code }) => codes.push(code) });
  await host(csi("1:1'z") + dcs('$w9/'));
  expect(codes).toEqual(['invalid-locator-control', 'invalid-locator-keys']);
  expect(addon.state.mode).toBe('off');
});

test('input says whether the locator has used an event', async () => {
  const { host, addon } = withXtermJs();
  const uses = () =>
    [
      { type: 'pointer', x: 0, y: 0, buttons: 0 },
      { type: 'key', key: 'a' },
    ].map((event) => addon.input(event));
  expect(uses()).toEqual([false, false]);
  await host(csi("1'z"));
  expect(uses()).toEqual([true, false]);
});

test('ReGIS graphics input holds the host until a button answers', async () => {
  const rig = await waitingForInput(dcs('$w1/41'));
  expect(rig.key('ArrowRight') + rig.key('F1') + rig.key('Shift')).toBe('');
  expect(rig.line()).toBe('before ');
  expect(rig.hold(LEFT)).toBe('A[106,45]\r');
  await rig.written;
  expect(rig.line()).toBe('before after');
});

test.each([
  ['é', {}, 'é'],
  ['Enter', {}, '\r'],
  ['c', { ctrlKey: true }, '\x03'],
])('the key %s %o answers graphics input', async (key, modifiers, code) => {
  const rig = await waitingForInput();
  expect(rig.key(key, modifiers)).toBe(`${code}[105,45]\r`);
});

test('disposing of it releases held data and removes its handlers', async () => {
  const rig = await waitingForInput(csi("1'z", "1'{"));
  rig.addon.dispose();
  await rig.written;
  expect(rig.line()).toBe('before after');
  expect(rig.hold(LEFT) + (await rig.host(csi('?55n')))).toBe('');
});
