// What a stream can make a screen hold. docs/limits.md lists every limit.
export const MAX_COLS = 1000;
export const MAX_ROWS = 1000;
export const MAX_SCROLLBACK = 1_000_000;
export const MAX_PAGE_ROWS = 20_000;
export const MAX_CODE_POINTS_IN_CELL = 32;
