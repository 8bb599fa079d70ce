import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { ansiSys } from 'vtwire/art';
import { Locator } from 'vtwire/locator';
import { serialize, Terminal, vtx, xterm } from 'vtwire/terminal';
import { ofType, sent } from '../support/streams.js';
import { csi, dcs, GEOMETRY } from './rig.js';

const hostData = fc.constantFrom(
  ...["1'z", "1'z", "2;1'z", "0;1'z", "1;3'{", "2'{", "'w", "1;1;5;20'w", "'|"].map((body) =>
    csi(body),
  ),
  ...['7i', '6i', '6', '?38h', '?1000h', '?1000s', '?1000l', '?1000r'].map((body) => csi(body)),
  ...['pR(P(I))', 'pS(A[9,9][-9,-9],C(I3))W(M2)', 'pV[+1,-2]0', '$w1/41/e9'].map(dcs),
  ...['\x1bPp', 'V[+1', ']R(P(I))', '\x1b\\', '\x18', '\x1b\x1a', '\x1b\x05', '\x1b\x03'],
  ...['\x13', '\x11', '\x1bc', 'text'],
);
const userInput = fc.oneof(
  fc.constant({ type: 'key', key: 'a' }),
  fc.record({
    type: fc.constant('pointer'),
    x: fc.constantFrom(-1, 5, 305),
    y: fc.constant(5),
    buttons: fc.nat(1),
  }),
);
const steps = fc.array(fc.oneof(hostData, hostData, hostData, userInput), {
  maxLength: 25,
  size: 'max',
});

function open(dialect) {
  const locator = new Locator();
  const terminal = new Terminal({ dialect, ...GEOMETRY, extensions: [locator] });
  const play = (step) => {
    const events = typeof step === 'string' ? terminal.write(step) : terminal.input(step);
    const { cursor, state } = locator;
    return [sent(events), ofType('locator-port', events), cursor, state, terminal.text()];
  };
  return { locator, terminal, play };
}

describe.each([xterm, vtx, ansiSys])('in the $name dialect', (dialect) => {
  test('a copy has the same state and the same future, and its making sends nothing', () => {
    fc.assert(
      fc.property(steps, steps, (past, future) => {
        const [original, copy] = [open(dialect), open(dialect)];
        past.forEach(original.play);
        // The pointer and the silo are the user's, and no sequence carries them.
        const resting = { type: 'pointer', x: 5, y: 5, buttons: 0 };
        original.play(resting);
        fc.pre(original.locator.state.queued === 0);
        expect(sent(copy.terminal.write(serialize(original.terminal)))).toBe('');
        const next = [resting, ...future];
        expect(next.map(copy.play)).toEqual(next.map(original.play));
      }),
      { numRuns: 300 },
    );
  });
});

test('a locator that the host has not touched adds nothing', () => {
  const plain = new Terminal({ dialect: xterm, ...GEOMETRY });
  expect(serialize(open(xterm).terminal)).toEqual(serialize(plain));
});

test('the units of a locator that is off do not end a mouse mode in the copy', () => {
  const [original, copy] = [open(xterm), open(xterm)];
  original.play(csi("0;1'z", '?1000h'));
  copy.terminal.write(serialize(original.terminal));
  expect(copy.terminal.modes).toEqual(original.terminal.modes);
  expect(copy.locator.state.units).toBe('pixels');
});
