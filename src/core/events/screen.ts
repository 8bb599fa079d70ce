// Places and pictures on a screen, as both embedders and extensions see them.
import type { Bytes } from '../bytes.js';

/** A cell. Rows and columns count from 1; row 0 and those below it are the scrollback. */
export interface Place {
  row: number;
  col: number;
}

/** The cells from one place to another in reading order. Both are included. */
export interface TextRange {
  from: Place;
  to: Place;
}

/** A range whose text is wanted. Either end may come first, and may lie off the screen. */
export interface TextSelection extends TextRange {
  /** Takes the same columns from each row, as a line of their own. */
  rectangle?: boolean;
  /** Keeps the spaces that were written at the end of a line. */
  spaces?: boolean;
}

/** Follows a cell through scrolling, inserted rows and characters, and reflow. */
export interface Anchor {
  /** Where the cell is now on its screen, or `undefined` once it is gone. */
  readonly position: Place | undefined;
  /** Whether the cell is neither gone nor in the scrollback. Unlike `position`, it is always quick. */
  readonly isOnScreen: boolean;
  /** Whether its row is known to be gone, or it was released. It is always quick, but after a resize it may be late to tell. A `Terminal` always gives it. */
  readonly isGone?: boolean;
  /** Anchors on the main screen outlast a visit to the alternate one, whose own go as it is left. */
  readonly screen: 'main' | 'alternate';
  /** Stops following the cell. Until then, or until its row goes, the terminal holds the anchor. */
  release(): void;
}

/** Options of an {@link Anchor}. */
export interface AnchorOptions {
  /**
   * By default an anchor holds a `character`: it moves sideways with it, and is gone once it finds
   * another in its cell. One that holds a `place` outlasts erasing and redrawing, and goes only with
   * its row. An anchor on an empty cell always holds the place.
   */
  holds?: 'character' | 'place';
}

/** Pixels, as in the DOM's `ImageData`: red, green, blue and alpha, row by row. */
export interface Bitmap {
  readonly width: number;
  readonly height: number;
  readonly data: ReturnType<typeof Uint8ClampedArray.of>;
}

/** The rectangle of a picture's pixels that fills a cell. It may reach past the picture's edge. */
export interface CellImage {
  /** Shared by all its cells, so it can key a cache of textures. Do not change it. */
  picture: Bitmap;
  x: number;
  y: number;
  width: number;
  height: number;
}

/** Neighbouring cells of a row that show neighbouring parts of a picture. `width` covers them all. */
export interface ImageRun extends CellImage {
  col: number;
  /** Columns covered. */
  cols: number;
}

/** Where a picture goes: its top left cell on the screen, and how much of it. */
export interface ImagePlacement extends Place {
  /** Rows of cells to leave out at the picture's top; the default is 0. */
  skipRows?: number;
  /** Columns of cells to leave out at its left. */
  skipCols?: number;
  /** The most rows to cover. */
  rows?: number;
  /** The most columns to cover. */
  cols?: number;
  /**
   * For `serialize`: a sequence that draws a run at the cursor, in the default modes, and leaves the
   * cursor on that row. Without it the picture is left out.
   */
  serialize?: (run: ImageRun) => string;
}

/** An image file as the host sent it, for a browser or a library to decode. */
export interface EncodedImage {
  /** In pixels, from the file's header. */
  readonly width: number;
  readonly height: number;
  readonly type: 'image/png' | 'image/jpeg' | 'image/gif';
  readonly bytes: Bytes;
}

/** A rectangle, by its top left corner and its size. */
export interface Rectangle {
  x: number;
  y: number;
  width: number;
  height: number;
}

/**
 * The part of an image that shows in one row. To paint it, stretch the whole image over `box`, and
 * keep what lies inside `clip`. Both are measured in cells of the default size, from the row's top left.
 */
export interface Placement {
  /** Shared by all its placements, so it can key a cache of textures. Do not change it. */
  image: Bitmap | EncodedImage;
  box: Rectangle;
  clip: Rectangle;
  /** Even one that lies under the cells' backgrounds shows through the default background. */
  plane: 'under-backgrounds' | 'under-text' | 'over-text';
}
