/** What reading an art file, a log or a recording reports. */
export type ArtProblemCode =
  | 'invalid-sauce'
  | 'cr-line-endings'
  | 'unknown-code-page'
  | 'guessed-encoding'
  | 'invalid-text'
  | 'out-of-reach'
  | 'full-screen'
  | 'picture-left-out'
  | 'invalid-asciicast'
  | 'invalid-recording'
  | 'escapes-as-text'
  | 'lines-overwritten'
  | 'program-not-shown'
  | 'scrollback-full';

/** What the art functions and the renderers throw. */
export type ArtErrorCode = 'unsupported-format' | 'art-too-large' | 'output-too-large';
