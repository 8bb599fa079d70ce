// The pictures that output can hold, which a log leaves out and a screen shows.

export interface PictureKind {
  /** Such as `a sixel picture`. */
  name: string;
  start: RegExp;
  /** It is scaled to the screen, whose edge therefore never cuts it. */
  fitsScreen: boolean;
}

const PICTURES: readonly PictureKind[] = [
  { name: 'a sixel picture', start: /\x1bP[\d;]*q/, fitsScreen: false },
  // Not a query or a deletion, nor a further chunk or a picture that is only stored.
  { name: 'a kitty picture', start: /\x1b_G(?:[^;\x1b]{0,200},)?a=[Tp]\b/, fitsScreen: false },
  {
    name: 'an iTerm2 picture',
    start: /\x1b\]1337;(?:Multipart)?File=[^:\x07\x1b]{0,4096}?\binline=1/,
    fitsScreen: true,
  },
  { name: 'a ReGIS picture', start: /\x1bP[\d;]*p/, fitsScreen: true },
  { name: 'a Tektronix plot', start: /\x1b\[\?38h/, fitsScreen: true },
];

/** A kind of picture that starts somewhere in this output. */
export function pictureIn(output: string): PictureKind | undefined {
  return PICTURES.find(({ start }) => start.test(output));
}
