/** The host rang the bell. */
export interface Bell {
  type: 'bell';
}

/** The host changed the window title. */
export interface TitleChange {
  type: 'title';
  title: string;
}

/** The host named its working directory, usually as a `file:` URL. */
export interface DirectoryChange {
  type: 'directory';
  url: string;
}

/** The host changed the size of the screen. */
export interface Resize {
  type: 'resize';
  cols: number;
  rows: number;
}

/** The host asks for text to be put on the clipboard. Whether to obey is the embedder's choice. */
export interface ClipboardWrite {
  type: 'clipboard';
  /** xterm's selection letters: `c` is the clipboard, `p` the primary selection. */
  selection: string;
  text: string;
}

/** The user clicked a link. The host chose `url`, so check its scheme before opening it. */
export interface LinkClick {
  type: 'link';
  url: string;
}

/** What a terminal tells its embedder. */
export type Notice = Bell | TitleChange | DirectoryChange | Resize | ClipboardWrite | LinkClick;

/** What a terminal reports, besides the tokenizer's problems. */
export type TerminalProblemCode =
  | 'page-full'
  | 'row-full'
  | 'cell-full'
  | 'too-many-hotspots'
  | 'too-many-sprites'
  | 'too-many-links'
  | 'too-many-repeats'
  | 'text-too-long'
  | 'invalid-sprite'
  | 'invalid-clipboard';
