// Runs a job to the end. Its output is whole and valid however the events end, and a failure of
// their source is thrown after that.
import type { Problem, Sample } from '../../core/index.js';
import type { Io } from '../command.js';
import { writePieces } from '../files.js';
import type { Job } from './job.js';
import { KeptFile } from './kept-file.js';

/** Events in batches, so that a large capture is not written a line at a time. */
export type Batches = AsyncIterable<readonly (Sample | Problem)[]>;

interface Outcome {
  failure?: { error: unknown };
}

/** The head and the rows. A source that cannot start gives none, and so leaves no output. */
async function* body(job: Job, batches: Batches, outcome: Outcome): AsyncGenerator<string> {
  let hasStarted = false;
  let hasHead = false;
  try {
    for await (const events of batches) {
      if (!hasStarted) job.start();
      hasStarted = true;
      const rows = job.take(events);
      if (job.layer && !hasHead) {
        hasHead = true;
        yield job.layer.head + rows;
      } else if (rows) yield rows;
      if (job.isDone) break;
    }
  } catch (error) {
    if (!hasHead) throw error;
    outcome.failure = { error };
  }
  job.checkRegistered();
  if (hasHead) yield job.end();
}

/** To standard output, or to a file that is whole only at the end. */
export async function streamLayer(
  job: Job,
  batches: Batches,
  path: string | undefined,
  io: Io,
): Promise<void> {
  const outcome: Outcome = {};
  async function* pieces(): AsyncGenerator<string> {
    let isEmpty = true;
    for await (const piece of body(job, batches, outcome)) {
      isEmpty = false;
      yield piece;
    }
    yield (isEmpty ? job.layer!.head : '') + job.layer!.tail;
    if (outcome.failure) throw outcome.failure.error;
  }
  await writePieces(pieces(), path, io, { isListing: true });
}

/** To a file that is whole after every row. */
export async function keepLayer(job: Job, batches: Batches, path: string, io: Io): Promise<void> {
  const outcome: Outcome = {};
  let file: KeptFile | undefined;
  try {
    for await (const piece of body(job, batches, outcome)) {
      file ??= new KeptFile(path, io, job.layer!.tail);
      file.append(piece, job.isClicked);
    }
  } finally {
    file?.close();
  }
  if (outcome.failure) throw outcome.failure.error;
}
