import { existsSync } from 'node:fs';
import { type Dgt, type DigitizerMode, PacketDecoder } from '../../devices/digitizer/index.js';
import type { Command } from '../command.js';
import { readChunks } from '../files.js';
import { deviceBytes, INPUT_OPTION, nameOf } from './capture.js';
import { INTERRUPTED, interruptible, until } from './interrupt.js';
import { type Batches, Job } from './job.js';
import { isDiskFile } from './kept-file.js';
import { loadDgt } from './load.js';
import { checkDistinct, checkStreamMode, LAYER_OPTIONS } from './options.js';
import { keepLayer, replaceLayer, streamLayer } from './output.js';

/** Bytes decoded at once, which bounds the events held for a large hex dump. */
const BATCH_LENGTH = 65536;

/** The mode that `dgt read` would have used, as far as it matters to decoding. */
function defaultMode({ actions }: Dgt): DigitizerMode {
  return actions.startpoint && !actions.startrun ? 'point' : 'run';
}

async function* decode(
  decoder: PacketDecoder,
  chunks: AsyncIterable<Uint8Array>,
  name: string,
): Batches {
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
    throw new Error(
      `${name} holds no packet of this format; "vtwire dgt identify" may find its own`,
    );
  }
}

export const DECODE_COMMAND: Command = {
  name: 'dgt decode',
  operands: ['DGT', '[CAPTURE|-]'],
  summary: "Turn a digitizer's captured bytes, raw or as text, into points",
  options: {
    input: INPUT_OPTION,
    mode: {
      choices: ['run', 'point', 'query'],
      short: 'm',
      help: 'the mode that the device was in; in point mode each packet is a press',
    },
    ...LAYER_OPTIONS,
  },
  async run(invocation) {
    const { operands, values, io } = invocation;
    const { output = '-' } = values;
    const [dgtName = '', path = '-'] = operands;
    checkDistinct({ ...invocation, operands: [dgtName, path] });
    const dgt = await loadDgt(dgtName, io);
    const mode = values.mode as DigitizerMode | undefined;
    checkStreamMode(mode ?? defaultMode(dgt), values);
    const job = await Job.prepare(dgt, mode, invocation);
    const decoder = new PacketDecoder(dgt, { mode: mode ?? defaultMode(dgt) });
    const name = nameOf(path);
    return interruptible(async (signal) => {
      const source = until(signal, readChunks(operands[1], io));
      const events = decode(decoder, deviceBytes(dgt, source, name, invocation), name);
      const steps = job.run(events, signal);
      if (!isDiskFile(output)) await streamLayer(job, steps, output, io, path === '-');
      else if (existsSync(output) && !invocation.switches.has('append'))
        await replaceLayer(job, steps, output, io, signal);
      else await keepLayer(job, steps, output, io);
      if (!signal.aborted) return 0;
      // A read that is still waiting would keep the process alive.
      if (path === '-') io.stdin.destroy();
      return INTERRUPTED;
    });
  },
};
