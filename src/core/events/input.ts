/** The modifier keys held, named as in DOM events. */
export interface Modifiers {
  shiftKey?: boolean;
  altKey?: boolean;
  ctrlKey?: boolean;
  metaKey?: boolean;
}

/** A key that goes down, repeats or comes up. */
export interface KeyInput extends Modifiers {
  type: 'key';
  /** The character that the key types, or its name, as in a DOM `KeyboardEvent`. */
  key: string;
  /** The key's place, as in the DOM. It tells the keypad apart, and serves layouts other than US. */
  code?: string;
  /** The default is `press`. A release sends nothing unless the host has asked for releases. */
  action?: 'press' | 'repeat' | 'release';
  capsLock?: boolean;
  /** As in xterm, Num Lock overrides the application keypad. */
  numLock?: boolean;
  /** An input method has taken the key, so it sends nothing. */
  isComposing?: boolean;
  /**
   * Whether Ctrl and Alt together stand for AltGr, as on Windows, so that the key types its
   * character. By default they do if it is a sign or an accented letter that a US keyboard does
   * not have at `code`.
   */
  altGraph?: boolean;
}

/** Text typed with no key, as by an input method. */
export interface TextInput {
  type: 'text';
  text: string;
  /** Tells it from a text token. Without this, `handle` takes it for the host's text; `input` needs none. */
  typed?: true;
}

/** The pointer's whole present state; the receiver works out what changed. */
export interface PointerInput extends Modifiers {
  type: 'pointer';
  /** Pixels from the left of the text area, counted from 0. */
  x: number;
  /** Pixels from the top of the text area, counted from 0. */
  y: number;
  /** The DOM mask: 1 left, 2 right, 4 middle, 8 fourth. */
  buttons: number;
  /** Notches turned, negative for up. Fractions add up. */
  wheel?: number;
  /** Notches turned sideways, negative for left. Fractions add up. */
  wheelX?: number;
  /**
   * The system has taken the pointer away, as when a touch becomes a scroll. A browser may then give
   * no place, so a terminal takes the pointer to be where it last was.
   */
  cancelled?: true;
}

/** Text from the clipboard. */
export interface PasteInput {
  type: 'paste';
  text: string;
}

/** The terminal gained or lost the keyboard focus. */
export interface FocusInput {
  type: 'focus';
  focused: boolean;
}

/** Something that the user did. */
export type Input = KeyInput | TextInput | PointerInput | PasteInput | FocusInput;
