// How well a format accounts for some bytes.
import type { DigitizerPacket } from '../../../core/index.js';
import type { Dgt } from '../dgt/types.js';
import { compileReader } from './compile.js';
import { Found } from './reader.js';

const COMMA = 0x2c;

export interface Survey {
  packets: DigitizerPacket[];
  /** The length of each. */
  lengths: number[];
  /** All the bytes but line ends. */
  total: number;
  /** The part of those that lie in packets: from 0 to 1. */
  share: number;
  /** Bytes that are neither in a packet nor the start of a last one. */
  noise: number;
  /** How often noise follows a packet. Further fields on an ASCII line do not count. */
  breaks: number;
}

export function survey(dgt: Dgt, bytes: Uint8Array): Survey {
  const reader = compileReader(dgt);
  const isAscii = dgt.format?.type === 'ascii';
  const result: Survey = {
    packets: [],
    lengths: [],
    total: bytes.length,
    share: 0,
    noise: 0,
    breaks: 0,
  };
  let used = 0;
  let isLost = false;
  for (let at = 0; at < bytes.length;) {
    const found = reader.read(bytes, at, bytes.length, true, isLost);
    if (found === Found.Incomplete) break;
    if (found === Found.Separator) result.total--;
    else if (found === Found.Noise) {
      if (!isLost && used > 0 && !(isAscii && bytes[at] === COMMA)) result.breaks++;
      result.noise++;
    } else {
      result.packets.push(reader.packet());
      result.lengths.push(found);
      used += found;
    }
    isLost = found === Found.Noise;
    at += Math.max(found, 1);
  }
  return { ...result, share: used === 0 ? 0 : used / result.total };
}
