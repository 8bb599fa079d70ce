// What the driver reads from a terminal.
import { checkInteger, checkObject, type Place } from '../../core/index.js';
import { type Changes, findText, type Terminal } from '../../entries/terminal.js';

const LINE_FEED = 0x0a;

/** Unlike `instanceof`, it knows a RegExp from a test runner's sandbox. */
export function isPattern(value: unknown): value is string | RegExp {
  return typeof value === 'string' || {}.toString.call(value) === '[object RegExp]';
}

export function describePattern(pattern: string | RegExp): string {
  return typeof pattern === 'string' ? JSON.stringify(pattern) : String(pattern);
}

/** A line may be matched without the spaces at its end, or with them, as a prompt's `$ ` needs. */
export function matchText(
  terminal: Terminal,
  pattern: string | RegExp,
  scrollback: boolean,
): string | undefined {
  const matchIn = (spaces: boolean): string | undefined => {
    const text = terminal.text({ scrollback, spaces });
    if (typeof pattern === 'string') return text.includes(pattern) ? pattern : undefined;
    // A copy, since a global pattern remembers where it last matched.
    return new RegExp(pattern).exec(text)?.[0];
  };
  return matchIn(false) ?? matchIn(true);
}

/** A cell of the screen, or the first of the topmost match there. */
export function locate(terminal: Terminal, target: Place | string | RegExp): Place | undefined {
  if (isPattern(target)) {
    const [match] = findText(terminal, target, { from: { row: 1, col: 1 }, spaces: true });
    return match?.from;
  }
  const { row, col } = checkObject('target', target);
  return {
    row: checkInteger('row', row, 1, terminal.rows),
    col: checkInteger('col', col, 1, terminal.cols),
  };
}

/** Where to cut output so that what it prints from `start` on fills at most half the stored rows. */
export function safeEnd(terminal: Terminal, data: string | Uint8Array, start: number): number {
  const { cols, rows, scrollbackRows } = terminal;
  let cells = (cols * (rows + scrollbackRows)) / 2;
  let end = start;
  for (; end < data.length && cells > 0; end++) {
    const unit = typeof data === 'string' ? data.charCodeAt(end) : data[end];
    cells -= unit === LINE_FEED ? cols : 1;
  }
  // A recording cannot hold half of a surrogate pair.
  return typeof data === 'string' && data.codePointAt(end - 1)! > 0xffff ? end + 1 : end;
}

export function hasChanged({ rows, scrolled, cursor }: Changes): boolean {
  return rows.length > 0 || scrolled !== 0 || cursor;
}

/** Under mode 2026, the program is in the middle of a frame. */
export function isMidFrame({ modes }: Terminal): boolean {
  return 'synchronizedOutput' in modes && modes.synchronizedOutput === true;
}

/** The screen for an error's message, with numbered rows. The empty ones at its end are left out. */
export function describeScreen(terminal: Terminal): string {
  const { cols, rows, cursor } = terminal;
  const lines = terminal.lines();
  const shown = lines.slice(0, Math.max(cursor.row, lines.findLastIndex(Boolean) + 1));
  const digits = String(shown.length).length;
  return [
    `The screen is ${cols} by ${rows}, with the cursor in row ${cursor.row}, column ${cursor.col}:`,
    ...shown.map((line, i) => `${String(i + 1).padStart(digits)} | ${line}`.trimEnd()),
  ].join('\n');
}
