import type { SerialLineSettings } from '../dgt/types.js';

/**
 * A serial line, as the driver needs it. The driver opens and closes it, and has at most one `read`
 * waiting. A method that fails rejects with any error; the driver adds the group and the step.
 */
export interface DigitizerPort {
  /** Opens the line with these settings, and raises RTS and DTR if it has them. */
  open(settings: SerialLineSettings): Promise<void>;
  /**
   * Waits for bytes, which the caller may keep. Gives undefined once the line is closed or gone. A
   * port that can see faults of the line tells `onLineError` of each, and goes on waiting.
   */
  read(onLineError?: (error: SerialLineError) => void): Promise<Uint8Array | undefined>;
  /** Sends bytes. */
  write(bytes: Uint8Array): Promise<void>;
  /** Changes the rate once all that was written has left. A waiting `read` goes on waiting. */
  setBaud(baud: number): Promise<void>;
  /** Raises or drops a modem line, for the `rts` and `dtr` actions. */
  setSignal?(signal: 'rts' | 'dtr', on: boolean): Promise<void>;
  /** Closes the line once all that was written has left, and ends a waiting `read`. */
  close(): Promise<void>;
}

/** A fault of the line that a port noticed, and read on after. */
export type SerialLineError = 'parity' | 'framing' | 'break' | 'overrun';
