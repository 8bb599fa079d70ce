// The DOM's types are spelled out, as Node lacks them.
import type { Modifiers } from '../../core/index.js';

/** Any DOM event. */
export interface DomEvent {
  readonly type: string;
}

/** Any DOM element. */
export interface DomElement {
  readonly offsetWidth?: number;
  readonly offsetHeight?: number;
  /** Its place in the viewport, after any CSS transform. */
  getBoundingClientRect(): { left: number; top: number; width: number; height: number };
}

export interface DomKeyboardEvent extends DomEvent, Modifiers {
  /** Absent from the events that a browser's autofill sends. */
  key?: string;
  code?: string;
  keyCode?: number;
  repeat?: boolean;
  isComposing?: boolean;
  getModifierState?(name: string): boolean;
}

export interface DomMouseEvent extends DomEvent, Modifiers {
  clientX: number;
  clientY: number;
  buttons: number;
  /** False for each finger after the first. */
  isPrimary?: boolean;
  pointerType?: string;
  currentTarget?: Partial<DomElement> | null;
}

export interface DomWheelEvent extends DomMouseEvent {
  deltaMode: number;
  deltaX: number;
  deltaY: number;
  wheelDeltaX?: number;
  wheelDeltaY?: number;
}

/** An `InputEvent` or a `CompositionEvent`. */
export interface DomTextEvent extends DomEvent {
  data?: string | null;
  inputType?: string;
  isComposing?: boolean;
}

export interface DomClipboardEvent extends DomEvent {
  clipboardData?: { getData(format: string): string } | null;
}
