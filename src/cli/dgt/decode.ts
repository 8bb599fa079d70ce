import { PacketDecoder, type Dgt } from '../../digitizer/index.js';
import { UsageError, type Command } from '../command.js';
import { readChunks } from '../files.js';
import { readCapture } from './capture.js';
import { interruptible, until } from './interrupt.js';
import { loadDgt } from './load.js';
import { POINT_OPTIONS, preparePoints, type Batches } from './output.js';

/** Bytes decoded at once, which bounds the events held for a large hex dump. */
const BATCH_LENGTH = 65536;
/** What a shell reports for a command that Ctrl-C cut short. */
const INTERRUPTED = 130;

async function* decode(dgt: Dgt, chunks: AsyncIterable<Uint8Array>, name: string): Batches {
  const decoder = new PacketDecoder(dgt);
  const seen = new Set<string>();
  const noted = <T extends { type: string }>(events: T[]): T[] => {
    for (const { type } of events) seen.add(type);
    return events;
  };
  for await (const chunk of chunks) {
    for (let at = 0; at < chunk.length; at += BATCH_LENGTH) {
      yield noted(decoder.write(chunk.subarray(at, at + BATCH_LENGTH)));
    }
  }
  yield noted(decoder.end());
  if (seen.has('problem') && !seen.has('sample')) {
    throw new Error(`${name} holds no packet of this format; check the dgt file, or set --input`);
  }
}

export const DECODE_COMMAND: Command = {
  name: 'dgt decode',
  operands: ['DGT', '[CAPTURE|-]'],
  summary: "Turn a digitizer's captured bytes, raw or in hex, into points",
  options: {
    input: { choices: ['raw', 'hex'], help: 'what the capture holds; by default, detected' },
    ...POINT_OPTIONS,
  },
  async run(invocation) {
    const { operands, values, io } = invocation;
    const [dgtName = '', path = '-'] = operands;
    if ([dgtName, path, values.control].filter((name) => name === '-').length > 1) {
      throw new UsageError('only one file can come from standard input');
    }
    const dgt = await loadDgt(dgtName, io);
    const writePoints = await preparePoints(dgt, invocation);
    const name = path === '-' ? 'standard input' : path;
    return interruptible(async (signal) => {
      const source = until(signal, readChunks(operands[1], io));
      await writePoints(decode(dgt, readCapture(dgt, source, name, values.input), name));
      if (!signal.aborted) return 0;
      // A read that is still waiting would keep the process alive.
      if (path === '-') io.stdin.destroy();
      return INTERRUPTED;
    });
  },
};
