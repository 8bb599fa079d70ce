import type { Command } from '../command.js';

export const GRAPHICS_COMMANDS: readonly Command[] = [];
