import type { Command } from '../command.js';
import { CHECK_COMMAND } from './check.js';
import { DECODE_COMMAND } from './decode.js';
import { IDENTIFY_COMMAND } from './identify.js';
import { PROFILES_COMMAND } from './profiles.js';
import { READ_COMMAND } from './read.js';

export const DGT_COMMANDS: readonly Command[] = [
  CHECK_COMMAND,
  DECODE_COMMAND,
  IDENTIFY_COMMAND,
  READ_COMMAND,
  PROFILES_COMMAND,
];
