import {
  encodeLocatorController,
  encodeLocatorTransitions,
  encodeLocatorKeys,
  encodeLocatorMode,
  encodeLocatorRectangle,
  encodeLocatorReport,
  encodeLocatorRequest,
} from 'vtwire/locator';
import { expect, test } from 'vitest';
import { latin1 } from '../support/streams.js';
import { alone, csi, dcs, RIGHT } from './rig.js';

test.each([
  [csi("0;2'z"), encodeLocatorMode('off')],
  [csi("1;2'z"), encodeLocatorMode('on', { units: undefined })],
  [csi("2;1'z"), encodeLocatorMode('one-shot', { units: 'pixels' })],
  [csi("0'{"), encodeLocatorTransitions('none')],
  [csi("1;4'{"), encodeLocatorTransitions('down')],
  [csi("2;3'{"), encodeLocatorTransitions('up')],
  [csi("1;3'{"), encodeLocatorTransitions('both')],
  [csi("'w"), encodeLocatorRectangle()],
  [csi(";2;3'w"), encodeLocatorRectangle({ left: 2, bottom: 3 })],
  [csi("1;2;3;4'w"), encodeLocatorRectangle({ top: 1, left: 2, bottom: 3, right: 4 })],
  [csi("1'|"), encodeLocatorRequest('position')],
  [csi('?55n'), encodeLocatorRequest('status')],
  [csi('?56n'), encodeLocatorRequest('identity')],
  [csi('7i'), encodeLocatorController(true)],
  [csi('6i'), encodeLocatorController(false)],
  [dcs('0$w'), encodeLocatorKeys({ left: undefined }, { clear: true })],
  [
    dcs('1$w1/C3A9/;4//0A'),
    encodeLocatorKeys({ left: { down: 'é' }, fourth: { up: Uint8Array.of(10) } }),
  ],
  [csi('0&w'), encodeLocatorReport({ event: 'unavailable', buttons: 0 })],
  [csi('10;4;;&w'), encodeLocatorReport({ event: 'outside', buttons: 1 })],
  [
    csi('7;2;3;11&w'),
    encodeLocatorReport({ event: 'up', button: 'right', buttons: 4, row: 3, col: 11 }),
  ],
])('builds %j', (expected, bytes) => {
  expect(bytes).toEqual(latin1(expected));
});

test.each(['regis', 'tektronix'])('a locator understands the request for %s input', (kind) => {
  const { host, locator } = alone();
  host(encodeLocatorRequest(kind));
  expect(locator.state.graphicsInput).toBe(kind);
});

test('a locator understands key definitions', () => {
  const rig = alone();
  rig.host(encodeLocatorKeys({ right: { down: 'sixsix' } }));
  rig.host(encodeLocatorRequest('regis'));
  expect(rig.hold(RIGHT)).toBe('sixsix[105,45]\r');
});

test.each([
  ['mode must', () => encodeLocatorMode(1)],
  ['units must', () => encodeLocatorMode('on', { units: 'inches' })],
  ['transitions must', () => encodeLocatorTransitions('toString')],
  ['top must', () => encodeLocatorRectangle({ top: 0 })],
  ['right must', () => encodeLocatorRectangle({ right: "1'z" })],
  ['subject must', () => encodeLocatorRequest()],
  ['on must', () => encodeLocatorController('off')],
  ['keys must', () => encodeLocatorKeys()],
  ['a button must', () => encodeLocatorKeys({ fifth: {} })],
  ['left must', () => encodeLocatorKeys({ left: 'A' })],
  ['left.up must', () => encodeLocatorKeys({ left: { up: 'seven!!' } })],
  ['left.down must', () => encodeLocatorKeys({ left: { down: 65 } })],
  ['event must', () => encodeLocatorReport({ event: 'click', buttons: 0 })],
  ['button must', () => encodeLocatorReport({ event: 'down', buttons: 1 })],
  ['buttons must', () => encodeLocatorReport({ event: 'request', buttons: 16 })],
  ['row must', () => encodeLocatorReport({ event: 'request', buttons: 0, row: -1 })],
])('throws "%s ..."', (start, call) => {
  expect(call).toThrow(new RegExp(`^${start}`));
});
