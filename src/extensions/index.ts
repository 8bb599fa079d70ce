/**
 * Terminal extensions for today's programs, which an embedder chooses.
 *
 * @module extensions
 */
export { ChangeReports } from './change-reports.js';
export { KittyKeyboard } from './kitty-keyboard/index.js';
export { PromptMarks, type ShellCommand } from './prompt-marks/index.js';
