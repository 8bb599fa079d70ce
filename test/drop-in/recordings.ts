// Recordings of full-screen programs. They are other people's files, so they live beside the checkout.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const FOLDER = '../shared/bench/recordings';

function readRecording(name) {
  const [header, ...events] = readFileSync(join(FOLDER, name), 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  const output = events.filter(([, kind]) => kind === 'o').map(([, , data]) => data);
  return { name, cols: header.width, rows: header.height, bytes: Buffer.from(output.join('')) };
}

export const RECORDINGS = existsSync(FOLDER) ? readdirSync(FOLDER).map(readRecording) : [];

if (!RECORDINGS.length) console.warn(`Skipping tests: no recordings in ${FOLDER}`);

/** Pieces of equal length, which end inside sequences and characters as chance has it. */
export function cut(bytes, count) {
  const size = Math.ceil(bytes.length / count);
  return Array.from({ length: count }, (_, i) => bytes.subarray(i * size, (i + 1) * size));
}
