import type { Command } from '../command.js';
import { SAUCE } from './sauce.js';
import { SHOW } from './show.js';
import { TOKENS } from './tokens.js';

export const SCREEN_COMMANDS: readonly Command[] = [SHOW, TOKENS, SAUCE];
