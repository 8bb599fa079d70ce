// The part of the extension contract that deals with images.
import type { Cell } from './events/cells.js';
import type {
  Bitmap,
  CellImage,
  EncodedImage,
  ImagePlacement,
  Place,
  Placement,
  Rectangle,
} from './events/screen.js';

/** In kitty's graphics protocol, a cell with this character shows a part of an image, and no glyph. */
export const KITTY_PLACEHOLDER = '\u{10eeee}';

/** Less than this of a cell is the noise of floating point. */
const NOISE = 1e-6;

/** How many whole cells a length in cells touches. */
export const cellsFor = (length: number): number => Math.ceil(length - NOISE);

/** Neighbouring cells of a row, and the rectangle of an image's pixels that is stretched over them. */
export interface CellStrip {
  cols: number;
  /** It may reach past the image's edge. */
  source: Rectangle;
}

/** Options of {@link ScaledImageHost.fillCells}. The place is that of the first cell, on the screen. */
export interface FillOptions extends Place, CellStrip {
  /**
   * For `serialize`: sequences that fill such cells from the cursor on, and leave the cursor on that
   * row. `pass` is a new object for each call of `serialize`, by which a file can be sent only once.
   */
  serialize?: (strip: CellStrip, pass: object) => string;
}

/** Where an image lies. Its rectangles are in cells, from the top left of the cell at `row` and `col`. */
export interface PlacementLayout extends Place {
  /** What the whole image is stretched over. */
  box: Rectangle;
  /** The part that shows. The placement covers the cells up to its bottom right corner. */
  clip: Rectangle;
}

/** Options of {@link ImageLayer.place}. The row may lie in the scrollback. */
export interface PlacementOptions extends PlacementLayout {
  /** The default is `over-text`. */
  plane?: Placement['plane'];
  /** Within a plane, a higher one lies on top. The default is 0. */
  z?: number;
  /** Decides between those of equal `z`, likewise. If it too is equal, the later lies on top. */
  order?: number;
  /** Called when the terminal removes the placement, in the middle of a step: it must not write. */
  onGone?: () => void;
}

/** An image that has been placed. */
export interface PlacementHandle {
  /** Where it is now and what the margins have left of it, or `undefined` once it is gone. */
  readonly layout: PlacementLayout | undefined;
  /** Takes it to another cell, unless it is gone. */
  move(place: Place): void;
  /** Removes it, without calling its `onGone`. */
  remove(): void;
}

/** Options of {@link ScaledImageHost.imageLayer}. */
export interface ImageLayerOptions {
  /** Called when the whole screen has been erased, in the middle of a step: it must not write. */
  onErase?: () => void;
  /** A character that stands for a part of an image, so that the image moves as text does. */
  standIn?: {
    character: string;
    /**
     * Called whenever a row is read, with each series of neighbouring cells that start with the
     * character. It returns what they show, measured from the first one's top left.
     */
    resolve: (cells: Cell[]) => Placement[];
  };
}

/**
 * Images that lie over one screen without living in its cells. They overlap, and printing, erasing
 * and inserting leave them alone. Scrolling moves them; between margins it moves only those wholly
 * inside, and cuts off what leaves. They go when the whole screen is erased, or with their last row.
 */
export interface ImageLayer {
  /** Nothing scrolls, and the cursor stays. */
  place(image: Bitmap | EncodedImage, options: PlacementOptions): PlacementHandle;
  /** Removes its placements, and ends its callbacks. */
  close(): void;
}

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
  removePictures(pictures: Iterable<Bitmap | EncodedImage>): void;
}

/** What an extension needs for images that are scaled, still encoded, or free of the cells. */
export interface ScaledImageHost {
  /** Like {@link ImageHost.placeImage} for one row, but at any scale, and for a file too. */
  fillCells(image: Bitmap | EncodedImage, options: FillOptions): void;
  /** Like {@link ImageHost.pictures}, but with the files too. */
  imagesInCells(): (Bitmap | EncodedImage)[];
  /**
   * Opens a layer on the screen on show. RIS discards the alternate screen, with its layers, and
   * removing the extension closes all that it has opened.
   *
   * @example
   * const box = { x: 0, y: 0, width: 8, height: 4 };
   * const handle = host.imageLayer().place(image, { row: 2, col: 3, box, clip: box });
   */
  imageLayer(options?: ImageLayerOptions): ImageLayer;
}
