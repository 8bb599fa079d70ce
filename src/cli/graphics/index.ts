import type { Command } from '../command.js';
import { DUMP } from './dump.js';
import { ENCODE } from './encode.js';
import { SHOW } from './show.js';

export const GRAPHICS_COMMANDS: readonly Command[] = [SHOW, DUMP, ENCODE];
