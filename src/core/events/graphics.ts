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
 * How an element of a picture looks. Lengths and places are in the picture's coordinates. Whatever
 * is left out comes from the output, so an element needs no style. Many elements may share one.
 */
export interface PictureStyle {
  /** A CSS colour, which may have opacity. */
  color?: string;
  /** Whether the element has the colour of the background, and so erases what lies beneath it. */
  erases?: boolean;
  /** The element shows only inside this rectangle. */
  clip?: { left: number; right: number; bottom: number; top: number };
  /** The lines of the shape are the edges of an area, which is filled by this rule and not outlined. */
  fill?: 'nonzero' | 'evenodd';
  /** The width of a line, and the diameter of a dot. */
  lineWidth?: number;
  /** Lengths to draw and to skip, by turns. They take the place of a line's `dash`. */
  dashes?: readonly number[];
  /** How far into its dashes a line starts. */
  dashOffset?: number;
  /** The ends of lines and dashes. `round` by default. */
  lineCap?: 'butt' | 'round' | 'square';
  /** The corners between lines. `round` by default. */
  lineJoin?: 'bevel' | 'miter' | 'round';
  /** As on a canvas, the longest mitre in line widths. 10 by default. */
  miterLimit?: number;
  /** Of text. */
  bold?: boolean;
  /** Of text. */
  italic?: boolean;
}

/**
 * Something visible on the screen. Text is one line, placed by the middle of its left edge. A
 * character is 1/72 of the screen wide, or `characterWidth`, and twice as high.
 *
 * Lines that follow one another with the same `shape`, `dash` and `style` make one shape. Where one
 * starts at the end of the last, they join. A filled shape is the lines of its outlines, those of
 * its holes included, so a program that knows nothing of fills still draws the outlines.
 */
export type PictureElement =
  | {
      kind: 'line';
      x1: number;
      y1: number;
      x2: number;
      y2: number;
      dash?: LineDash;
      /** Any number, which parts this shape from a neighbour that has the same style. */
      shape?: number;
      style?: PictureStyle;
    }
  | { kind: 'dot'; x: number; y: number; style?: PictureStyle }
  | {
      kind: 'text';
      x: number;
      y: number;
      text: string;
      /** A character that takes two cells of a terminal is twice as wide. */
      characterWidth?: number;
      characterHeight?: number;
      /** Radians by which the text is turned anticlockwise about `x`, `y`. */
      angle?: number;
      /** The part that stays in place on a device whose text has another size. `left` by default. */
      align?: 'left' | 'center' | 'right';
      style?: PictureStyle;
    };

/**
 * A drawing made of lines, dots and text. Its coordinates are fractions of the longer side of its
 * frame. The centre is 0, 0, and y is up.
 */
export interface Picture {
  type: 'picture';
  /** In the order of drawing. */
  elements: readonly PictureElement[];
  /** Whether its End of Picture has arrived. */
  complete: boolean;
  /** The picture's own size in pixels. Without it, the frame is the square screen of RFC 292. */
  frame?: { width: number; height: number };
  /** The CSS colour that the picture was drawn on, if it has one of its own. */
  background?: string;
}

/** The events of the RFC 292 module. */
export type GraphicsEvent = Graphics | GraphicsInput | Picture;

/** What the decoders, the display, a `PictureContext` and the outputs of pictures report. */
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
  | 'picture-too-large'
  | 'unsupported-regis'
  | 'invalid-regis'
  | 'regis-too-large'
  | 'too-much-drawing'
  | 'unsupported-drawing'
  | 'dropped-color'
  | 'dropped-dash'
  | 'dropped-fill'
  | 'dropped-line-width'
  | 'dropped-text-style'
  | 'dropped-character';
