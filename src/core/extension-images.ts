// The part of the extension contract that deals with images.
import type { Bitmap, CellImage, ImagePlacement } from './events/screen.js';

/** What an extension may do with images. */
export interface ImageHost {
  /**
   * Lays a picture over cells of the screen, at the present cell size, and cuts it at the edges.
   * Nothing scrolls and the cursor stays. Text and erasing take it from a cell, and the terminal
   * lets go of it with its last one.
   */
  placeImage(picture: Bitmap, placement: ImagePlacement): void;
  /** The part of a picture that a cell of the screen shows. */
  imageAt(row: number, col: number): CellImage | undefined;
  /** The pictures that some cell still holds, from the top of the scrollback down. It reads every row. */
  pictures(): Bitmap[];
  /** Takes pictures from all their cells. It reads every row. */
  removePictures(pictures: Iterable<Bitmap>): void;
}
