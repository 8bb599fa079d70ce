/**
 * `APC 0 ; n ; data ST`: stores a picture under the number `definition`. A decoder gives `base64`
 * in place of `svg` only where text would not give the same data back, as for an SVG in Latin-1.
 * The host wrote it: show it only as an image, through `spriteToDataUri`.
 */
export type VtxSpriteDefinition = { type: 'vtx'; op: 'define-sprite'; definition: number } & (
  { svg: string; base64?: undefined } | { base64: string; svg?: undefined }
);

/** `CSI 0 ; s ; n ; w ; h ; z _`: shows a picture with its top left at the cursor. */
export interface VtxSprite {
  type: 'vtx';
  op: 'show-sprite';
  /** A sprite on show with the same id is replaced. */
  id: number;
  /** The number of the picture. */
  definition: number;
  /** In cells of the default size, from 1 to 999. */
  width: number;
  /** In cells of the default size, from 1 to 999. */
  height: number;
  /** Its place relative to the text. */
  plane: 'below' | 'above';
}

/** `CSI t ; w ; h ; l ; code ... \`: makes a clickable region with its top left at the cursor. */
export interface VtxHotspot {
  type: 'vtx';
  op: 'hotspot';
  /** A click sends `text` to the host, or opens it as an address, whose scheme you must check. */
  action: 'send' | 'link';
  /** At most 4,092 characters. */
  text: string;
  /** In cells of the default size, from 1 to 999. */
  width: number;
  /** In cells of the default size, from 1 to 999. */
  height: number;
  /** Whether it takes the hover and click colours. */
  highlight: boolean;
}

/**
 * One of VTX's own sequences, told apart by `op`. Colours are palette indexes, from 0 to 255. The
 * commands of rows act on the cursor's.
 */
export type VtxCommand =
  | VtxSpriteDefinition
  | VtxSprite
  | VtxHotspot
  | ({ type: 'vtx' } & (
      | {
          op: 'row-size';
          /** Multiplies the height and the width of each cell: 0.25 to 2, in steps of 0.25. */
          scale: number;
          /** Multiplies the width again: 0.5 to 2, in steps of 0.5. */
          widthScale: number;
        }
      | { op: 'row-background'; kind: 'none' }
      | { op: 'row-background'; kind: 'solid'; from: number }
      | {
          op: 'row-background';
          /** Named for its bands: `horizontal` runs from top to bottom, `vertical` from left to right. */
          kind: 'horizontal' | 'vertical';
          from: number;
          to: number;
        }
      | { op: 'marquee'; on: boolean }
      | { op: 'reset-row' }
      | { op: 'cursor-color' | 'border-color' | 'page-color'; color: number }
      | { op: 'cursor-size'; size: 'none' | 'thin' | 'thick' | 'block' }
      | { op: 'cursor-orientation'; orientation: 'horizontal' | 'vertical' }
      | { op: 'hover-colors' | 'click-colors'; fg: number; bg: number }
      | { op: 'clear-definition'; definition: number }
      | { op: 'clear-definitions' }
      | { op: 'remove-sprite'; id: number }
      | { op: 'remove-sprites' }
      | { op: 'clear-hotspots' }
    ));

/** What the VTX decoder reports, besides the tokenizer's problems. */
export type VtxProblemCode = 'invalid-vtx-command' | 'invalid-sprite';
