import { accessSync, constants, statSync } from 'node:fs';
import { dirname } from 'node:path';
import {
  openDigitizer,
  type Dgt,
  type DigitizerMode,
  type DigitizerOptions,
} from '../../digitizer/index.js';
import { NodeSerialPort } from '../../serial/index.js';
import { integerValue, UsageError, type Command, type Io } from '../command.js';
import { warn } from '../messages.js';
import { interruptible } from './interrupt.js';
import { loadDgt } from './load.js';
import { POINT_OPTIONS, preparePoints, type Batches } from './output.js';

const DAY = 86_400_000;

/** A failed write shows only at the next point, and by then someone has digitized it in vain. */
function checkWritable(path: string): void {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    accessSync(stats ? path : dirname(path), constants.W_OK);
    if (!stats?.isDirectory()) return;
  } catch {
    // Reported below.
  }
  throw new Error(`cannot write ${path}: it must name a file in a folder that you can write to`);
}

async function* listen(dgt: Dgt, path: string, options: DigitizerOptions, io: Io): Batches {
  try {
    const digitizer = await openDigitizer(dgt, new NodeSerialPort(path), options);
    try {
      // An empty batch starts the output, which an idle tablet would not.
      yield [];
      warn(io, `reading ${path} in ${digitizer.mode} mode; Ctrl-C stops`);
      for await (const event of digitizer) yield [event];
    } finally {
      await digitizer.close();
    }
  } catch (error) {
    if (error !== options.signal?.reason) throw error;
  }
}

export const READ_COMMAND: Command = {
  name: 'dgt read',
  operands: ['DGT'],
  summary: 'Read points from a digitizer on a serial port',
  options: {
    port: { value: 'PATH', short: 'p', help: 'the serial port, such as /dev/ttyUSB0 or COM3' },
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
    ...POINT_OPTIONS,
  },
  async run(invocation) {
    const { operands, values, io } = invocation;
    const { port } = values;
    if (!port) throw new UsageError('dgt read needs --port PATH');
    const timeout = integerValue(invocation, 'timeout', 0, DAY);
    const options = {
      mode: values.mode as DigitizerMode | undefined,
      timeout: timeout === 0 ? Infinity : timeout,
      interval: integerValue(invocation, 'interval', 0, DAY),
    };
    if (values.output !== undefined && values.output !== '-') checkWritable(values.output);
    const dgt = await loadDgt(operands[0]!, io);
    const writePoints = await preparePoints(dgt, invocation);
    await interruptible((signal) => writePoints(listen(dgt, port, { ...options, signal }, io)));
    return 0;
  },
};
