/** The broken lines of a Tektronix 4014. */
export type LineDash = 'dotted' | 'dot-dash' | 'short-dash' | 'long-dash';

/**
 * One RFC 292 command. Coordinates are fractions of the screen, whose centre is 0, 0; y is up.
 * `dash` and `characterWidth` come from Tektronix plots; an RFC 292 stream does not carry them.
 *
 * The opcodes are 0 `null`, 1 `erase`, 2 and 3 `move`, 4 and 5 `draw`, 6 and 7 `dot` (absolute, then
 * relative), 8 and 9 `text` (9 restores the beam), 10 `end` and 11 `escape`.
 */
export type Graphics = { type: 'graphics' } & (
  | { op: 'null' | 'erase' | 'end' }
  | {
      op: 'move' | 'draw' | 'dot';
      /** Whether `x` and `y` are a step from the beam, and not a point. */
      relative: boolean;
      x: number;
      y: number;
      /** Of a `draw`. Without it the line is solid. */
      dash?: LineDash;
    }
  | {
      op: 'text';
      text: string;
      /** Whether the beam goes back to where the text began, as after the RFC's TextR. */
      restoreBeam: boolean;
      /**
       * As a fraction of the screen; 1/72 by default. Text that has it was laid out by its sender,
       * so a display does not wrap it.
       */
      characterWidth?: number;
    }
  | { op: 'escape'; device: number; bytes: Uint8Array }
);

/** One RFC 336 command: what the user of a display typed or pointed at, and with which device. */
export type GraphicsInput = { type: 'graphics-input'; device: number } & (
  { op: 'text'; text: string } | { op: 'position'; x: number; y: number }
);

/**
 * Something visible on the screen. Text is one line, placed by the middle of its left edge. A
 * character is 1/72 of the screen wide, or `characterWidth`, and twice as high.
 */
export type PictureElement =
  | { kind: 'line'; x1: number; y1: number; x2: number; y2: number; dash?: LineDash }
  | { kind: 'dot'; x: number; y: number }
  | { kind: 'text'; x: number; y: number; text: string; characterWidth?: number };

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

/** What the RFC 292 and Tektronix decoders and the display report. */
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
