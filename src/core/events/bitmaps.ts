/** What reading sixel reports. */
export type SixelProblemCode =
  'invalid-sixel' | 'image-too-large' | 'too-many-images' | 'too-much-painting';

/** What kitty's and iTerm2's protocols report, besides the limits that they share with sixel. */
export type ImageProblemCode = 'invalid-image' | 'unsupported-image';
