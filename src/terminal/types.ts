import type { Color } from '../core/index.js';

/** The cursor that the user prefers, which shows until the host chooses another. */
export interface DefaultCursor {
  /** The default is `block`. */
  shape?: CursorLook['shape'];
  /** Off by default. */
  blink?: boolean;
}

/** How the cursor is drawn. */
export interface CursorLook {
  visible: boolean;
  shape: 'block' | 'underline' | 'bar';
  /** An underline or a bar is drawn heavily. */
  thick: boolean;
  blink: boolean;
}

/** The cursor's place and look. */
export interface Cursor extends CursorLook {
  row: number;
  /** Stays on the last column while a wrap is pending. */
  col: number;
  /** The next character goes to the start of the next row. */
  pendingWrap: boolean;
}

/** The colours of text in a hotspot. */
export interface HotspotColors {
  readonly fg: Color;
  readonly bg: Color;
}

/** The colours that belong to no cell. */
export interface Colors {
  /** What an absent `fg` stands for. */
  foreground: Color;
  /** What an absent `bg` stands for: the colour of the screen or page. */
  background: Color;
  cursor: Color;
  /** Behind selected text, if the host has named one (OSC 17). */
  selectionBackground?: Color;
  /** Of selected text, if the host has named one (OSC 19). */
  selectionForeground?: Color;
  /** Around a VTX page. */
  border?: Color;
  /** Of a highlighting hotspot under the pointer. */
  hotspotHover?: HotspotColors;
  /** Of a highlighting hotspot while it is pressed. */
  hotspotClick?: HotspotColors;
}

/** A rectangle on a VTX page, whose top left is that of a cell. */
export interface Region {
  row: number;
  col: number;
  /** In cells of the default size. */
  width: number;
  /** In cells of the default size. */
  height: number;
  /** The same rectangle in pixels, allowing for scaled rows. */
  box: { x: number; y: number; width: number; height: number };
}

/** A picture shown on a VTX page. */
export interface Sprite extends Region {
  id: number;
  /** The number of the definition that it was made from. */
  definition: number;
  /** Always `data:image/svg+xml;base64,` and Base64. The host wrote the SVG: show it only as an image. */
  image: string;
  /** Its place relative to the text. */
  plane: 'below' | 'above';
}

/** A clickable region of a VTX page. */
export interface Hotspot extends Region {
  /** A click sends `text` to the host, or gives a `link` event with `text` as its address. */
  action: 'send' | 'link';
  text: string;
  /** Whether it takes the hover and click colours. */
  highlight: boolean;
  state: 'idle' | 'hover' | 'pressed';
}
