/** Pixels, as in the DOM's `ImageData`: red, green, blue and alpha, row by row. */
export interface Bitmap {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8ClampedArray;
}
