import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { ansiSys } from 'vtwire/art';
import { Terminal, vtx, xterm } from 'vtwire/terminal';
import { Tokenizer } from 'vtwire/tokenizer';
import { encodeVtx, VtxDecoder } from 'vtwire/vtx';
import { chunkSizes, decodeAll, joinText, sent, split, utf8 } from '../support/streams.js';
import { stateOf as pageStateOf } from '../terminal/vtx/page.js';
import { stream, text } from '../terminal/xterm/arbitraries.js';
import { stateOf as screenStateOf } from '../terminal/xterm/screen.js';
import { brokenBytes, encodings } from '../tokenizer/arbitraries.js';
import { looseSequence, vtxCommand } from './arbitraries.js';

const piece = fc.oneof(
  vtxCommand.map((command) => encodeVtx([command])),
  looseSequence.map(utf8),
  stream.map(utf8),
  fc.constantFrom('a', '\x1b[b', '\x1a', '\x01', '\x1b[?50h', '\x1b]11;?\x1b\\').map(utf8),
  brokenBytes,
);
const anyBytes = fc.array(piece, { maxLength: 12 }).map((parts) => Buffer.concat(parts));
const withoutProblems = (events) => joinText(events.filter(({ type }) => type !== 'problem'));

test('encoding and then decoding is the identity', () => {
  const event = fc.oneof(
    { arbitrary: vtxCommand, weight: 4 },
    text.map((words) => ({ type: 'text', text: words })),
  );
  fc.assert(
    fc.property(fc.array(event), (events) => {
      expect(decodeAll(new VtxDecoder(), [encodeVtx(events)])).toEqual(joinText(events));
    }),
  );
});

test('whatever is decoded can be encoded, and reads back', () => {
  fc.assert(
    fc.property(anyBytes, encodings, (bytes, encoding) => {
      const decode = (data) => withoutProblems(decodeAll(new VtxDecoder({ encoding }), [data]));
      expect(decode(encodeVtx(decode(bytes), { encoding }))).toEqual(decode(bytes));
    }),
  );
});

test('any chunking gives the same events', () => {
  fc.assert(
    fc.property(anyBytes, encodings, chunkSizes, (bytes, encoding, sizes) => {
      const decode = (chunks) => joinText(decodeAll(new VtxDecoder({ encoding }), chunks));
      expect(decode(split(bytes, sizes))).toEqual(decode([bytes]));
    }),
  );
});

describe.each([
  ['xterm', xterm, screenStateOf],
  ['vtx', vtx, pageStateOf],
  ['ansiSys', ansiSys, pageStateOf],
])('in the %s dialect', (_, dialect, stateOf) => {
  test.each([Tokenizer, VtxDecoder])(
    'handle of the events of a $name gives the screen and the replies that write gives',
    (Decoder) => {
      fc.assert(
        fc.property(anyBytes, encodings, chunkSizes, (bytes, encoding, sizes) => {
          const create = () => new Terminal({ dialect, cols: 10, rows: 4, encoding });
          const [written, handled] = [create(), create()];
          const replies = decodeAll(written, [bytes]);
          const events = decodeAll(new Decoder({ encoding }), split(bytes, sizes));
          expect(sent(events.flatMap((event) => handled.handle(event)))).toBe(sent(replies));
          expect(stateOf(handled)).toEqual(stateOf(written));
        }),
      );
    },
  );
});
