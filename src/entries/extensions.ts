/**
 * Terminal extensions for today's programs, which an embedder chooses.
 *
 * @module extensions
 */
export { ChangeReports } from '../extensions/change-reports/index.js';
export { KittyKeyboard } from '../extensions/kitty-keyboard/index.js';
export { PromptMarks, type ShellCommand } from '../extensions/prompt-marks/index.js';
