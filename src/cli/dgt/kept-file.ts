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
} from 'node:fs';
import { dirname } from 'node:path';
import type { Io } from '../command.js';
import { diskFileOf, Draft, writeAll } from '../draft.js';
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
  try {
    return diskFileOf(path) !== undefined;
  } catch (error) {
    throw fileError('write', path, error);
  }
}

/** Makes a copy under the first free name of `stem`, `stem2` and so on, and gives that name. */
export function copyToFreeName(stem: string, copyTo: (path: string) => void): string {
  for (let number = 1; ; number++) {
    const path = `${stem}${number === 1 ? '' : number}`;
    try {
      copyTo(path);
      return path;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw fileError('write', path, error);
    }
  }
}

/** Changes whenever a file does. Undefined if there is nothing in it to lose. */
export function versionOf(path: string): string | undefined {
  const stats = statSync(path, { throwIfNoEntry: false, bigint: true });
  return stats?.size ? `${stats.ino} ${stats.size} ${stats.mtimeNs}` : undefined;
}

/** An old file whose content is carried over into the new one. */
export interface CarriedFile {
  version: string;
  needsBackup: boolean;
}

/** A file that is whole after every write, and that replaces nothing unknown without a backup. */
export class KeptFile {
  readonly #path: string;
  readonly #io: Io;
  #version: string | undefined;
  #needsBackup: boolean;
  #unsaved: [head: string, tail: string] | undefined;
  #descriptor: number | undefined;
  #tail = Buffer.alloc(0);
  /** Where the tail starts. */
  #length = 0;

  constructor(path: string, io: Io, carried?: CarriedFile) {
    this.#path = path;
    this.#io = io;
    this.#version = carried?.version;
    this.#needsBackup = carried?.needsBackup ?? true;
  }

  /** Starts the file. One that is carried over is left alone until there is something to add. */
  begin(head: string, tail = ''): void {
    if (this.#version === undefined) this.save(head, tail);
    else this.#unsaved = [head, tail];
  }

  /** Replaces the content in one step, which neither a kill nor a power cut can split. */
  save(data: string | Uint8Array, tail = ''): void {
    this.#backUp();
    this.#unsaved = undefined;
    this.#tail = Buffer.from(tail);
    this.#length = Buffer.byteLength(data);
    let draft: Draft | undefined;
    try {
      draft = new Draft(diskFileOf(this.#path)!);
      draft.write(data);
      draft.write(tail);
      draft.commit();
    } catch (error) {
      throw fileError('write', this.#path, error);
    } finally {
      draft?.discard();
    }
    this.#version = versionOf(this.#path);
    this.#needsBackup = false;
  }

  /** Adds to what was begun, before its tail. With `isPrecious`, it waits for the disk. */
  append(data: string | Uint8Array, isPrecious = false): void {
    if (this.#unsaved) this.save(...this.#unsaved);
    const bytes = Buffer.concat([Buffer.from(data), this.#tail]);
    try {
      this.#descriptor ??= openSync(this.#path, constants.O_WRONLY);
      writeAll(this.#descriptor, bytes, this.#length);
      if (isPrecious) fdatasyncSync(this.#descriptor);
    } catch (error) {
      this.#restore();
      throw fileError('write', this.#path, error);
    }
    this.#length += bytes.length - this.#tail.length;
  }

  close(): void {
    if (this.#descriptor !== undefined) closeSync(this.#descriptor);
  }

  /** This also keeps what another program has saved since our last write. */
  #backUp(): void {
    const path = this.#path;
    const version = versionOf(path);
    const hasChanged = version !== this.#version;
    if (version === undefined || !(hasChanged || this.#needsBackup)) return;
    const backup = copyToFreeName(`${path}.bak`, (copy) => {
      copyFileSync(path, copy, constants.COPYFILE_EXCL);
    });
    if (hasChanged && this.#version !== undefined)
      warn(this.#io, `warning: another program has changed ${path}`);
    warn(this.#io, `kept the old ${path} as the backup ${backup}`);
  }

  /** A full disk takes part of a row. The tail still fits where it was. */
  #restore(): void {
    if (this.#descriptor === undefined) return;
    try {
      writeAll(this.#descriptor, this.#tail, this.#length);
      ftruncateSync(this.#descriptor, this.#length + this.#tail.length);
    } catch {
      // The first failure is the one to report.
    }
  }
}

/** For an option whose file is written beside the main output. */
export function checkSideFile(path: string): void {
  checkWritable(path);
  if (!isDiskFile(path)) throw new Error(`cannot write ${path}: it must name a file on a disk`);
}
