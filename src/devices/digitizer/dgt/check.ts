import { invalid, VtwireError } from '../../../core/index.js';
import type { Dgt, DgtFormat, DgtSetup } from './types.js';

/** Catches the likely slip of passing a file's text or a profile's name for its parsed form. */
export function setupOf(dgt: Dgt): DgtSetup {
  const setup = (dgt as Partial<Dgt> | undefined)?.setup;
  if (setup) return setup;
  throw invalid('dgt', dgt, 'the result of parseDgt or dgtProfile');
}

export function formatOf(dgt: Dgt): DgtFormat {
  setupOf(dgt);
  if (dgt.format) return dgt.format;
  throw new VtwireError('invalid-dgt', 'the dgt file needs a format group to describe its packets');
}
