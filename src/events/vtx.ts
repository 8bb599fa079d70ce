/** `CSI s ; w [`: sizes the cursor's row. */
export interface VtxRowSize {
  type: 'vtx';
  op: 'row-size';
  /** Multiplies the height and the width of each cell: 0.25 to 2, in steps of 0.25. */
  scale: number;
  /** Multiplies the width again: 0.5 to 2, in steps of 0.5. */
  widthScale: number;
}

/**
 * `CSI c1 ; c2 ; s ]`: sets what lies behind the cursor's row. Gradients are named for their bands:
 * `horizontal` runs from top to bottom, and `vertical` from left to right.
 */
export type VtxRowBackground = { type: 'vtx'; op: 'row-background' } & (
  | { kind: 'none' }
  | { kind: 'solid'; from: number }
  | { kind: 'horizontal' | 'vertical'; from: number; to: number }
);

/** `ESC # 1` and `ESC # 0` start and stop a marquee; `ESC # 9` resets all of a row's attributes. */
export type VtxRowCommand = { type: 'vtx' } & (
  { op: 'marquee'; on: boolean } | { op: 'reset-row' }
);

/** `CSI n ; value ^`: sets the look of the cursor, of the page, or of hotspots that highlight. */
export type VtxPageAttribute = { type: 'vtx' } & (
  | { op: 'cursor-color' | 'border-color' | 'page-color'; color: number }
  | { op: 'cursor-size'; size: 'none' | 'thin' | 'thick' | 'block' }
  | { op: 'cursor-orientation'; orientation: 'horizontal' | 'vertical' }
  | { op: 'hover-colors' | 'click-colors'; fg: number; bg: number }
);

/**
 * `APC 0 ; n ; data ST`: stores a picture under the number `definition`. A decoder gives `base64`
 * in place of `svg` only where text would not give the same data back, as for an SVG in Latin-1.
 * The host wrote it: show it only as an image, through `spriteToDataUri`.
 */
export type VtxSpriteDefinition = { type: 'vtx'; op: 'define-sprite'; definition: number } & (
  { svg: string; base64?: undefined } | { base64: string; svg?: undefined }
);

/** `APC 0 ; n ST` and `APC 0 ST`: forget one picture, or all. Sprites on show stay. */
export type VtxDefinitionRemoval = { type: 'vtx' } & (
  { op: 'clear-definition'; definition: number } | { op: 'clear-definitions' }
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

/** `CSI 0 ; s _` and `CSI 0 ; _`: take one sprite off the page, or all. */
export type VtxSpriteRemoval = { type: 'vtx' } & (
  { op: 'remove-sprite'; id: number } | { op: 'remove-sprites' }
);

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

/** `CSI \`: removes every hotspot. */
export interface VtxHotspotRemoval {
  type: 'vtx';
  op: 'clear-hotspots';
}

/** One of VTX's own sequences, told apart by `op`. Colours are palette indexes, from 0 to 255. */
export type VtxCommand =
  | VtxRowSize
  | VtxRowBackground
  | VtxRowCommand
  | VtxPageAttribute
  | VtxSpriteDefinition
  | VtxDefinitionRemoval
  | VtxSprite
  | VtxSpriteRemoval
  | VtxHotspot
  | VtxHotspotRemoval;

/** What the VTX decoder reports, besides the tokenizer's problems. */
export type VtxProblemCode = 'invalid-vtx-command' | 'invalid-sprite';
