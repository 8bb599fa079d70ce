import { formatOf } from '../dgt/check.js';
import type { Dgt } from '../dgt/types.js';
import { AsciiReader } from './ascii.js';
import { BinaryReader } from './binary.js';
import type { PacketReader } from './reader.js';

export function compileReader(dgt: Dgt): PacketReader {
  const format = formatOf(dgt);
  return format.type === 'ascii'
    ? new AsciiReader(format.pattern, dgt.setup)
    : new BinaryReader(format.bytes, dgt.setup);
}
