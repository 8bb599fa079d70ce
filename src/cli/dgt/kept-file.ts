// Files that hold work which cannot be done again by running the command again.
import {
  accessSync,
  closeSync,
  constants,
  copyFileSync,
  fdatasyncSync,
  ftruncateSync,
  openSync,
  statSync,
  writeSync,
} from 'node:fs';
import { dirname } from 'node:path';
import type { Io } from '../command.js';
import { fileError } from '../files.js';
import { warn } from '../messages.js';

/** A failed write shows only at the next point, and by then someone has digitized it in vain. */
export function checkWritable(path: string): void {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    accessSync(stats ? path : dirname(path), constants.W_OK);
    if (!stats?.isDirectory()) return;
  } catch {
    // Reported below.
  }
  throw new Error(`cannot write ${path}: it must name a file in a folder that you can write to`);
}

/** Whether a path is a file on a disk, or will be, rather than a pipe or a device. */
export function isDiskFile(path: string): boolean {
  return (
    path !== '-' &&
    !path.startsWith('/dev/std') &&
    (statSync(path, { throwIfNoEntry: false })?.isFile() ?? true)
  );
}

/** Copies a file to the first free name of `x.bak`, `x.bak2` and so on. */
function backUp(path: string, io: Io): void {
  if (!statSync(path, { throwIfNoEntry: false })?.size) return;
  for (let number = 1; ; number++) {
    const backup = `${path}.bak${number === 1 ? '' : number}`;
    try {
      copyFileSync(path, backup, constants.COPYFILE_EXCL);
      warn(io, `kept the old ${path} as the backup ${backup}`);
      return;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EEXIST')
        throw fileError('make the backup', backup, error);
    }
  }
}

/** A file that is whole after every write, and that replaces no other without a backup. */
export class KeptFile {
  readonly #path: string;
  readonly #descriptor: number;
  readonly #tail: Buffer;
  /** Where the tail starts. */
  #length = 0;

  /** The file always ends in `tail`, which each write overwrites and puts back. */
  constructor(path: string, io: Io, tail = '') {
    backUp(path, io);
    this.#path = path;
    this.#tail = Buffer.from(tail);
    try {
      this.#descriptor = openSync(path, 'w');
    } catch (error) {
      throw fileError('write', path, error);
    }
  }

  /** With `isPrecious`, it waits for the disk, so that even a power cut loses nothing. */
  append(data: string | Uint8Array, isPrecious = false): void {
    const bytes = Buffer.concat([Buffer.from(data), this.#tail]);
    try {
      for (let done = 0; done < bytes.length;) {
        done += writeSync(this.#descriptor, bytes, done, bytes.length - done, this.#length + done);
      }
      if (isPrecious) fdatasyncSync(this.#descriptor);
    } catch (error) {
      this.#restore();
      throw fileError('write', this.#path, error);
    }
    this.#length += bytes.length - this.#tail.length;
  }

  close(): void {
    closeSync(this.#descriptor);
  }

  /** A full disk takes part of a row. The tail still fits where it was. */
  #restore(): void {
    try {
      writeSync(this.#descriptor, this.#tail, 0, this.#tail.length, this.#length);
      ftruncateSync(this.#descriptor, this.#length + this.#tail.length);
    } catch {
      // The first failure is the one to report.
    }
  }
}

/** Writes a whole file, keeping any old one. */
export function keepFile(path: string, data: string | Uint8Array, io: Io): void {
  const file = new KeptFile(path, io);
  try {
    file.append(data, true);
  } finally {
    file.close();
  }
}

/** For an option whose file is written beside the main output. */
export function checkSideFile(path: string): void {
  checkWritable(path);
  if (!isDiskFile(path)) throw new Error(`cannot write ${path}: it must name a file on a disk`);
}
