/** The modifier keys held, named as in DOM events. */
export interface Modifiers {
  shiftKey?: boolean;
  altKey?: boolean;
  ctrlKey?: boolean;
  metaKey?: boolean;
}

/** A key press. `key` and `code` are as in a DOM `KeyboardEvent`. */
export interface KeyInput extends Modifiers {
  type: 'key';
  key: string;
  code?: string;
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
  /** Notches turned, negative for up. */
  wheel?: number;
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
export type Input = KeyInput | PointerInput | PasteInput | FocusInput;
