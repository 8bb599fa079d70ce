import { checkChoice } from '../../../core/index.js';
import type { Dgt, DigitizerMode } from './types.js';

export const MODES: readonly DigitizerMode[] = ['run', 'point', 'query'];

export function checkMode(mode: DigitizerMode): DigitizerMode {
  return checkChoice('mode', mode, MODES, 'invalid-option');
}

/** The modes for which a file has a start group. The first is the default. */
export function dgtModes({ actions }: Dgt): DigitizerMode[] {
  return MODES.filter((mode) => actions[`start${mode}`]);
}
