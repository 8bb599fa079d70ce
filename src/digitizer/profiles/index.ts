import { checkChoice } from '../../support/check.js';
import { parseDgt } from '../dgt/parse.js';
import type { Dgt } from '../dgt/types.js';
import type { Profile } from './compose.js';
import { MICE } from './mice.js';
import { TABLETS } from './tablets.js';

/** The names that {@link dgtProfile} knows, in alphabetical order. */
export function dgtProfileNames(): string[] {
  return [...Object.keys(TABLETS), ...Object.keys(MICE)].sort();
}

/**
 * A built-in description of a device, as a new object that the caller may change. The profiles
 * follow published protocol facts; none has been tried on hardware.
 *
 * @example
 * const decoder = new PacketDecoder(dgtProfile('summagraphics-mm'));
 */
export function dgtProfile(name: string): Dgt {
  const profiles: Record<string, Profile> = { ...TABLETS, ...MICE };
  const groups = profiles[checkChoice('name', name, dgtProfileNames())]!();
  const { setup, actions, format } = parseDgt(groups.join('\n'));
  return { setup, actions, format };
}
