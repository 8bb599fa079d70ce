import { describe, expect, test } from 'vitest';
import { Terminal, xterm, xtermJs } from 'vtwire/terminal';
import { cut, RECORDINGS } from './recordings.js';
import { expectRestored } from './restore.js';
import { heard, open, Original, putNow, stateOf } from './support.js';

const CUTS = Number(process.env.CUTS ?? 20);

/** No cell of xterm.js can hold what mode 2027 joins. */
const withoutClusters = (bytes) => Buffer.from(String(bytes).replaceAll('\x1b[?2027h', ''));

describe.skipIf(!RECORDINGS.length)('a recording', () => {
  describe.each([xterm, xtermJs])('in the $name dialect', (dialect) => {
    test.each(RECORDINGS)(
      '$name is restored in xterm.js wherever it is cut, and goes on there',
      ({ cols, rows, bytes }) => {
        const terminal = new Terminal({ dialect, cols, rows });
        terminal.write('$ start\r\n');
        for (const piece of cut(withoutClusters(bytes), CUTS)) expectRestored(terminal, piece);
        expectRestored(terminal);
      },
    );
  });

  test.each(RECORDINGS)(
    '$name gives the drop-in the state and replies of the original',
    ({ cols, rows, bytes }) => {
      const [ours, theirs] = [undefined, Original].map((Class) => {
        const terminal = open({ cols, rows }, Class);
        const sent = heard(terminal.onData);
        return (piece) => {
          const { buffer, modes } = putNow(terminal, piece);
          return { ...stateOf(buffer.active, cols), modes, sent };
        };
      });
      for (const piece of cut(bytes, CUTS)) expect(ours(piece)).toEqual(theirs(piece));
    },
  );
});
