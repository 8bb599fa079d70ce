import type { Dgt, DgtAction, DgtActionGroup } from '../dgt/types.js';
import { actionLine } from '../dgt/write.js';
import { deviceError, Silence } from './error.js';
import { sleep, type Line } from './line.js';

/** Milliseconds in which the bytes of a `read` action must arrive. */
const READ_TIME_LIMIT = 1000;
/** Milliseconds that a device is left alone after its line is set. */
export const LINE_PAUSE = 50;

async function skipBytes(line: Line, count: number, signal?: AbortSignal): Promise<void> {
  const end = performance.now() + READ_TIME_LIMIT;
  let received = 0;
  while (received < count) {
    received += (await line.read(end - performance.now(), signal, count - received))?.length ?? 0;
    if (received < count && performance.now() >= end) {
      throw new Silence(`the device sent ${received} of ${count} bytes within 1 s`);
    }
  }
}

async function perform(line: Line, action: DgtAction, signal?: AbortSignal): Promise<void> {
  signal?.throwIfAborted();
  switch (action.op) {
    case 'send':
      return line.write(action.bytes);
    case 'read':
      return skipBytes(line, action.count, signal);
    case 'wait':
      return sleep(action.seconds * 1000, signal);
    case 'baud':
      await line.setBaud(action.baud);
      // What came while the two ends disagreed on the rate is garbage.
      await line.discard(0, signal);
      return sleep(LINE_PAUSE, signal);
  }
}

/** Performs a group's actions in order. A failure ends the group, and names the step. */
export async function runGroup(
  line: Line,
  dgt: Dgt,
  group: DgtActionGroup,
  signal?: AbortSignal,
): Promise<void> {
  for (const [index, action] of (dgt.actions[group] ?? []).entries()) {
    try {
      await perform(line, action, signal);
    } catch (cause) {
      signal?.throwIfAborted();
      const step = index + 1;
      throw deviceError(cause, `${group}, step ${step} (${actionLine(action)})`, group, step);
    }
  }
}
