import type { Command } from '../command.js';

export const SCREEN_COMMANDS: readonly Command[] = [];
