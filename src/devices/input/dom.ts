import { checkChoice, type Input, invalid, optionsOf } from '../../core/index.js';
import { type Platform, readKey } from './dom-key.js';
import { readPointer, readWheel } from './dom-pointer.js';
import { readText } from './dom-text.js';
import type {
  DomClipboardEvent,
  DomElement,
  DomEvent,
  DomMouseEvent,
  DomWheelEvent,
} from './dom-types.js';

/** Options of {@link domToInput}. */
export interface DomInputOptions {
  /**
   * The element whose top left corner is that of the text. Positions are CSS pixels from there.
   * The default is the element that listens to the event.
   */
  element?: DomElement;
  /** Whose keyboard conventions apply. The default is read from `navigator`. */
  platform?: 'mac' | 'windows' | 'other';
  /** Makes a Mac's Option key Alt. By default it types characters, as most layouts need it to. */
  optionIsAlt?: boolean;
}

const PLATFORMS: readonly Platform[] = ['mac', 'windows', 'other'];

function presentPlatform(): Platform {
  const name = (globalThis as { navigator?: { platform?: string } }).navigator?.platform ?? '';
  if (/^(Mac|iP)/.test(name)) return 'mac';
  return name.startsWith('Win') ? 'windows' : 'other';
}

function readPaste({ clipboardData }: DomClipboardEvent): Input | undefined {
  const text = clipboardData?.getData('text/plain');
  return text ? { type: 'paste', text } : undefined;
}

/**
 * Turns a DOM event into input for a terminal. It reads `keydown`, `keyup`, `input`,
 * `compositionend`, `paste`, `focus`, `blur`, `wheel`, `pointercancel`, and the `down`, `up` and
 * `move` events of the pointer or the mouse.
 *
 * It returns `undefined` for an event to leave to the browser: any other, a dead key, a key that
 * an input method takes, a chord with a Mac's Command key, or a second finger. Cancel a `keydown`
 * that sends something, or its text comes again as `input`.
 *
 * @example
 * textarea.addEventListener('keydown', (event) => {
 *   const input = domToInput(event);
 *   const events = input ? terminal.input(input) : [];
 *   if (events.length > 0) event.preventDefault();
 * });
 */
export function domToInput(event: DomEvent, options?: DomInputOptions): Input | undefined {
  if (typeof (event as Partial<DomEvent> | undefined)?.type !== 'string') {
    throw invalid('event', event, 'a DOM event');
  }
  const { element, platform = presentPlatform(), optionIsAlt = false } = optionsOf(options);
  checkChoice('platform', platform, PLATFORMS, 'invalid-option');
  switch (event.type) {
    case 'keydown':
    case 'keyup':
      return readKey(event, platform, optionIsAlt);
    case 'input':
    case 'compositionend':
      return readText(event);
    case 'paste':
      return readPaste(event);
    case 'focus':
    case 'focusin':
      return { type: 'focus', focused: true };
    case 'blur':
    case 'focusout':
      return { type: 'focus', focused: false };
    case 'wheel':
      return readWheel(event as DomWheelEvent, element);
    case 'pointerdown':
    case 'pointerup':
    case 'pointermove':
    case 'pointercancel':
    case 'mousedown':
    case 'mouseup':
    case 'mousemove':
      return readPointer(event as DomMouseEvent, element);
    default:
      return undefined;
  }
}
