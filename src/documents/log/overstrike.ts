// `man` and `nroff` write for a printer: a letter, BS and the letter again is bold, and with `_` in
// place of either it is underlined.
import { Flag } from '../../style/index.js';

const SPACE = 0x20;
const UNDERSCORE = 0x5f;

/** A character, with the flags that striking over it has added. */
export interface Strike {
  code: number;
  flags: number;
}

/** What one character struck over another looks like, unless it simply replaces it. */
export function overstrike({ code: under, flags }: Strike, over: number): Strike | undefined {
  if (under === SPACE || over === SPACE) return undefined;
  if (under === over) return { code: over, flags: flags | Flag.Bold };
  if (under === UNDERSCORE) return { code: over, flags: flags | Flag.Underline };
  return over === UNDERSCORE ? { code: under, flags: flags | Flag.Underline } : undefined;
}
