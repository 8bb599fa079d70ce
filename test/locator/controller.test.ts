import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { chunkSizes, latin1, ofType, sent, split } from '../support/streams.js';
import { csi, dcs, inTerminal, LEFT, RIGS } from './rig.js';

const toDevice = (events) =>
  Buffer.concat(ofType('locator-port', events).map(({ bytes }) => bytes)).toString('latin1');
const fromDevice = (text) => ({
  type: 'locator-port',
  direction: 'from-device',
  bytes: latin1(text),
});

describe.each(RIGS)('%s', (_, create) => {
  test('host data goes to the port uninterpreted, however it is split', () => {
    const data = `T\r${csi('6n', '?6i', '66i', '7i', '4:3;;1 m')}\x1bc\x1b(B${dcs('1$wx')}\x1b]0;t\x1b\\`;
    fc.assert(
      fc.property(chunkSizes, (sizes) => {
        const rig = create();
        const events = split(`a${csi('7i')}${data}${csi('6i')}b`, sizes).flatMap(rig.write);
        expect([toDevice(events), sent(events), rig.text()]).toEqual([data, '', 'ab']);
      }),
    );
  });

  test('data from the device goes to the host, in controller mode only', () => {
    const { host, locator } = create();
    expect(locator.handle(fromDevice('\x9c\x05'))).toEqual([]);
    host(csi('7i'));
    expect(locator.state.controllerMode).toBe(true);
    expect(sent(locator.handle(fromDevice('\x9c\x05')))).toBe('\x9c\x05');
    host(csi('6i'));
    expect(locator.handle(fromDevice('\x03'))).toEqual([]);
  });

  test('the terminal makes no reports meanwhile, but keys are sent', () => {
    const rig = create();
    rig.host(csi("1'z", "1;3'{", '7i'));
    expect(rig.hold(LEFT) + rig.key('a')).toBe('a');
    expect(rig.host(csi('6i')) + rig.hold(0)).toBe(csi('3;0;3;11&w'));
  });

  test('XON and XOFF act, and are not passed on', () => {
    const rig = create();
    expect(toDevice(rig.write(`${csi('7i')}a\x13b`))).toBe('ab');
    expect(rig.locator.handle(fromDevice('x'))).toEqual([]);
    const events = rig.write('c\x11d');
    expect(events.map(({ type }) => type)).toEqual(['locator-port', 'send', 'locator-port']);
    expect([toDevice(events), sent(events)]).toEqual(['cd', 'x']);
  });

  test('without flow control, XON and XOFF are data', () => {
    expect(toDevice(create({ flowControl: false }).write(`${csi('7i')}\x13\x11`))).toBe('\x13\x11');
  });

  test('CSI 6 i alone does nothing, and other media copy functions are passed on', () => {
    expect(create().write(csi('6i', '9i'))).toMatchObject([{ type: 'csi', params: [9] }]);
  });
});

test('in a terminal, any bytes reach the port exactly', () => {
  const pieces = fc.oneof(
    fc.constantFrom('\x1b', '\x1b[', '\x1b[6', '\x9b', '\x9b6', '\x1b]', '\x18'),
    fc.integer({ min: 0, max: 255 }).map((byte) => String.fromCharCode(byte)),
  );
  fc.assert(
    fc.property(
      fc.array(pieces),
      chunkSizes,
      fc.constantFrom('\x1b[6i', '\x9b6i'),
      (list, sizes, exit) => {
        const data = list.join('');
        fc.pre(!data.includes('6i'));
        const rig = inTerminal({ flowControl: false });
        const events = split(latin1(`${csi('7i')}${data}${exit}ok`), sizes).flatMap(rig.write);
        expect([toDevice(events), rig.text()]).toEqual([data, 'ok']);
        expect(ofType('locator-port', events)).toEqual(events);
      },
    ),
  );
});

test("in a terminal, the mode can still be left after the end of the host's stream", () => {
  const { host, terminal, locator } = inTerminal();
  host(csi('7i'));
  terminal.end();
  host(`${csi('6i')}text`);
  expect([locator.state.controllerMode, terminal.text()]).toEqual([false, 'text']);
  terminal.write('\x1b[');
  expect(terminal.end()).toMatchObject([{ code: 'truncated-sequence' }]);
});
