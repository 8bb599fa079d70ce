import assert from 'node:assert/strict';
import fc from 'fast-check';
import { encodeVtx, VtxDecoder } from 'vtwire/vtx';
import { chunkSizes, decodeAll, joinText } from '../support/streams.js';
import { encodings } from '../tokenizer/arbitraries.js';
import { decodeBothWays } from './checks.js';
import { vtxBytes } from './grammar.js';

const withoutProblems = (events) => joinText(events.filter(({ type }) => type !== 'problem'));

export const VTX_TARGETS = {
  'vtx-decoder': {
    input: fc.record({ bytes: vtxBytes, encoding: encodings, sizes: chunkSizes }),
    check({ bytes, encoding, sizes }) {
      const create = () => new VtxDecoder({ encoding });
      const events = decodeBothWays(create, bytes, sizes, joinText);
      const again = decodeAll(create(), [encodeVtx(events, { encoding })]);
      assert.deepEqual(withoutProblems(again), withoutProblems(events));
    },
  },
};
