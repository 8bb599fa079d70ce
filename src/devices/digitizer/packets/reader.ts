import type { DigitizerPacket } from '../../../core/index.js';

/** What a reader finds, other than a packet. */
export const enum Found {
  /** The start of a packet, perhaps: more bytes will tell. */
  Incomplete = 0,
  /** No packet starts here. */
  Noise = -1,
  /** A line end between ASCII packets. */
  Separator = -2,
}

/** A compiled format. It keeps nothing from one call to the next but its last result. */
export interface PacketReader {
  /**
   * Looks for a packet at `start`, and returns its length or a {@link Found}. `isLast` says that
   * nothing follows `end` for now; `isLost`, that the byte before `start` was noise.
   */
  read(data: Uint8Array, start: number, end: number, isLast: boolean, isLost: boolean): number;
  /** The packet that `read` last found. */
  packet(): DigitizerPacket;
  /** Forgets the last place, which a packet that has none of its own would take. */
  forgetPlace?(): void;
}
