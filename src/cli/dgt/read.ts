import {
  type Dgt,
  type DigitizerMode,
  type DigitizerOptions,
  openDigitizer,
} from '../../devices/digitizer/index.js';
import { NodeSerialPort } from '../../devices/serial/index.js';
import { type Command, integerValue, type Invocation, UsageError } from '../command.js';
import { warn } from '../messages.js';
import { interruptible } from './interrupt.js';
import { type Batches, Job } from './job.js';
import { checkWritable, isDiskFile, KeptFile } from './kept-file.js';
import { parseLine, PORT_OPTION } from './line.js';
import { loadDgt } from './load.js';
import { checkDistinct, checkStreamMode, LAYER_OPTIONS } from './options.js';
import { keepLayer, streamLayer } from './output.js';

const DAY = 86_400_000;

async function* listen(
  dgt: Dgt,
  path: string,
  options: DigitizerOptions,
  { values, io }: Invocation,
): Batches {
  let raw: KeptFile | undefined;
  const onBytes = (bytes: Uint8Array): void => raw?.append(bytes);
  try {
    const digitizer = await openDigitizer(dgt, new NodeSerialPort(path), { ...options, onBytes });
    try {
      checkStreamMode(digitizer.mode, values);
      if (values['save-raw'] !== undefined) raw = new KeptFile(values['save-raw'], io);
      raw?.begin('');
      warn(io, `reading ${path} in ${digitizer.mode} mode; Ctrl-C stops`);
      // An empty batch starts the output, which an idle tablet would not.
      yield [];
      for await (const event of digitizer) yield [event];
    } finally {
      await digitizer.close().finally(() => raw?.close());
    }
  } catch (error) {
    if (error !== options.signal?.reason) throw error;
  }
}

export const READ_COMMAND: Command = {
  name: 'dgt read',
  operands: ['DGT'],
  summary: 'Read points or trace features with a digitizer on a serial port',
  options: {
    port: PORT_OPTION,
    line: { value: 'SETTING', help: "replaces the dgt file's, as in 19200 or 19200,8N1" },
    mode: {
      choices: ['run', 'point', 'query'],
      short: 'm',
      help: 'the default is the first of these that the device has',
    },
    timeout: {
      value: 'MS',
      help: 'fail after this long with no packet; 0 for never (default: 2000 in query mode, else 0)',
    },
    interval: { value: 'MS', help: 'the least time between queries' },
    'save-raw': { value: 'FILE', help: 'also keep the raw bytes, for dgt decode or dgt identify' },
    ...LAYER_OPTIONS,
  },
  async run(invocation) {
    const { operands, values, io } = invocation;
    const { port, output = '-' } = values;
    if (!port) throw new UsageError('dgt read needs --port PATH');
    const timeout = integerValue(invocation, 'timeout', 0, DAY);
    const options = {
      mode: values.mode as DigitizerMode | undefined,
      timeout: timeout === 0 ? Infinity : timeout,
      interval: integerValue(invocation, 'interval', 0, DAY),
    };
    const line = values.line === undefined ? {} : parseLine(values.line);
    checkDistinct(invocation);
    if (output !== '-') checkWritable(output);
    const described = await loadDgt(operands[0]!, io);
    const dgt = { ...described, setup: { ...described.setup, ...line } };
    const job = await Job.prepare(dgt, options.mode, invocation);
    await interruptible((signal) => {
      const steps = job.run(listen(dgt, port, { ...options, signal }, invocation), signal);
      return isDiskFile(output)
        ? keepLayer(job, steps, output, io)
        : streamLayer(job, steps, output, io, true);
    });
    return 0;
  },
};
