import { describe, expect, test } from 'vitest';
import { Terminal, xterm, xtermJs } from 'vtwire/terminal';
import { cut, RECORDINGS } from './recordings.js';
import { expectRestored } from './restore.js';
import { heard, open, Original, putNow, stateOf } from './support.js';

const CUTS = Number(process.env.CUTS ?? 20);

/** No cell of xterm.js can hold what mode 2027 joins. */
const withoutClusters = (bytes) => Buffer.from(String(bytes).replaceAll('\x1b[?2027h', ''));

/** The drop-in reports the 16-colour mode for `38;5;0` to `38;5;15` too. */
const withOnePaletteMode = (line) => line.replaceAll(`,${0x2000000},`, `,${0x1000000},`);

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
          const state = stateOf(buffer.active, cols);
          return { ...state, lines: state.lines.map(withOnePaletteMode), modes, sent };
        };
      });
      for (const piece of cut(bytes, CUTS)) expect(ours(piece)).toEqual(theirs(piece));
    },
  );
});
