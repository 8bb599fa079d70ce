// The targets that read a log, and that guess what a file holds.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { detectKind, readRecording } from 'vtwire/files';
import { LogConverter, logToAnsi, logToHtml, logToSvg, logToText } from 'vtwire/log';
import { cast, fullScreen, RECORDERS, V2, V3 } from '../files/support.js';
import { stamped, STAMPS } from '../log/support.js';
import { chunkSizes, split } from '../support/streams.js';
import { checkMarkup, checkTerminal, unlessRefused } from './checks.js';
import { artBytes, vtxBytes, xtermBytes } from './grammar.js';
import { mutated, one } from './mutate.js';

const logOptions = fc.record(
  {
    reach: fc.nat(3),
    cols: fc.integer({ min: 1, max: 9 }),
    cr: one('return', 'newline'),
    stamps: fc.boolean(),
    unescape: fc.boolean(),
    fold: fc.boolean(),
  },
  { requiredKeys: [] },
);

const recordings = fc.tuple(one(V2, V3, undefined), xtermBytes).map(([header, bytes]) => {
  const output = fullScreen(10, 3) + Buffer.from(bytes).toString();
  return Buffer.from(header ? cast(header, [0, 'r', '7x2'], [1, 'o', output]) : output);
});

const timed = fc.tuple(one(...Object.values(RECORDERS)), xtermBytes).map(([save, bytes]) => {
  const [file] = save([
    [0, '$ '],
    [1, Buffer.from(bytes).toString()],
  ]);
  return Buffer.from(file);
});

const ciLogs = fc.tuple(one(...Object.values(STAMPS)), xtermBytes).map(([[stamp], bytes]) => {
  const log = `##[group]a\nsection_start:1:b\r\x1b[0K\n--- c\n${Buffer.from(bytes).toString()}`;
  return Buffer.from(stamped(log, stamp));
});

export const LOG_TARGETS = {
  log: {
    input: fc.record({
      bytes: fc.oneof(xtermBytes, mutated(ciLogs), mutated(timed)),
      options: logOptions,
      sizes: chunkSizes,
    }),
    check({ bytes, options, sizes }) {
      const converter = new LogConverter({ ...options, to: 'ansi' });
      const pieces = split(bytes, sizes).map((chunk) => converter.write(chunk));
      const ansi = logToAnsi(bytes, options);
      assert.equal(pieces.join('') + converter.end(), ansi);
      const text = logToText(bytes, options);
      assert.doesNotMatch(text, /[^\n\t\P{Cc}]|\p{Cs}/u);
      assert.equal(ansi.replace(/\x1b(\[[\d;:]*m|\]8;[^\x1b]*\x1b\\)/g, ''), text);
      checkMarkup(logToHtml(bytes, options));
      checkMarkup(logToSvg(bytes, options));
    },
  },
  guess: {
    input: fc.record({
      bytes: fc.oneof(xtermBytes, vtxBytes, artBytes, mutated(recordings), mutated(timed)),
      name: one(undefined, 'a.ans', 'a.ansi', 'a.bin', 'a.vtx'),
    }),
    check({ bytes, name }) {
      const guess = unlessRefused(() => detectKind(bytes, { name }), 'unsupported-format');
      if (guess) assert.match(guess.reason, /^its? [ -~]+$/);
      const recording = readRecording(bytes);
      checkTerminal(recording.terminal);
    },
  },
};
