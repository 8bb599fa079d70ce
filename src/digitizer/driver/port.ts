import type { SerialLineSettings } from '../dgt/types.js';

/**
 * A serial line, as the driver needs it. The driver opens and closes it, and has at most one `read`
 * waiting. A method that fails rejects with any error; the driver adds the group and the step.
 */
export interface DigitizerPort {
  /** Opens the line with these settings. */
  open(settings: SerialLineSettings): Promise<void>;
  /** Waits for bytes, which the caller may keep. Gives undefined once the line is closed or gone. */
  read(): Promise<Uint8Array | undefined>;
  /** Sends bytes. */
  write(bytes: Uint8Array): Promise<void>;
  /** Changes the rate once all that was written has left. A waiting `read` goes on waiting. */
  setBaud(baud: number): Promise<void>;
  /** Closes the line once all that was written has left, and ends a waiting `read`. */
  close(): Promise<void>;
}

/** A device streams packets in `run` mode, sends one for each press in `point`, or is asked. */
export type DigitizerMode = 'run' | 'point' | 'query';

export const MODES: readonly DigitizerMode[] = ['run', 'point', 'query'];
