// The pictures that output can hold, which a log leaves out and a screen shows.

const PICTURES: readonly (readonly [RegExp, string])[] = [
  [/\x1bP[\d;]*q/, 'a sixel picture'],
  // Not a query or a deletion, nor a further chunk or a picture that is only stored.
  [/\x1b_G(?:[^;\x1b]{0,200},)?a=[Tp]\b/, 'a kitty picture'],
  [/\x1b\]1337;(?:Multipart)?File=[^:\x07\x1b]{0,4096}?\binline=1/, 'an iTerm2 picture'],
  [/\x1bP[\d;]*p/, 'a ReGIS picture'],
  [/\x1b\[\?38h/, 'a Tektronix plot'],
];

/** A kind of picture that starts somewhere in this output, such as `a sixel picture`. */
export function pictureIn(output: string): string | undefined {
  return PICTURES.find(([start]) => start.test(output))?.[1];
}
