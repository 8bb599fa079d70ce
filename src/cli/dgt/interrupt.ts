import { SIGNALS } from '../draft.js';

/** What a shell reports for a command that Ctrl-C cut short. */
export const INTERRUPTED = 130;

/**
 * Runs a task with a signal that Ctrl-C aborts, so that it can finish cleanly. Repeats are taken
 * the same way, because `npx` passes on a Ctrl-C that the terminal has already delivered.
 */
export async function interruptible<T>(task: (signal: AbortSignal) => Promise<T>): Promise<T> {
  const controller = new AbortController();
  const abort = (): void => {
    controller.abort();
  };
  for (const name of SIGNALS) process.on(name, abort);
  try {
    return await task(controller.signal);
  } finally {
    for (const name of SIGNALS) process.off(name, abort);
    // A task that failed may have left a read waiting, which would keep the process alive.
    abort();
  }
}

/** The items of a source until the signal aborts, even while the source is waiting. */
export async function* until<T>(signal: AbortSignal, source: AsyncGenerator<T>): AsyncGenerator<T> {
  let giveUp: (() => void) | undefined;
  const onAbort = (): void => giveUp?.();
  signal.addEventListener('abort', onAbort);
  try {
    while (!signal.aborted) {
      const next = await new Promise<IteratorResult<T> | undefined>((resolve, reject) => {
        giveUp = () => {
          resolve(undefined);
        };
        source.next().then(resolve, reject);
      });
      if (!next || next.done) return;
      yield next.value;
    }
  } finally {
    signal.removeEventListener('abort', onAbort);
    // Not awaited: it waits behind a read that may never end.
    source.return(undefined).catch(() => undefined);
  }
}
