// Where a job's layer goes. It is whole and valid however the events end, and a failure of their
// source is thrown after that.
import type { Io } from '../command.js';
import type { Draft } from '../draft.js';
import { writePieces } from '../files.js';
import { warn } from '../messages.js';
import type { Job, Steps } from './job.js';
import { copyToFreeName, KeptFile } from './kept-file.js';

/** With `isLive`, each feature is given at once, and so cannot be taken back. */
async function* pieces(job: Job, steps: Steps, isLive: boolean): AsyncGenerator<string> {
  let last;
  for await (const layer of steps) {
    const text = (last ? '' : layer.head) + layer.takeRows(isLive);
    if (text) yield text;
    last = layer;
  }
  if (last) yield last.takeRows(true) + last.tail;
  job.checkEnded();
}

/** To standard output, a pipe or a device. */
export function streamLayer(
  job: Job,
  steps: Steps,
  path: string,
  io: Io,
  isLive: boolean,
): Promise<void> {
  return writePieces(pieces(job, steps, isLive), path, io);
}

/** Over an old file, which stays unless the job is complete. After Ctrl-C the rest goes beside it. */
export async function replaceLayer(
  job: Job,
  steps: Steps,
  path: string,
  io: Io,
  signal: AbortSignal,
): Promise<void> {
  let isCutShort = false;
  async function* all(): AsyncGenerator<string> {
    yield* pieces(job, steps, false);
    isCutShort = signal.aborted;
    signal.throwIfAborted();
  }
  const onFailure = (draft: Draft): void => {
    if (!isCutShort || job.count === 0) return;
    const copy = copyToFreeName(`${path}.partial`, draft.copyTo.bind(draft));
    warn(io, `left ${path} as it was; what was decoded so far is in ${copy}`);
  };
  await writePieces(all(), path, io, { onFailure }).catch((error: unknown) => {
    if (error !== signal.reason) throw error;
  });
}

/** To a file that is whole after every step. */
export async function keepLayer(job: Job, steps: Steps, path: string, io: Io): Promise<void> {
  const file = new KeptFile(path, io, job.carried);
  try {
    for await (const layer of steps) layer.keepIn(file);
  } finally {
    file.close();
  }
  job.checkEnded();
}
