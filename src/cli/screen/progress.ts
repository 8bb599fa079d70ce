import { statSync } from 'node:fs';
import type { Invocation } from '../command.js';

/** Milliseconds before the first report, and between reports. */
const INTERVAL = 500;

const megabytes = (bytes: number): string => `${Math.floor(bytes / 1e6)} MB`;

function sizeOf(path: string | undefined): number | undefined {
  try {
    return path === undefined || path === '-' ? undefined : statSync(path).size;
  } catch {
    // Reading it will say what is wrong.
    return undefined;
  }
}

/** Passes chunks on, and tells a terminal that has no other output how far a long read has got. */
export async function* withProgress(
  chunks: AsyncIterable<Uint8Array>,
  { operands, values, io }: Invocation,
): AsyncGenerator<Uint8Array> {
  const isWatched = io.stderr.isTTY && (!io.stdout.isTTY || (values.output ?? '-') !== '-');
  const total = isWatched ? sizeOf(operands[0]) : undefined;
  let [read, due, hasShown] = [0, Date.now() + INTERVAL, false];
  try {
    for await (const chunk of chunks) {
      read += chunk.length;
      if (isWatched && Date.now() >= due) {
        const share = total ? ` of ${megabytes(total)}, ${Math.floor((100 * read) / total)}%` : '';
        io.stderr.write(`\rvtwire: ${megabytes(read)}${share}\x1b[K`);
        [due, hasShown] = [Date.now() + INTERVAL, true];
      }
      yield chunk;
    }
  } finally {
    if (hasShown) io.stderr.write('\r\x1b[K');
  }
}
