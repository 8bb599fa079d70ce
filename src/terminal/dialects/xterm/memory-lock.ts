// HP's way to fix the top rows, which terminfo names `meml` and `memu`.
import type { Xterm } from './state.js';

/** `ESC l`: keeps the rows above the cursor from scrolling, by making its row the top margin. */
export function lockMemory({ screen }: Xterm): void {
  if (screen.y < screen.bottom) screen.top = screen.y;
}

/** `ESC m`: makes the first row the top margin. */
export function unlockMemory({ screen }: Xterm): void {
  screen.top = 0;
}
