import type { Command } from '../command.js';

export const DGT_COMMANDS: readonly Command[] = [];
