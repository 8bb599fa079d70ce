// What the readers of logs and of recordings share.
import type { Extension } from '../../core/index.js';

/** A terminal's size in cells. */
export interface ScreenSize {
  cols: number;
  rows: number;
}

/** The terminal's size, from the first line that util-linux's `script` writes. */
export function scriptSize(text: string): ScreenSize | undefined {
  const [, cols, rows] =
    /^Script started on .* COLUMNS="([1-9]\d{0,2})" LINES="([1-9]\d{0,2})"/.exec(text) ?? [];
  return cols && rows ? { cols: Number(cols), rows: Number(rows) } : undefined;
}

/**
 * gcc and grep send EL after each colour. When that falls just after the last column is written,
 * xterm erases the character there. This spares it, outside full-screen programs.
 */
export const KEEP_LAST_COLUMN: Extension = {
  attach: (host) => ({
    sequences: {
      'CSI K': (token, next) => {
        const erasesRight = token.type === 'csi' && !token.params[0];
        return erasesRight && host.cursor.pendingWrap && !host.modes.alternateScreen ? [] : next();
      },
    },
  }),
};
