import { execFileSync } from 'node:child_process';
import {
  chmodSync,
  closeSync,
  existsSync,
  linkSync,
  lstatSync,
  mkdirSync,
  openSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { PassThrough } from 'node:stream';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { writePieces } from '../../src/cli/files.js';
import { scratchFolder } from '../support/cli.js';

const textOf = (path) => readFileSync(path, 'utf8');
const write = (pieces, path, options) => writePieces(pieces, path, {}, options);

async function* failing(...pieces) {
  yield* pieces;
  throw new Error('the source broke');
}

function oldFile(content = 'the old content') {
  const folder = scratchFolder();
  const path = join(folder, 'out');
  writeFileSync(path, content);
  return { folder, path };
}

describe('writing a file', () => {
  test('gives it every piece or leaves it as it was, and leaves nothing beside it', async () => {
    const cases = fc.record({
      old: fc.string(),
      pieces: fc.array(fc.string({ unit: 'grapheme' }), { maxLength: 4 }),
      fails: fc.boolean(),
      isListing: fc.boolean(),
      hasOtherName: fc.boolean(),
    });
    const property = fc.asyncProperty(cases, async ({ old, pieces, fails, ...how }) => {
      const { folder, path } = oldFile(old);
      const name = how.hasOtherName ? join(scratchFolder(), 'other') : path;
      if (how.hasOtherName) linkSync(path, name);
      if (fails) await expect(write(failing(...pieces), path, how)).rejects.toThrow('source broke');
      else await write(pieces, path, how);
      expect([textOf(name), readdirSync(folder)]).toEqual([fails ? old : pieces.join(''), ['out']]);
    });
    await fc.assert(property, { numRuns: 40 });
  });

  test('makes no new file by failing, unless it holds the start of a listing', async () => {
    const path = join(scratchFolder(), 'out');
    await expect(write(failing('a'), path)).rejects.toThrow('broke');
    await expect(write(failing(), path, { isListing: true })).rejects.toThrow('broke');
    expect(existsSync(path)).toBe(false);
    await expect(write(failing('a', 'b'), path, { isListing: true })).rejects.toThrow('broke');
    expect(textOf(path)).toBe('ab');
  });

  test('says why it cannot', async () => {
    const { folder } = oldFile();
    await expect(write(['a'], join(folder, 'none', 'x'))).rejects.toThrow(
      /^cannot write .*x: no such file or directory$/,
    );
    await expect(write(['a'], folder)).rejects.toThrow(`cannot write ${folder}: `);
  });
});

describe.skipIf(process.platform === 'win32')('writing a file on POSIX', () => {
  test('keeps its permissions', async () => {
    const { path } = oldFile();
    chmodSync(path, 0o664);
    await write(['new'], path);
    expect(statSync(path).mode & 0o777).toBe(0o664);
  });

  test.each(['out', 'not-yet'])('goes through a link to %s', async (target) => {
    const { folder } = oldFile();
    const link = join(folder, 'link');
    symlinkSync(target, link);
    await write(['new'], link);
    expect([lstatSync(link).isSymbolicLink(), textOf(join(folder, target))]).toEqual([true, 'new']);
  });

  test('streams into a named pipe, which stays one', async () => {
    const path = join(scratchFolder(), 'pipe');
    execFileSync('mkfifo', [path]);
    const [heard] = await Promise.all([readFile(path, 'utf8'), write(['a', 'b'], path)]);
    expect([heard, statSync(path).isFIFO()]).toEqual(['ab', true]);
  });

  test('takes /dev/stdout for standard output, and adds to a descriptor', async () => {
    const stdout = new PassThrough();
    await writePieces(['a'], '/dev/stdout', { stdout });
    expect(String(stdout.read())).toBe('a');
    const { path } = oldFile('old ');
    const descriptor = openSync(path, 'a');
    await write(['new'], `/dev/fd/${descriptor}`).finally(() => closeSync(descriptor));
    expect(textOf(path)).toBe('old new');
  });

  test.skipIf(process.getuid?.() === 0)(
    'obeys the rights of the file, not its folder',
    async () => {
      const folder = join(scratchFolder(), 'closed');
      const path = join(folder, 'out');
      mkdirSync(folder);
      writeFileSync(path, 'old', { mode: 0o444 });
      await expect(write(['new'], path)).rejects.toThrow('permission denied');
      chmodSync(path, 0o644);
      chmodSync(folder, 0o555);
      await write(['new'], path).finally(() => chmodSync(folder, 0o755));
      expect(textOf(path)).toBe('new');
    },
  );
});
