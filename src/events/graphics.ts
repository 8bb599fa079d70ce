/** One RFC 292 command. Coordinates are fractions of the screen, whose centre is 0, 0. */
export type Graphics = { type: 'graphics' } & (
  | { op: 'null' | 'erase' | 'end' }
  | { op: 'move' | 'draw' | 'dot'; relative: boolean; x: number; y: number }
  | { op: 'text'; text: string; restoreBeam: boolean }
  | { op: 'escape'; device: number; bytes: Uint8Array }
);

/** The events of the RFC 292 module. */
export type GraphicsEvent = Graphics;

/** What the RFC 292 decoders report. */
export type GraphicsProblemCode = 'truncated-command';
