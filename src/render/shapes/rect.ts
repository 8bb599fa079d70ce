/** Shapes are drawn on the grid of a VGA character, and stretched to the cell. */
export const GRID_WIDTH = 8;
export const GRID_HEIGHT = 16;

export type Rect = readonly [x: number, y: number, width: number, height: number];
