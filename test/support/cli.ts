import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Readable, Writable } from 'node:stream';
import { onTestFinished } from 'vitest';
import { run } from '../../src/cli/run.js';

function collector() {
  const chunks = [];
  const stream = new Writable({
    write(chunk, _encoding, done) {
      chunks.push(chunk);
      done();
    },
  });
  return { stream, bytes: () => Buffer.concat(chunks) };
}

/** Runs the `vtwire` command in this process. `stdin` is a string, bytes or an array of chunks. */
export async function vtwire(args, { stdin = '', env = {}, isTTY = false } = {}) {
  const [out, err] = [collector(), collector()];
  const code = await run(args, {
    stdin: Readable.from(
      (Array.isArray(stdin) ? stdin : [stdin]).map((chunk) => Buffer.from(chunk)),
    ),
    stdout: Object.assign(out.stream, { isTTY }),
    stderr: err.stream,
    env,
  });
  return { code, bytes: out.bytes(), stdout: String(out.bytes()), stderr: String(err.bytes()) };
}

/** A folder that is removed when the present test ends. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'vtwire-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
