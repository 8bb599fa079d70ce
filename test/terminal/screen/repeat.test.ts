import fc from 'fast-check';
import { expect, test } from 'vitest';
import { problemCodes } from '../../support/streams.js';
import { size, stream } from '../xterm/arbitraries.js';
import { screen, stateOf } from '../xterm/screen.js';

test('REP, which works by rows and skips those that would go, does what the characters do', () => {
  const characters = fc.constantFrom('x', 'q', '中', '👩');
  const counts = fc.oneof(fc.integer({ min: 1, max: 20 }), fc.integer({ min: 1, max: 600 }));
  fc.assert(
    fc.property(stream, size, characters, counts, (before, size, character, count) => {
      // The way out of VT52 mode changes nothing outside it.
      const start = `${before}  \x1b<${character}`;
      const options = { ...size, scrollback: 3 };
      const repeated = screen(`${start}${character}\x1b[${count}b`, options);
      const spelled = screen(start + character.repeat(count + 1), options);
      expect(stateOf(repeated)).toEqual(stateOf(spelled));
    }),
    { numRuns: 400 },
  );
});

test('REP fills a deep scrollback', () => {
  const terminal = screen('x\x1b[9999b', { scrollback: 2000 });
  expect(terminal.text({ scrollback: true })).toHaveLength(10_000);
});

test('rows that REP put in the scrollback are each their own when they come back', () => {
  const [repeated, spelled] = ['中\x1b[199b', '中'.repeat(200)].map((text) => {
    const terminal = screen(`\x1b[4:3m${text}`, { rows: 2, scrollback: 30 });
    terminal.resize(10, 20);
    terminal.write(`\x1b[2H\x1b[4:4mab\x1b[20H${'\r\nline'.repeat(25)}`);
    return stateOf(terminal);
  });
  expect(repeated).toEqual(spelled);
});

test('REP repeats a character that joins itself at most 128 times', () => {
  const terminal = screen('\x1b[?2027h', { cols: 1000 });
  expect(problemCodes(terminal.write('🇦\x1b[128b\r\n'))).toEqual([]);
  expect(problemCodes(terminal.write('🇦\x1b[129b'))).toEqual(['too-many-repeats']);
  expect(terminal.lines().slice(0, 2)).toEqual(['🇦'.repeat(129), '🇦'.repeat(129)]);
});
