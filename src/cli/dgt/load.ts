import { existsSync } from 'node:fs';
import {
  type Dgt,
  DgtError,
  type DgtMessage,
  dgtProfile,
  dgtProfileNames,
  parseDgt,
} from '../../devices/digitizer/index.js';
import type { Io } from '../command.js';
import { readWhole } from '../files.js';
import { warn } from '../messages.js';

/** A message in the form that editors and build tools can jump to. */
export function describeMessage(
  path: string,
  { line, column, severity, message }: DgtMessage,
): string {
  return `${path}:${line}:${column}: ${severity}: ${message}`;
}

/** Reads a file by its name, with or without `.dgt`, or else takes the profile of that name. */
export async function findDgt(
  name: string,
  io: Io,
): Promise<{ path: string; dgt?: Dgt; messages: readonly DgtMessage[] }> {
  const path = name === '-' ? name : [name, `${name}.dgt`].find((file) => existsSync(file));
  if (path === undefined) {
    const profile = name.toLowerCase();
    if (dgtProfileNames().includes(profile))
      return { path: name, dgt: dgtProfile(profile), messages: [] };
    throw new Error(`${name} is neither a file nor a profile; "vtwire dgt profiles" lists those`);
  }
  try {
    const dgt = parseDgt(await readWhole(path, io));
    return { path, dgt, messages: dgt.warnings };
  } catch (error) {
    if (error instanceof DgtError) return { path, messages: error.messages };
    throw error;
  }
}

/** The device that a command is to use. Its file's messages go to standard error. */
export async function loadDgt(name: string, io: Io): Promise<Dgt> {
  const { path, dgt, messages } = await findDgt(name, io);
  for (const message of messages) warn(io, describeMessage(path, message));
  if (!dgt?.format) throw new Error(`cannot use ${path}`);
  return dgt;
}

/** A library message, with each option that it names spelled as a flag. */
export function withFlags(message: string): string {
  return message
    .replace(/\bthe (input|decimal|crs) option\b/g, '--$1')
    .replace(/register them at the tablet$/, '$& with --register');
}

/** Runs a reader, and puts the file's name before what it throws. */
export function inFile<T>(path: string, read: () => T): T {
  try {
    return read();
  } catch (cause) {
    throw new Error(`${path}: ${withFlags((cause as Error).message)}`, { cause });
  }
}
