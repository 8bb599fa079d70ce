// What every output needs to know of a picture, and how it says what it could not show.
import {
  type GraphicsProblemCode,
  invalid,
  type Picture,
  type PictureElement,
  type Problem,
} from '../../core/index.js';

export type LineElement = Extract<PictureElement, { kind: 'line' }>;
export type Label = Extract<PictureElement, { kind: 'text' }>;

export type Size = NonNullable<Picture['frame']>;

/** The option that all outputs of pictures share. */
export interface PictureOutputOptions {
  /** An array to which the output adds one problem for each kind of thing that it cannot show. */
  problems?: Problem[];
}

export type Report = (code: GraphicsProblemCode, message: string) => void;

/** Adds each problem to the list once, however many elements have it. */
export function reporter(problems: Problem[] = []): Report {
  if (!Array.isArray(problems)) throw invalid('problems', problems, 'an array', 'invalid-option');
  const reported = new Set<string>();
  return (code, message) => {
    if (!reported.has(message)) problems.push({ type: 'problem', code, message });
    reported.add(message);
  };
}

export function elementsOf(picture: Picture): readonly PictureElement[] {
  if (Array.isArray((picture as Partial<Picture> | undefined)?.elements)) return picture.elements;
  throw invalid('picture', picture, 'a picture from toPictures or a GraphicsDisplay');
}

/** The sides of a picture's frame in its own coordinates, so the longer one is 1. */
export function sidesOf({ frame }: Pick<Picture, 'frame'>): Size {
  if (!frame) return { width: 1, height: 1 };
  for (const side of ['width', 'height'] as const) {
    const pixels = frame[side];
    if (!(Number.isFinite(pixels) && pixels > 0)) throw invalid(`frame.${side}`, pixels, 'above 0');
  }
  const longer = Math.max(frame.width, frame.height);
  return { width: frame.width / longer, height: frame.height / longer };
}

/** Whether a picture is all that a Tektronix can show as it is: one ink, on the square screen. */
export function isPlain(picture: Picture): boolean {
  const isPlainElement = (element: PictureElement): boolean =>
    !element.style && (element.kind !== 'text' || !element.angle);
  return elementsOf(picture).every(isPlainElement) && !picture.frame;
}
