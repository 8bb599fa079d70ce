// The targets that read ReGIS: as pictures, and on a terminal that has both kinds of plot.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { Locator } from 'vtwire/locator';
import { encodeRegis, RegisGraphics } from 'vtwire/regis';
import { PictureDecoder, pictureToSvg, toPictures } from 'vtwire/rfc292';
import { TektronixMode } from 'vtwire/tektronix';
import { serialize } from 'vtwire/terminal';
import { anyRegis, cellPixels, terminalWith, TINY } from '../regis/support.js';
import { chunkSizes, sent, split, utf8 } from '../support/streams.js';
import { anyPlot } from '../tektronix/support.js';
import { checkMarkup, checkRenderers, checkTerminal, decodeBothWays } from './checks.js';
import { mutated } from './mutate.js';

const anyPlots = fc
  .array(
    fc.oneof(
      anyRegis.map((stream) => utf8(`${stream}\x1b\\`)),
      anyPlot.map((plot) => [...utf8('\x1b[?38h'), ...plot, ...utf8('\x1b\x03')]),
      fc
        .constantFrom('\x1bPpR(P(I))', '\x1b[?38h\x1b\x1a', '\x1bP=3;2;3;2p7ff0000/W2@/\x1b\\')
        .map(utf8),
    ),
    { maxLength: 4 },
  )
  .map((parts) => Uint8Array.from(parts.flatMap((part) => [...part])));

/** Plays chunks, and then answers a request that they may have left waiting. */
function play(chunks) {
  const tektronix = new TektronixMode();
  const extensions = [new RegisGraphics(), new Locator(), tektronix];
  const terminal = terminalWith('', { ...TINY, extensions });
  const events = chunks.flatMap((chunk) => terminal.write(chunk));
  const shown = () => ({ cells: cellPixels(terminal), page: tektronix.picture });
  const [saved, before] = [serialize(terminal), shown()];
  events.push(...terminal.input({ type: 'key', key: 'a' }));
  return { terminal, saved, before, after: { ...shown(), replies: sent(events) } };
}

export const REGIS_TARGETS = {
  regis: {
    input: fc.record({ bytes: mutated(anyRegis.map(utf8)), sizes: chunkSizes }),
    check({ bytes, sizes }) {
      const events = decodeBothWays(() => new PictureDecoder({ format: 'regis' }), bytes, sizes);
      for (const picture of events.filter(({ type }) => type === 'picture')) {
        checkMarkup(pictureToSvg(picture));
        assert.deepEqual(toPictures(encodeRegis(picture)).problems, []);
      }
    },
  },
  'plots-in-terminal': {
    input: fc.record({ bytes: mutated(anyPlots), sizes: chunkSizes }),
    check({ bytes, sizes }) {
      const whole = play([bytes]);
      assert.deepEqual(play(split(bytes, sizes)).after, whole.after);
      assert.deepEqual(play([whole.saved]).before, whole.before);
      checkTerminal(whole.terminal);
      checkRenderers(whole.terminal);
    },
  },
};
