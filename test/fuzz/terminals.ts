// The targets that read a terminal's stream.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { ansiSys, readArt, readSauce, stripSauce, writeSauce } from 'vtwire/art';
import { Locator } from 'vtwire/locator';
import { serialize, Terminal, vtx, xterm, xtermJs } from 'vtwire/terminal';
import { Tokenizer } from 'vtwire/tokenizer';
import { utf16be, utf16le } from '../art/support.js';
import { chunkSizes, joinText, split, utf8 } from '../support/streams.js';
import { brokenBytes, encodings } from '../tokenizer/arbitraries.js';
import { checkRenderers, checkTerminal, decodeBothWays, stateOf, unlessRefused } from './checks.js';
import { artBytes, locatorBytes, userInput, vtxBytes, xtermBytes } from './grammar.js';
import { mutated, one } from './mutate.js';

const size = fc.record({ cols: one(1, 2, 3, 5, 8, 12, 80), rows: one(1, 2, 3, 5) });

/** A host and a user take turns on two terminals, one of which gets its bytes in pieces. */
function session(dialect, bytes, createExtensions = () => []) {
  const step = fc.oneof(
    { arbitrary: fc.record({ bytes }), weight: 3 },
    fc.record({ inputs: fc.array(userInput, { maxLength: 6 }) }),
    size,
  );
  return {
    input: fc.record({
      size,
      options: fc.record({
        // xterm.js has only UTF-8, and lacks the sequence that `serialize` switches to it with.
        encoding: dialect === xtermJs ? one('utf-8') : fc.oneof(one('utf-8'), encodings),
        scrollback: one(0, 3, 50),
        allowResize: one(false, false, false, true),
        allowScreenReads: fc.boolean(),
      }),
      steps: fc.array(step, { minLength: 1, maxLength: 5 }),
      sizes: chunkSizes,
    }),
    check({ size, options, steps, sizes }) {
      const create = ({ cols, rows }) =>
        new Terminal({ dialect, cols, rows, ...options, extensions: createExtensions() });
      const [whole, pieces] = [create(size), create(size)];
      for (const { bytes, inputs = [], cols, rows } of steps) {
        if (cols) for (const terminal of [whole, pieces]) terminal.resize(cols, rows);
        for (const input of inputs) assert.deepEqual(pieces.input(input), whole.input(input));
        if (bytes) {
          const events = split(bytes, sizes).flatMap((chunk) => pieces.write(chunk));
          assert.deepEqual(joinSends(events), joinSends(whole.write(bytes)));
        }
        checkTerminal(whole);
      }
      assert.deepEqual(stateOf(pieces), stateOf(whole));
      const isScreen = dialect === xterm || dialect === xtermJs;
      const copy = create({ cols: whole.cols, rows: isScreen ? whole.rows : undefined });
      copy.write(serialize(whole));
      assert.deepEqual(copy.lines(), whole.lines());
      assert.deepEqual(pieces.end(), whole.end());
      // A count of 999 makes a long page, which takes the time of a hundred short ones.
      if (whole.rows < 100) checkRenderers(whole);
    },
  };
}

/** Data that an extension passes through comes in as many events as it came in chunks. */
const joinSends = (events) =>
  events.flatMap((event) =>
    event.bytes ? Array.from(event.bytes, (byte) => `${event.type} ${byte}`) : [event],
  );

const sauce = fc.record({
  title: one('', 'Café'),
  width: one(0, 1, 80, 1000, 65535),
  iceColors: fc.boolean(),
  font: one('', 'IBM VGA50', 'Amiga Topaz 1'),
  comments: one([], ['one', 'two']),
});

const artFile = fc.oneof(
  fc.tuple(artBytes, sauce).map(([bytes, record]) => writeSauce(bytes, record)),
  fc.tuple(artBytes, one(utf8, utf16le, utf16be)).map(([bytes, save]) => save(`\ufeff${bytes}`)),
  artBytes,
);

export const TERMINAL_TARGETS = {
  tokenizer: {
    input: fc.record({
      bytes: fc.oneof(brokenBytes, xtermBytes),
      encoding: encodings,
      sizes: chunkSizes,
    }),
    check({ bytes, encoding, sizes }) {
      const tokens = decodeBothWays(() => new Tokenizer({ encoding }), bytes, sizes, joinText);
      for (const { text = '' } of tokens) assert.doesNotMatch(text, /[\p{Cc}\p{Cs}]/u);
    },
  },
  xterm: session(xterm, xtermBytes),
  'xterm-js': session(xtermJs, xtermBytes),
  'xterm-locator': session(xterm, locatorBytes, () => [new Locator({ siloCapacity: 9 })]),
  vtx: session(vtx, vtxBytes),
  'ansi-sys': session(ansiSys, artBytes),
  art: {
    input: mutated(artFile),
    check(bytes) {
      const stripped = stripSauce(bytes);
      assert(stripped.length < bytes.length || !readSauce(bytes), 'a record is stripped');
      const art = unlessRefused(() => readArt(bytes), 'unsupported-format');
      if (!art) return;
      checkTerminal(art.terminal);
      if (art.terminal.rows < 100) checkRenderers(art.terminal);
    },
  },
};
