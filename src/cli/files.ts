import { createReadStream, createWriteStream, existsSync, fstatSync, statSync } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { type Invocation, type Io, UsageError } from './command.js';
import { diskFileOf, Draft } from './draft.js';

/** Of an input that must be read whole. */
export const MAX_HELD_BYTES = 16 << 20;

/** Restates a system error as "cannot read x.ans: no such file or directory". */
export function fileError(action: string, path: string, error: unknown): Error {
  const { message } = error as Error;
  // As in "ENOENT: no such file or directory, open 'x.ans'". Deno has no `getSystemErrorMap`.
  const reason = /^E[A-Z\d]+: ([^,]+)/.exec(message)?.[1] ?? message;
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
type Pieces = AsyncIterable<Piece> | Iterable<Piece>;

export interface WriteOptions {
  /**
   * The pieces are of use even when cut short, as the lines of a listing are. A file that is not
   * there yet then grows as they come, and keeps them after a failure or Ctrl-C.
   */
  isListing?: boolean;
  /** Is given what was written before the pieces threw, if an old file stays in its place. */
  onFailure?: (draft: Draft) => void;
}

/** Opens the file only once the first piece is ready, so a command that cannot start makes none. */
async function streamTo(path: string, pieces: Pieces): Promise<void> {
  const source = (async function* () {
    yield* pieces;
  })();
  const first = await source.next();
  let failure: { error: unknown } | undefined;
  async function* all(): AsyncGenerator<Piece> {
    try {
      if (!first.done) yield first.value;
      // A failure inside the pipeline would drop the pieces that are still on their way.
      for (;;) {
        const next = await source.next().catch((error: unknown) => void (failure = { error }));
        if (!next || next.done) return;
        yield next.value;
      }
    } finally {
      await source.return();
    }
  }
  // Appending, because a descriptor such as /dev/fd/3 may stand for a file opened with `>>`.
  await pipeline(all, createWriteStream(path, { flags: 'a' }));
  if (failure) throw failure.error;
}

async function replace(file: string, pieces: Pieces, { onFailure }: WriteOptions): Promise<void> {
  const draft = new Draft(file);
  try {
    for await (const piece of pieces) draft.write(piece);
    draft.commit();
  } catch (error) {
    onFailure?.(draft);
    throw error;
  } finally {
    draft.discard();
  }
}

/**
 * Writes a command's output. Standard output, a pipe or a device gets the pieces as they come. A file
 * gets all of them or stays as it was, whether the source throws, the disk fills or Ctrl-C is pressed.
 */
export async function writePieces(
  pieces: Pieces,
  path: string | undefined,
  io: Io,
  options: WriteOptions = {},
): Promise<void> {
  if (path === undefined || path === '-' || path === '/dev/stdout')
    return pipeline(pieces, io.stdout, { end: false });
  try {
    const file = diskFileOf(path);
    if (file === undefined || (options.isListing && !existsSync(file)))
      await streamTo(path, pieces);
    else await replace(file, pieces, options);
  } catch (error) {
    throw error instanceof Error && 'syscall' in error ? fileError('write', path, error) : error;
  }
}
