import { type CaptureOptions, CaptureReader, type Dgt } from '../../devices/digitizer/index.js';
import type { Invocation, Option } from '../command.js';
import { warn } from '../messages.js';
import { inFile, withFlags } from './load.js';

export const INPUT_OPTION: Option = {
  choices: ['raw', 'hex', 'decimal'],
  help: 'what the capture holds; by default, detected',
};

export const nameOf = (path = '-'): string => (path === '-' ? 'standard input' : path);

/** The device's bytes in a capture. Raw ones flow through as they come; a dump is read whole. */
export async function* deviceBytes(
  dgt: Dgt | readonly Dgt[],
  source: AsyncIterable<Uint8Array>,
  name: string,
  { values, io }: Invocation,
): AsyncGenerator<Uint8Array> {
  const reader = new CaptureReader(dgt, {
    input: values.input as CaptureOptions['input'],
    onWarning: (message) => {
      warn(io, `${name}: warning: ${withFlags(message)}`);
    },
  });
  for await (const chunk of source) yield inFile(name, () => reader.write(chunk));
  yield inFile(name, () => reader.end());
}
