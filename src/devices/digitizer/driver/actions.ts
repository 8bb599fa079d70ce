import type { Problem } from '../../../core/index.js';
import type { Dgt, DgtAction, DgtActionGroup, DigitizerMode } from '../dgt/types.js';
import { actionLine } from '../dgt/write.js';
import { deviceError, reasonOf } from './error.js';
import { type Connection, sleep } from './connection.js';

/** Milliseconds in which the bytes of a `read` action must arrive. */
const READ_TIME_LIMIT = 1000;
/** Milliseconds that a device is left alone after its line is set. */
const LINE_PAUSE = 50;
/** Milliseconds for a device's greeting, or its echo of the start group, to end. */
const SETTLE_TIME = 250;

/** Gives up after a second, as the dgt manual prescribes, and then says what fell short. */
async function skipBytes(
  line: Connection,
  count: number,
  signal?: AbortSignal,
): Promise<string | undefined> {
  const end = performance.now() + READ_TIME_LIMIT;
  let received = 0;
  while (received < count && performance.now() < end) {
    received += (await line.read(end - performance.now(), signal, count - received))?.length ?? 0;
  }
  return received < count ? `the device sent ${received} of ${count} bytes within 1 s` : undefined;
}

/** Resolves to what fell short, if that is no reason to stop. */
async function perform(
  line: Connection,
  action: DgtAction,
  signal?: AbortSignal,
): Promise<string | undefined> {
  signal?.throwIfAborted();
  switch (action.op) {
    case 'read':
      return skipBytes(line, action.count, signal);
    case 'rts':
    case 'dtr':
      // A pseudo-terminal and some adapters have no such lines, and work all the same.
      return line.setSignal(action.op, action.on).then(() => undefined, reasonOf);
    case 'send':
      await line.write(action.bytes);
      break;
    case 'wait':
      await sleep(action.seconds * 1000, signal);
      break;
    case 'baud':
      await line.setBaud(action.baud);
      // What came while the two ends disagreed on the rate is garbage.
      await line.discard(0, signal);
      await sleep(LINE_PAUSE, signal);
  }
  return undefined;
}

/**
 * Performs a group's actions in order, dropping all input just before the one at index `dropAt`.
 * An action that falls short gives a problem. A failure of the port ends the group, and names the step.
 */
export async function runGroup(
  line: Connection,
  dgt: Dgt,
  group: DgtActionGroup,
  signal?: AbortSignal,
  dropAt?: number,
): Promise<Problem[]> {
  const problems: Problem[] = [];
  for (const [index, action] of (dgt.actions[group] ?? []).entries()) {
    const step = index + 1;
    const place = (): string => `${group}, step ${step} (${actionLine(action)})`;
    try {
      if (index === dropAt) await line.discard(LINE_PAUSE, signal);
      const shortfall = await perform(line, action, signal);
      if (shortfall === undefined) continue;
      problems.push({
        type: 'problem',
        code: 'incomplete-action',
        message: `${place()}: ${shortfall}`,
      });
    } catch (cause) {
      signal?.throwIfAborted();
      // A device that can no longer be heard may still hear that it is to stop.
      if (group === 'stop' && action.op === 'read') continue;
      throw deviceError(cause, place(), group, step);
    }
  }
  return problems;
}

/** Whether the device waits to be asked for each packet. */
export function isQueried(dgt: Dgt, mode: DigitizerMode): boolean {
  return mode === 'query' && Boolean(dgt.actions.query?.length);
}

/** Runs a start group. Greetings and old packets are dropped, but nothing that it asks for. */
export async function runStartGroup(
  line: Connection,
  dgt: Dgt,
  mode: DigitizerMode,
  signal: AbortSignal,
): Promise<Problem[]> {
  const group = `start${mode}` as const;
  const ops = (dgt.actions[group] ?? []).map(({ op }) => op);
  const lastSend = ops.lastIndexOf('send');
  await sleep(LINE_PAUSE, signal);
  if (lastSend >= 0 && !isQueried(dgt, mode)) {
    // Packets can follow the last command at once. A later `read` may be waiting for earlier bytes.
    return runGroup(
      line,
      dgt,
      group,
      signal,
      ops.includes('read', lastSend) ? undefined : lastSend,
    );
  }
  const problems = await runGroup(line, dgt, group, signal);
  await line.discard(SETTLE_TIME, signal).catch((cause: unknown) => {
    signal.throwIfAborted();
    throw deviceError(cause, `${group}, after its last step`, group);
  });
  return problems;
}
