import { setImmediate as nextTurn } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { buildSync } from 'esbuild';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { serialize } from 'vtwire/terminal';
import { chunkSizes, split, utf8 } from '../support/streams.js';
import { count } from '../render/support.js';
import {
  anyStream,
  at,
  base64,
  cursorOf,
  drawn,
  imagesOf,
  inline,
  kitty,
  png,
  repliesOf,
  show,
  terminalWith,
} from './support.js';

const SMALL = { scrollback: 5 };
const stateOf = (terminal) => [
  imagesOf(terminal),
  imagesOf(terminal.mainScreen),
  terminal.lines(),
  cursorOf(terminal),
];

it('chunks make no difference', () => {
  fc.assert(
    fc.property(anyStream, chunkSizes, (stream, sizes) => {
      const [whole, cut] = [[stream], split(utf8(stream), sizes)].map((chunks) => {
        const terminal = terminalWith('', SMALL);
        return [chunks.flatMap((chunk) => terminal.write(chunk)), stateOf(terminal)];
      });
      expect(cut).toEqual(whole);
    }),
  );
});

describe('serialize', () => {
  it('restores placements, stored images and uploads, wherever the stream is cut', () => {
    fc.assert(
      fc.property(anyStream, anyStream, fc.nat(), (before, after, cut) => {
        const rest = utf8(after);
        const terminal = terminalWith(before, SMALL);
        terminal.write(rest.subarray(0, cut % (rest.length + 1)));
        const copy = terminalWith('', SMALL);
        expect(
          copy
            .write(serialize(terminal))
            .filter(({ type }) => type === 'send' || type === 'problem'),
        ).toEqual([]);
        expect(stateOf(copy)).toEqual(stateOf(terminal));
        const [original, restored] = [terminal, copy].map((each) => [
          repliesOf(each.write(rest.subarray(cut % (rest.length + 1)))),
          stateOf(each),
        ]);
        expect(restored).toEqual(original);
      }),
      { numRuns: 300 },
    );
  });

  it('keeps an id with its number', () => {
    const copy = terminalWith(
      serialize(terminalWith(show('R', 'I=8') + show('G', 'I=9') + kitty('a=d,d=N,I=8'))),
    );
    expect(repliesOf(copy.write(kitty('a=p,I=9')))).toEqual(['i=2,I=9;OK']);
    expect(drawn(copy)).toBe('.GG');
  });

  it('sends a file once, however many rows show it', () => {
    const file = png('R/G/B');
    const terminal = terminalWith(
      inline(file) + at(1, 3) + kitty('a=T,f=100,i=1', file) + kitty('a=p,i=1'),
    );
    expect(count(Buffer.from(serialize(terminal)).toString(), base64(file))).toBe(2);
  });
});

describe('the memory of an image', () => {
  setFlagsFromString('--expose-gc');
  const collect = runInNewContext('gc');

  it.each([
    ['a delete', show('R'), kitty('a=d')],
    ['a capital delete', show('R', 'i=1'), kitty('a=d,d=I,i=1')],
    ['its id being used again', show('R', 'i=1'), show('G', 'i=1')],
    ['scrolling away', show('R'), '\n'.repeat(20)],
    ['ED 2', show('R', 'i=1'), '\x1b[2J'],
    ['RIS on the alternate screen', `\x1b[?1049h${show('R', 'i=1')}`, '\x1bc'],
    ['its last cell', inline(png('R')), '\r '],
  ])('goes with %s, in a copy too', async (_, input, lastUse) => {
    const original = terminalWith(input, SMALL);
    const terminals = [original, terminalWith(serialize(original), SMALL)];
    const images = terminals.map((terminal) => new WeakRef(terminal.placements(1)[0].image));
    for (const terminal of terminals) terminal.write(lastUse);
    await nextTurn();
    collect();
    expect(images.map((image, i) => terminals[i] && image.deref())).toEqual([undefined, undefined]);
  });
});

it('a bundle holds the protocols and fflate only if it uses them', () => {
  const partsOf = (names) => {
    const { metafile } = buildSync({
      stdin: { contents: `export { ${names} } from './src/entries/index.ts'`, resolveDir: '.' },
      bundle: true,
      format: 'esm',
      write: false,
      metafile: true,
    });
    const used = Object.entries(Object.values(metafile.outputs)[0].inputs).filter(
      ([, { bytesInOutput }]) => bytesInOutput,
    );
    return ['kitty-images', 'inline-images', 'fflate'].filter((part) =>
      used.some(([file]) => file.includes(part)),
    );
  };
  expect(partsOf('Terminal, xterm, serialize, ChangeTracker, SixelImages')).toEqual([]);
  expect(partsOf('Terminal, xterm, KittyImages')).toEqual(['kitty-images', 'fflate']);
});
