// After a resize, a shell goes up as many rows as its prompt had, and erases from there. Were they
// fewer by then, it would erase output. Without prompt marks, its habits tell which rows are its own.
import type { Sequence } from '../../../protocols/tokenizer/index.js';
import type { Xterm } from './state.js';

/** The id of `CSI J`. */
const ERASE_IN_DISPLAY = 0x4a;

/** The row of the main screen where a prompt of several lines may start, if that is known. */
export function promptRow({ screen, state }: Xterm): number | undefined {
  const { promptSerial } = state;
  return promptSerial === undefined ? undefined : Math.max(0, promptSerial - screen.main.topSerial);
}

export function setPromptRow({ screen, state }: Xterm, y: number | undefined): void {
  state.promptSerial = y === undefined ? undefined : screen.main.topSerial + y;
}

/** Sees each control sequence. zsh erases the rest of the screen wherever it starts to draw its prompt. */
export function watchForPrompt(xterm: Xterm, sequence: Sequence): void {
  if (sequence.id !== ERASE_IN_DISPLAY || sequence.param(0) !== 0) return;
  const { screen, modes } = xterm;
  if (screen.x === 0 && !modes.alternateScreen) setPromptRow(xterm, screen.y);
}

/** zsh sets bracketed paste after its prompt. bash and fish do so where the prompt will start. */
export function followBracketedPaste(xterm: Xterm, on: boolean): void {
  const { screen, modes } = xterm;
  if (!on) setPromptRow(xterm, undefined);
  else if (screen.x === 0 && !modes.alternateScreen) setPromptRow(xterm, screen.y);
}

/**
 * `CSI = n ; row w`, which is vtwire's own, for `serialize`: the wrapped row above gives only n columns
 * to its line, as a resize leaves a shell's; or that shell's prompt starts on this row (0: on none).
 */
export function restoreEditorRows(xterm: Xterm, sequence: Sequence): void {
  const { screen } = xterm;
  const above = screen.grid.rowAbove(screen.y);
  const row = Math.min(sequence.param(1), screen.rows);
  if (sequence.length > 1) setPromptRow(xterm, row ? row - 1 : undefined);
  else if (above?.wrapped) above.wrapAt(Math.min(sequence.param(0), screen.cols));
}
