// What the readers of the kinds of dump share.
import { type Bytes, VtwireError } from '../../../core/index.js';

/** The length of the longest dump, and of the bytes that it may stand for: 16 MiB. */
export const MAX_HEX_DUMP_BYTES = 16_777_216;

/** For advice in a message: the commands whose dumps show single bytes in order. */
export const BYTE_DUMPERS = '"od -t x1", "xxd" or "hexdump -C"';

export interface DumpLine {
  number: number;
  text: string;
}

/** Hears of a part of a capture that was left out, or of a guess. */
export type Warn = (message: string) => void;

export function fault({ number }: DumpLine, message: string): VtwireError {
  return new VtwireError('invalid-hex-dump', `line ${number}: ${message}`);
}

export class ByteList {
  bytes = new Uint8Array(256);
  length = 0;

  push(byte: number): void {
    if (this.length === this.bytes.length) {
      const larger = new Uint8Array(this.length * 2);
      larger.set(this.bytes);
      this.bytes = larger;
    }
    this.bytes[this.length++] = byte;
  }

  toBytes(): Bytes {
    return this.bytes.slice(0, this.length);
  }
}
