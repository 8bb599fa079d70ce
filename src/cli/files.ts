import { randomUUID } from 'node:crypto';
import {
  accessSync,
  chmodSync,
  constants,
  createReadStream,
  createWriteStream,
  fstatSync,
  lstatSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { getSystemErrorMap } from 'node:util';
import { type Invocation, type Io, UsageError } from './command.js';

/** Of an input that must be read whole. */
export const MAX_HELD_BYTES = 16 << 20;

/** Restates a system error as "cannot read x.ans: no such file or directory". */
export function fileError(action: string, path: string, error: unknown): Error {
  const { errno, message } = error as NodeJS.ErrnoException;
  const reason = getSystemErrorMap().get(errno ?? 0)?.[1] ?? message;
  return new Error(`cannot ${action} ${path}: ${reason}`, { cause: error });
}

/** The chunks of a file, or of standard input for `-` or no path. */
export async function* readChunks(path: string | undefined, io: Io): AsyncGenerator<Uint8Array> {
  if (path === undefined && 'isTTY' in io.stdin && io.stdin.isTTY) {
    throw new UsageError('give a file, pipe data in, or use "-" to type it');
  }
  const isStdin = path === undefined || path === '-';
  try {
    yield* (isStdin ? io.stdin : createReadStream(path)) as AsyncIterable<Uint8Array>;
  } catch (error) {
    throw fileError('read', isStdin ? 'standard input' : path, error);
  }
}

/** A whole file, for formats that cannot be read as a stream. */
export async function readWhole(
  path: string | undefined,
  io: Io,
  maxBytes = MAX_HELD_BYTES,
): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of readChunks(path, io)) {
    length += chunk.length;
    if (length > maxBytes) throw new Error(`${path ?? 'the input'} is over ${maxBytes} bytes long`);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** Device and inode, which links and other spellings of a path share, as does its descriptor. */
export function identity(file: string | number): string | undefined {
  try {
    const options = { bigint: true } as const;
    const stats = typeof file === 'number' ? fstatSync(file, options) : statSync(file, options);
    return stats.isFile() ? `${stats.dev} ${stats.ino}` : undefined;
  } catch {
    // Reading or writing it will say what is wrong.
    return undefined;
  }
}

/** Refuses an output file that would destroy an input. */
export function checkOutput({ operands, values: { output }, io }: Invocation): void {
  const target = output && identity(output);
  const inputs = 'fd' in io.stdin ? [...operands, Number(io.stdin.fd)] : operands;
  if (target && inputs.some((file) => identity(file) === target)) {
    throw new UsageError(`cannot write ${output}: it is also the input`);
  }
}

type Piece = string | Uint8Array;

/**
 * Writes pieces as they come, to a file or to standard output. A file is opened only once the first
 * piece is ready, so a command that fails to start leaves it as it was.
 */
export async function writePieces(
  pieces: AsyncIterable<Piece> | readonly Piece[],
  path: string | undefined,
  io: Io,
): Promise<void> {
  const source = (async function* () {
    yield* pieces;
  })();
  const first = await source.next();
  async function* all(): AsyncGenerator<Piece> {
    try {
      if (!first.done) yield first.value;
      yield* source;
    } finally {
      await source.return();
    }
  }
  if (path === undefined || path === '-') return pipeline(all, io.stdout, { end: false });
  try {
    await pipeline(all, createWriteStream(path));
  } catch (error) {
    throw error instanceof Error && 'syscall' in error ? fileError('write', path, error) : error;
  }
}

/** The file that a rename may replace: not a device, a pipe or a file that we could not write. */
function replaceable(path: string): { target: string; mode?: number } | undefined {
  try {
    const exists = lstatSync(path, { throwIfNoEntry: false }) !== undefined;
    const target = exists ? realpathSync(path) : path;
    accessSync(dirname(target), constants.W_OK);
    if (!exists) return { target };
    accessSync(target, constants.W_OK);
    const stats = statSync(target);
    return stats.isFile() && !path.startsWith('/dev/') ? { target, mode: stats.mode } : undefined;
  } catch {
    // Writing to it directly will say what is wrong.
    return undefined;
  }
}

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** As {@link writePieces}, but a file gets all of the pieces or stays as it was. */
export async function writeWhole(
  pieces: AsyncIterable<Piece> | readonly Piece[],
  path: string | undefined,
  io: Io,
): Promise<void> {
  const file = path === undefined || path === '-' ? undefined : replaceable(path);
  if (!file) return writePieces(pieces, path, io);
  const draft = join(dirname(file.target), `.vtwire-${randomUUID()}`);
  const onSignal = (signal: NodeJS.Signals): void => {
    rmSync(draft, { force: true });
    process.kill(process.pid, signal);
  };
  for (const signal of SIGNALS) process.once(signal, onSignal);
  try {
    await pipeline(pieces, createWriteStream(draft, { flags: 'wx', mode: file.mode }));
    if (file.mode !== undefined) chmodSync(draft, file.mode);
    renameSync(draft, file.target);
  } catch (error) {
    rmSync(draft, { force: true });
    throw error instanceof Error && 'syscall' in error ? fileError('write', path!, error) : error;
  } finally {
    for (const signal of SIGNALS) process.off(signal, onSignal);
  }
}
