// The terminal that the pad stands for.
export const SIZE = { cols: 40, rows: 16, cellWidth: 16, cellHeight: 24 };
export const WIDTH = SIZE.cols * SIZE.cellWidth;
export const HEIGHT = SIZE.rows * SIZE.cellHeight;
