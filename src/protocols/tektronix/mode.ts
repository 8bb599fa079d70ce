// Tektronix mode in a text terminal: what the extension that draws and the locator both know.
import type { ExtensionHost, WireEvent } from '../../core/index.js';

/** DECTEK. */
export const TEKTRONIX_MODE = 38;
export const ENTER_MODE = '\x1b[?38h';

/** The page in the ten-bit units of a report. */
export const REPORTED_SIZE = { width: 1024, height: 780 } as const;

const MAX_REPORTED = 0x3ff;
const SPACE = 0x20;

/** x, then y, each as two printable characters of five bits, the high five first. */
export function spellPosition(x: number, y: number): string {
  const bits = [x, y].map((value) => Math.max(0, Math.min(value, MAX_REPORTED)));
  return String.fromCharCode(...bits.flatMap((ten) => [SPACE + (ten >> 5), SPACE + (ten & 0x1f)]));
}

/**
 * In Tektronix mode the extension that draws has all of the host's bytes. Through this it passes on
 * those that are the locator's, whichever of the two came first.
 */
export class CrosshairLink {
  /** Whether the terminal draws Tektronix plots. */
  hasPage = false;
  /** While the mode is on, what the locator holds and releases data with, in place of its host. */
  stream: Pick<ExtensionHost, 'divert' | 'resume'> | undefined;
  locator:
    | {
        /** `ESC SUB`. */
        start(): WireEvent[];
        /** XON or XOFF. */
        controlFlow(byte: number): WireEvent[];
        /** The request that is waiting, and the data behind it. */
        serialize(): Uint8Array;
      }
    | undefined;
}
