import { checkChoice } from '../../../core/index.js';
import { parseDgt } from '../dgt/parse.js';
import type { Dgt } from '../dgt/types.js';
import type { Profile } from './compose.js';
import { MICE } from './mice.js';
import { TABLETS } from './tablets.js';
import { WACOM } from './wacom.js';

const allProfiles = (): Record<string, Profile> => ({ ...TABLETS, ...WACOM, ...MICE });

/** The names that {@link dgtProfile} knows, in alphabetical order. */
export function dgtProfileNames(): string[] {
  return Object.keys(allProfiles()).sort();
}

/**
 * A built-in description of a device, as a new object that the caller may change. The profiles
 * follow published protocol facts; none has been tried on hardware.
 *
 * @example
 * const decoder = new PacketDecoder(dgtProfile('summagraphics-mm'));
 */
export function dgtProfile(name: string): Dgt {
  const groups = allProfiles()[checkChoice('name', name, dgtProfileNames())]!();
  const { setup, actions, format } = parseDgt(groups.join('\n'));
  return { setup, actions, format };
}
