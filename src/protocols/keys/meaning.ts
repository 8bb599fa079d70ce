// What a key means, whichever encoding it is then given.
import type { KeyInput, Modifiers } from '../../core/index.js';
import { usCharacter } from './us-layout.js';

/** The bits that xterm and kitty share. Both send their sum plus 1. */
export const enum Modifier {
  Shift = 1,
  Alt = 2,
  Ctrl = 4,
  Meta = 8,
}

/** The names of keys, such as `Shift` and `F1`, are capitalised words; all else is typed text. */
export function isKeyName(key: string): boolean {
  return /^[A-Z]\w+$/.test(key);
}

export function isKeypad({ code }: KeyInput): boolean {
  return code?.startsWith('Numpad') ?? false;
}

/** Whether the key acts at all where releases are not reported. */
export function isKeystroke({ action, isComposing }: KeyInput): boolean {
  return action !== 'release' && !isComposing;
}

export function modifierBits({ shiftKey, altKey, ctrlKey, metaKey }: Modifiers): number {
  return (
    (shiftKey ? Modifier.Shift : 0) |
    (altKey ? Modifier.Alt : 0) |
    (ctrlKey ? Modifier.Ctrl : 0) |
    (metaKey ? Modifier.Meta : 0)
  );
}

/** Line breaks as the Enter key sends them. */
export function withReturns(text: string): string {
  return text.replace(/\r?\n/g, '\r');
}

/** Digits, plain letters and the letters of other scripts are some layout's own, not AltGr's. */
function looksLikeAltGraph(event: KeyInput): boolean {
  const { key, code, shiftKey } = event;
  if (!code || isKeypad(event) || key === usCharacter(code, shiftKey)) return false;
  if (/^[a-z\d ]/i.test(key)) return false;
  return /^[\p{Script=Latin}\p{Script=Common}]/u.test(key);
}

/** The key without Ctrl and Alt, if together they only stand for AltGr. */
export function withoutAltGraph(event: KeyInput): KeyInput {
  if (!event.ctrlKey || !event.altKey || isKeyName(event.key)) return event;
  const isAltGraph = event.altGraph ?? looksLikeAltGraph(event);
  return isAltGraph ? { ...event, ctrlKey: false, altKey: false } : event;
}

/** X11 calls the Alt key Meta while Shift is held, and the DOM's Meta is another key. */
export function withoutShiftedAlt(event: KeyInput): KeyInput {
  const { key, code, shiftKey, action } = event;
  if (key !== 'Meta' || !shiftKey || !code?.startsWith('Alt')) return event;
  return { ...event, key: 'Alt', altKey: action !== 'release', metaKey: false };
}

/**
 * The key as an encoding without layouts takes it. AltGr is no modifier, and with Ctrl a key of
 * another alphabet is the US key in its place, as in X11: Ctrl+С on a Russian keyboard is Ctrl+C.
 */
export function asLatinKey(input: KeyInput): KeyInput {
  const event = withoutAltGraph(input);
  const { key, code, ctrlKey, shiftKey } = event;
  // The letters that western layouts put in place of signs, such as ö, stay themselves.
  const lastOwn = code?.startsWith('Key') ? 0x7f : 0xff;
  if (!ctrlKey || key.charCodeAt(0) <= lastOwn) return event;
  return { ...event, key: usCharacter(code, shiftKey) ?? key };
}
