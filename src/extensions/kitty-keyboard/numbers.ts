// The numbers by which the protocol knows each key.
import type { KeyInput } from '../../core/index.js';
import { isKeyName, isKeypad, usCharacter, usCode } from '../../protocols/keys/index.js';

export interface KeyNumbers {
  number: number;
  final: string;
  /** What a character key types with Shift, while that is held. */
  shifted?: number;
  /** The US character in a character key's place. */
  base?: number;
  /** A modifier or lock key, which is reported only with all keys. */
  isModifier?: boolean;
}

/** Numbers the names in turn from `first`. */
function numbered(first: number, names: string): [string, number][] {
  return names.split(' ').map((name, i) => [name, first + i]);
}

/** By `key`, those that keep the sequence that they have in xterm. */
const XTERM_KEYS: Readonly<Record<string, [number: number, final: string]>> = {
  ArrowUp: [1, 'A'],
  ArrowDown: [1, 'B'],
  ArrowRight: [1, 'C'],
  ArrowLeft: [1, 'D'],
  Clear: [1, 'E'],
  End: [1, 'F'],
  Home: [1, 'H'],
  Insert: [2, '~'],
  Delete: [3, '~'],
  PageUp: [5, '~'],
  PageDown: [6, '~'],
  F1: [1, 'P'],
  F2: [1, 'Q'],
  // `CSI 1 ; 2 R` would be a cursor position report.
  F3: [13, '~'],
  F4: [1, 'S'],
  F5: [15, '~'],
  F6: [17, '~'],
  F7: [18, '~'],
  F8: [19, '~'],
  F9: [20, '~'],
  F10: [21, '~'],
  F11: [23, '~'],
  F12: [24, '~'],
};

const NAMED_KEYS = /* @__PURE__ */ (() =>
  new Map([
    ['Escape', 27],
    ['Enter', 13],
    ['Tab', 9],
    ['Backspace', 127],
    ...numbered(57361, 'PrintScreen Pause ContextMenu'),
    ...numbered(57376, 'F13 F14 F15 F16 F17 F18 F19 F20 F21 F22 F23 F24'),
    ...numbered(57388, 'F25 F26 F27 F28 F29 F30 F31 F32 F33 F34 F35'),
    ...numbered(57428, 'MediaPlay MediaPause MediaPlayPause MediaReverse MediaStop'),
    ...numbered(57433, 'MediaFastForward MediaRewind MediaTrackNext MediaTrackPrevious'),
    ...numbered(57437, 'MediaRecord AudioVolumeDown AudioVolumeUp AudioVolumeMute'),
  ]))();

/** By `key`; that of a right-hand key is followed by `Right`. The DOM's Meta is kitty's Super. */
const MODIFIER_KEYS = /* @__PURE__ */ (() =>
  new Map([
    ...numbered(57358, 'CapsLock ScrollLock NumLock'),
    ...numbered(57441, 'Shift Control Alt Meta Hyper'),
    ...numbered(57447, 'ShiftRight ControlRight AltRight MetaRight HyperRight'),
    ['Super', 57444],
    ['SuperRight', 57450],
    ['AltGraph', 57453],
  ]))();

/** By `key` where that is a name, as it is without Num Lock; otherwise by the end of `code`. */
const KEYPAD_KEYS = /* @__PURE__ */ (() =>
  new Map([
    ...numbered(57399, '0 1 2 3 4 5 6 7 8 9'),
    ...numbered(57409, 'Decimal Divide Multiply Subtract Add Enter Equal Comma'),
    ...numbered(57417, 'ArrowLeft ArrowRight ArrowUp ArrowDown'),
    ...numbered(57421, 'PageUp PageDown Home End Insert Delete'),
  ]))();

function codePointOf(text: string): number {
  return text.codePointAt(0)!;
}

/** What the key types without Shift. An event does not tell, so a sign is taken to be as in the US. */
function unshifted({ key, code, shiftKey }: KeyInput): string {
  if (!shiftKey || /^[\p{L}\p{M}]/u.test(key)) return key.toLowerCase();
  // A sign where the US has a letter, as on a Dvorak keyboard, has moved with its partner.
  const place = code === undefined || code.startsWith('Key') ? usCode(key) : code;
  return usCharacter(place) ?? key;
}

function characterNumbers(event: KeyInput): KeyNumbers {
  const { key, code, shiftKey, capsLock } = event;
  const number = codePointOf(unshifted(event));
  const other = (text: string | undefined): number | undefined =>
    text && codePointOf(text) !== number ? codePointOf(text) : undefined;
  // Caps Lock undoes Shift in the text, but not in the key.
  const shifted = capsLock ? key.toUpperCase() : key;
  return {
    number,
    final: 'u',
    shifted: shiftKey ? other(shifted) : undefined,
    base: other(usCharacter(code)),
  };
}

/** `undefined` for a key that the protocol does not know. */
export function numbersOf(event: KeyInput): KeyNumbers | undefined {
  const { key, code = '' } = event;
  const isNamed = isKeyName(key);
  const keypad = isKeypad(event) && KEYPAD_KEYS.get(isNamed ? key : code.slice('Numpad'.length));
  if (keypad) return { number: keypad, final: 'u' };
  if (!isNamed) return key ? characterNumbers(event) : undefined;

  const side = code.endsWith('Right') ? 'Right' : '';
  const modifier = MODIFIER_KEYS.get(key + side) ?? MODIFIER_KEYS.get(key);
  if (modifier) return { number: modifier, final: 'u', isModifier: true };
  const [number, final] = XTERM_KEYS[key] ?? [NAMED_KEYS.get(key), 'u'];
  return number === undefined ? undefined : { number, final };
}
