// The targets that read kitty's and iTerm2's protocols, and the files that they carry.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { toAnsi, toHtml, toSvg } from 'vtwire/render';
import { serialize } from 'vtwire/terminal';
import {
  anyStream,
  imagesOf,
  inline,
  kitty,
  pixels,
  png,
  terminalWith,
  tiffOf,
} from '../images/support.js';
import { chunkSizes, split, utf8 } from '../support/streams.js';
import { checkMarkup, checkTerminal } from './checks.js';
import { mutated } from './mutate.js';

const SMALL = { scrollback: 20 };

const FILES = [
  png('RG', [2, 2]),
  tiffOf(pixels('RG', [2, 2])),
  Buffer.from('GIF89a\x02\0\x03\0'),
  Buffer.from(
    '\xff\xd8\xff\xe1\0\x22Exif\0\0MM\0*\0\0\0\x08\0\x01\x01\x12\0\x03\0\0\0\x01\0\x06\0\0\0\0\0\0\xff\xc0\0\x07\x08\0\x02\0\x03',
    'latin1',
  ),
];

function checkShown(terminal) {
  checkTerminal(terminal);
  // Base64 may spell any word.
  for (const render of [toHtml, toSvg])
    checkMarkup(render(terminal).replace(/;base64,[\w+/=]*/g, ''));
  assert.doesNotMatch(toAnsi(terminal), /NaN|undefined/);
  assert.deepEqual(imagesOf(terminalWith(serialize(terminal), SMALL)), imagesOf(terminal));
}

export const IMAGE_TARGETS = {
  images: {
    input: fc.record({ bytes: mutated(anyStream.map(utf8)), sizes: chunkSizes }),
    check({ bytes, sizes }) {
      const [whole, cut] = [[bytes], split(bytes, sizes)].map((chunks) => {
        const terminal = terminalWith('', SMALL);
        for (const chunk of chunks) terminal.write(chunk);
        return terminal;
      });
      assert.deepEqual(serialize(cut), serialize(whole));
      checkShown(whole);
    },
  },
  'saved-images': {
    input: mutated(anyStream.map((stream) => serialize(terminalWith(stream, SMALL)))),
    check(bytes) {
      const terminal = terminalWith(bytes, SMALL);
      checkTerminal(terminal);
      for (const render of [toHtml, toSvg, toAnsi, serialize]) render(terminal);
    },
  },
  'image-files': {
    input: mutated(fc.constantFrom(...FILES).map((file) => new Uint8Array(file))),
    check(bytes) {
      checkShown(terminalWith(inline(bytes) + kitty('a=T,f=100', bytes), SMALL));
    },
  },
};
