// The zlib format (RFC 1950). fflate's default entry would import Node's worker threads.
import { Inflate, zlibSync } from 'fflate/browser';
import type { Bytes } from '../../core/index.js';

const HEADER_LENGTH = 2;
const CHECKSUM_LENGTH = 4;
/** The most bytes that one can inflate to. */
const MAX_RATIO = 1032;
/** So no step goes more than 17 MB past the stated length. */
const STEP = 1 << 14;
/** A stored block, which gives nothing until it is whole, spans five steps at most. */
const MAX_IDLE_STEPS = 5;

const ADLER_MODULUS = 65521;
/** So many bytes can be summed before 31 bits overflow. */
const ADLER_BATCH = 2048;

function adler32(bytes: Uint8Array): number {
  let [low, high] = [1, 0];
  for (let at = 0; at < bytes.length; low %= ADLER_MODULUS, high %= ADLER_MODULUS) {
    for (const end = Math.min(at + ADLER_BATCH, bytes.length); at < end; at++) {
      low += bytes[at]!;
      high += low;
    }
  }
  return (high << 16) | low;
}

/** It names deflate and no dictionary, and is a multiple of 31. */
const isHeader = (header: number): boolean => (header & 0x8f20) === 0x0800 && header % 31 === 0;

export function deflate(bytes: Uint8Array): Uint8Array {
  return zlibSync(bytes);
}

/** The data, if it is sound and of exactly this length. It stops as soon as there is more. */
export function inflate(packed: Uint8Array, length: number): Bytes | undefined {
  const view = new DataView(packed.buffer, packed.byteOffset, packed.length);
  const end = packed.length - CHECKSUM_LENGTH;
  if (end <= HEADER_LENGTH || !isHeader(view.getUint16(0))) return undefined;
  // Even making room takes time, so a length that cannot be true is refused first.
  if (length > packed.length * MAX_RATIO) return undefined;
  const bytes = new Uint8Array(length);
  let [filled, idleSteps] = [0, 0];
  const inflater = new Inflate((piece) => {
    if (filled + piece.length <= length) bytes.set(piece, filled);
    filled += piece.length;
    idleSteps = piece.length ? 0 : idleSteps + 1;
  });
  try {
    for (let at = HEADER_LENGTH; at < end; at += STEP) {
      inflater.push(packed.subarray(at, Math.min(at + STEP, end)), at + STEP >= end);
      if (filled > length || idleSteps > MAX_IDLE_STEPS) return undefined;
    }
  } catch {
    return undefined;
  }
  return filled === length && adler32(bytes) === view.getInt32(end) ? bytes : undefined;
}
