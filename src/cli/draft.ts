// The next content of a file, which takes the file's place only when it is whole.
import { randomUUID } from 'node:crypto';
import {
  accessSync,
  closeSync,
  constants,
  copyFileSync,
  fchmodSync,
  fchownSync,
  fstatSync,
  fsyncSync,
  ftruncateSync,
  lstatSync,
  openSync,
  readlinkSync,
  readSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, isAbsolute, join, sep } from 'node:path';

export const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Names for a descriptor that is already open, which may lead to a file that is not ours to replace. */
const DESCRIPTOR = /^\/(dev\/(std(in|out|err)$|fd\/)|proc\/)/;
const COPY_LENGTH = 1 << 20;

/** The file on a disk that a path names or will name, past any links. A pipe or a device has none. */
export function diskFileOf(path: string): string | undefined {
  if (path === '-' || DESCRIPTOR.test(path)) return undefined;
  // This also throws for a loop of links.
  if (statSync(path, { throwIfNoEntry: false })?.isFile() === false) return undefined;
  if (/[\\/]$/.test(path)) return undefined;
  const folder = realpathSync.native(dirname(path));
  const file = join(folder, basename(path));
  if (!lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink()) return file;
  const target = readlinkSync(file);
  return diskFileOf(isAbsolute(target) ? target : folder + sep + target);
}

/** One write may take only some of the bytes. */
export function writeAll(descriptor: number, bytes: Uint8Array, position: number): void {
  for (let done = 0; done < bytes.length;) {
    done += writeSync(descriptor, bytes, done, bytes.length - done, position + done);
  }
}

function succeeds(action: () => void): boolean {
  try {
    action();
    return true;
  } catch {
    return false;
  }
}

/** Write to it, `commit` it if all went well, and `discard` it in any case. */
export class Draft {
  readonly #target: string;
  readonly #old: Stats | undefined;
  readonly #path: string;
  readonly #descriptor: number;
  #length = 0;

  /** `target` comes from {@link diskFileOf}. */
  constructor(target: string) {
    this.#target = target;
    this.#old = statSync(target, { throwIfNoEntry: false });
    // A rename would get round a file's being read-only.
    if (this.#old) accessSync(target, constants.W_OK);
    const isFolderOpen = succeeds(() => {
      accessSync(dirname(target), constants.W_OK);
    });
    const folder = this.#old && !isFolderOpen ? tmpdir() : dirname(target);
    this.#path = join(folder, `.vtwire-${randomUUID()}`);
    this.#descriptor = openSync(this.#path, 'wx+', this.#old ? 0o600 : 0o666);
    for (const signal of SIGNALS) process.prependListener(signal, this.#onSignal);
  }

  write(data: string | Uint8Array): void {
    const bytes = typeof data === 'string' ? Buffer.from(data) : data;
    writeAll(this.#descriptor, bytes, this.#length);
    this.#length += bytes.length;
  }

  /** Gives the file this content. It keeps its owner, its permissions and its other names. */
  commit(): void {
    // Or a power cut could leave the name on a file with nothing in it.
    fsyncSync(this.#descriptor);
    const old = this.#old;
    if (!old) {
      this.#rename();
      return;
    }
    const rename = (): void => {
      const { uid, gid } = fstatSync(this.#descriptor);
      if (uid !== old.uid || gid !== old.gid) fchownSync(this.#descriptor, old.uid, old.gid);
      fchmodSync(this.#descriptor, old.mode);
      this.#rename();
    };
    if (old.nlink > 1 || !succeeds(rename)) this.#copyInPlace();
  }

  /** Keeps what there is under another name, which must be free. */
  copyTo(path: string): void {
    copyFileSync(this.#path, path, constants.COPYFILE_EXCL);
  }

  discard(): void {
    for (const signal of SIGNALS) process.off(signal, this.#onSignal);
    closeSync(this.#descriptor);
    rmSync(this.#path, { force: true });
  }

  #rename(): void {
    renameSync(this.#path, this.#target);
    // The new name survives a power cut only once its folder is on the disk. Windows cannot do this.
    succeeds(() => {
      const folder = openSync(dirname(this.#target), 'r');
      try {
        fsyncSync(folder);
      } finally {
        closeSync(folder);
      }
    });
  }

  /** Where no rename will do. The file grows first, so that a full disk leaves its old bytes. */
  #copyInPlace(): void {
    const file = openSync(this.#target, constants.O_WRONLY);
    try {
      const { size } = fstatSync(file);
      try {
        this.#copy(file, size, this.#length);
      } catch (error) {
        ftruncateSync(file, size);
        throw error;
      }
      this.#copy(file, 0, Math.min(size, this.#length));
      ftruncateSync(file, this.#length);
      fsyncSync(file);
    } finally {
      closeSync(file);
    }
  }

  #copy(file: number, start: number, end: number): void {
    const buffer = Buffer.alloc(COPY_LENGTH);
    for (let at = start; at < end; at += COPY_LENGTH) {
      const length = readSync(this.#descriptor, buffer, 0, Math.min(COPY_LENGTH, end - at), at);
      writeAll(file, buffer.subarray(0, length), at);
    }
  }

  /** Dies of the signal, leaving no draft, unless the command has its own way to stop. */
  readonly #onSignal = (signal: NodeJS.Signals): void => {
    if (process.listenerCount(signal) > 1) return;
    this.discard();
    process.kill(process.pid, signal);
  };
}
