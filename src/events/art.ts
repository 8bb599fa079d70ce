/** What reading an art file reports. */
export type ArtProblemCode = 'invalid-sauce' | 'cr-line-endings';

/** What the art functions and the renderers throw. */
export type ArtErrorCode = 'unsupported-format' | 'art-too-large' | 'output-too-large';
