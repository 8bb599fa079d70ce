import type { Dgt, DgtAction, DgtActionGroup } from '../dgt/types.js';
import { actionLine } from '../dgt/write.js';
import { deviceError, Silence } from './error.js';
import { sleep, type Line } from './line.js';
import type { DigitizerMode } from './port.js';

/** Milliseconds in which the bytes of a `read` action must arrive. */
const READ_TIME_LIMIT = 1000;
/** Milliseconds that a device is left alone after its line is set. */
const LINE_PAUSE = 50;
/** Milliseconds for a device's greeting, or its echo of the start group, to end. */
const SETTLE_TIME = 250;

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

/**
 * Performs a group's actions in order, dropping all input just before the one at index `dropAt`.
 * A failure ends the group, and names the step.
 */
export async function runGroup(
  line: Line,
  dgt: Dgt,
  group: DgtActionGroup,
  signal?: AbortSignal,
  dropAt?: number,
): Promise<void> {
  for (const [index, action] of (dgt.actions[group] ?? []).entries()) {
    try {
      if (index === dropAt) await line.discard(LINE_PAUSE, signal);
      await perform(line, action, signal);
    } catch (cause) {
      signal?.throwIfAborted();
      const step = index + 1;
      throw deviceError(cause, `${group}, step ${step} (${actionLine(action)})`, group, step);
    }
  }
}

/** Whether the device waits to be asked for each packet. */
export function isQueried(dgt: Dgt, mode: DigitizerMode): boolean {
  return mode === 'query' && Boolean(dgt.actions.query?.length);
}

/** Runs a start group. Greetings and old packets are dropped, but nothing that it asks for. */
export async function runStartGroup(
  line: Line,
  dgt: Dgt,
  mode: DigitizerMode,
  signal: AbortSignal,
): Promise<void> {
  const group = `start${mode}` as const;
  const ops = (dgt.actions[group] ?? []).map(({ op }) => op);
  const lastSend = ops.lastIndexOf('send');
  await sleep(LINE_PAUSE, signal);
  if (lastSend >= 0 && !isQueried(dgt, mode)) {
    // Packets can follow the last command at once. A later `read` may be waiting for earlier bytes.
    return runGroup(line, dgt, group, signal, ops.includes('read', lastSend) ? -1 : lastSend);
  }
  await runGroup(line, dgt, group, signal);
  await line.discard(SETTLE_TIME, signal).catch((cause: unknown) => {
    throw deviceError(cause, `${group}, after its last step`, group);
  });
}
