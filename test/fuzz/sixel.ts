// The targets that read sixel, alone and on a terminal.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { decodeSixel, encodeSixel } from 'vtwire/sixel';
import { serialize } from 'vtwire/terminal';
import { anyData, anyStream, coverage, sixel, terminalWith } from '../sixel/support.js';
import { chunkSizes, split, utf8 } from '../support/streams.js';
import { checkRenderers, checkTerminal } from './checks.js';
import { mutated } from './mutate.js';

const TINY_CELLS = { cellWidth: 3, cellHeight: 5, scrollback: 20 };

export const SIXEL_TARGETS = {
  sixel: {
    input: mutated(anyData.map((data) => utf8(sixel(data)))),
    check(bytes) {
      const picture = decodeSixel(bytes);
      assert.equal(picture.data.length, picture.width * picture.height * 4);
      const again = decodeSixel(encodeSixel(picture));
      assert(Buffer.from(again.data).equals(Buffer.from(picture.data)), 'it survives encoding');
    },
  },
  'sixel-images': {
    input: fc.record({ bytes: mutated(anyStream.map(utf8)), sizes: chunkSizes }),
    check({ bytes, sizes }) {
      const [whole, cut] = [[bytes], split(bytes, sizes)].map((chunks) => {
        const terminal = terminalWith('', TINY_CELLS);
        for (const chunk of chunks) terminal.write(chunk);
        return terminal;
      });
      assert.deepEqual(serialize(cut), serialize(whole));
      assert.deepEqual(coverage(terminalWith(serialize(whole), TINY_CELLS)), coverage(whole));
      checkTerminal(whole);
      checkRenderers(whole);
    },
  },
};
