/** What reading sixel reports. */
export type SixelProblemCode =
  'invalid-sixel' | 'image-too-large' | 'too-many-images' | 'too-much-painting';
