/** One RFC 292 command. Coordinates are fractions of the screen, whose centre is 0, 0; y is up. */
export type Graphics = { type: 'graphics' } & (
  | { op: 'null' | 'erase' | 'end' }
  | { op: 'move' | 'draw' | 'dot'; relative: boolean; x: number; y: number }
  | { op: 'text'; text: string; restoreBeam: boolean }
  | { op: 'escape'; device: number; bytes: Uint8Array }
);

/** One RFC 336 command: what the user of a display typed or pointed at, and with which device. */
export type GraphicsInput = { type: 'graphics-input'; device: number } & (
  { op: 'text'; text: string } | { op: 'position'; x: number; y: number }
);

/**
 * Something visible, wholly on the screen. Text is one line, placed by the middle of its left edge;
 * a character is 1/72 of the screen wide and 1/36 high.
 */
export type PictureElement =
  | { kind: 'line'; x1: number; y1: number; x2: number; y2: number }
  | { kind: 'dot'; x: number; y: number }
  | { kind: 'text'; x: number; y: number; text: string };

/** What an RFC 292 display shows. */
export interface Picture {
  type: 'picture';
  /** In the order of drawing. */
  elements: readonly PictureElement[];
  /** Whether its End of Picture has arrived. */
  complete: boolean;
}

/** The events of the RFC 292 module. */
export type GraphicsEvent = Graphics | GraphicsInput | Picture;

/** What the RFC 292 decoders and display report. */
export type GraphicsProblemCode =
  | 'truncated-command'
  | 'unknown-opcode'
  | 'connection-opcode'
  | 'unpaired-erase'
  | 'unpaired-end'
  | 'outside-picture'
  | 'off-screen'
  | 'non-ascii-text'
  | 'unsupported-position'
  | 'picture-too-large';
