// The target that reads plots, and writes what it read in every form.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import * as rfc292 from 'vtwire/rfc292';
import { encodeTektronix, TektronixDecoder } from 'vtwire/tektronix';
import { chunkSizes } from '../support/streams.js';
import { anyPlot } from '../tektronix/support.js';
import { checkMarkup, decodeBothWays } from './checks.js';
import { mutated } from './mutate.js';

const countStrokes = ({ elements }) => elements.filter(({ kind }) => kind !== 'text').length;

function checkConversion(picture, bytes) {
  const { pictures, problems } = rfc292.toPictures(bytes);
  assert.deepEqual(problems, []);
  assert.deepEqual(pictures.map(countStrokes), [countStrokes(picture)]);
}

export const TEKTRONIX_TARGETS = {
  tektronix: {
    input: fc.record({ bytes: mutated(anyPlot), sizes: chunkSizes }),
    check({ bytes, sizes }) {
      decodeBothWays(() => new rfc292.PictureDecoder(), bytes, sizes);
      const commands = decodeBothWays(() => new TektronixDecoder(), bytes, sizes);
      for (const picture of rfc292.toPictures(commands).pictures) {
        checkMarkup(rfc292.pictureToSvg(picture));
        assert.doesNotMatch(rfc292.pictureToBraille(picture), /[^\n\P{Cc}]/u);
        assert.equal(rfc292.pictureToPixels(picture, { size: 32 }).data.length, 32 * 32 * 4);
        checkConversion(picture, encodeTektronix(picture));
        checkConversion(picture, rfc292.encodeGraphics(rfc292.pictureToGraphics(picture)));
      }
    },
  },
};
