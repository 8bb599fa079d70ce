import { invalid, type KeyInput, type Modifiers } from '../../core/index.js';
import { usCharacter, usCode } from '../../protocols/keys/index.js';

type Key = Pick<KeyInput, 'key' | 'code' | 'shiftKey'>;

const MODIFIERS = /* @__PURE__ */ new Map<string, keyof Modifiers>([
  ['shift', 'shiftKey'],
  ['ctrl', 'ctrlKey'],
  ['control', 'ctrlKey'],
  ['alt', 'altKey'],
  ['option', 'altKey'],
  ['meta', 'metaKey'],
  ['super', 'metaKey'],
  ['cmd', 'metaKey'],
]);

/** The keys whose `key` and `code` are the same word. */
const NAMES = [
  'Enter',
  'Tab',
  'Backspace',
  'Escape',
  'ArrowUp',
  'ArrowDown',
  'ArrowLeft',
  'ArrowRight',
  'Home',
  'End',
  'PageUp',
  'PageDown',
  'Insert',
  'Delete',
  'CapsLock',
  'NumLock',
  'ScrollLock',
  'PrintScreen',
  'Pause',
  'ContextMenu',
  'Help',
];

const SHORT_NAMES = /* @__PURE__ */ new Map([
  ['esc', 'escape'],
  ['return', 'enter'],
  ['up', 'arrowup'],
  ['down', 'arrowdown'],
  ['left', 'arrowleft'],
  ['right', 'arrowright'],
  ['del', 'delete'],
]);

/** The keys that are named by their `code`, with their `key`. */
const CODES = [
  ['Space', ' '],
  ['NumpadEnter', 'Enter'],
  ['NumpadAdd', '+'],
  ['NumpadSubtract', '-'],
  ['NumpadMultiply', '*'],
  ['NumpadDivide', '/'],
  ['NumpadDecimal', '.'],
  ['NumpadEqual', '='],
] as const;

function namedKey(written: string): Key | undefined {
  const name = SHORT_NAMES.get(written.toLowerCase()) ?? written.toLowerCase();
  const digit = /^numpad(\d)$/.exec(name)?.[1];
  if (digit) return { key: digit, code: `Numpad${digit}` };
  const isFunctionKey = /^f([1-9]|[12]\d|3[0-5])$/.test(name);
  const word = isFunctionKey ? name.toUpperCase() : NAMES.find((key) => key.toLowerCase() === name);
  if (word) return { key: word, code: word };
  const entry = CODES.find(([code]) => code.toLowerCase() === name);
  return entry && { key: entry[1], code: entry[0] };
}

function characterKey(written: string, held: Modifiers): Key {
  // In a chord a letter is only the key's label: Ctrl+C has no Shift.
  const isChord = Object.keys(held).length > 0;
  const character = isChord ? written.toLowerCase() : written;
  const code = usCode(character);
  if (!code) return { key: held.shiftKey ? written.toUpperCase() : character };
  if (!held.shiftKey && character === usCharacter(code)) return { key: character, code };
  return { key: usCharacter(code, true)!, code, shiftKey: true };
}

/**
 * Turns the name of a key into its press on a US keyboard.
 *
 * @param name Any of `Shift+`, `Ctrl+`, `Alt+` and `Meta+`, and then a character, a DOM name such
 *   as `Enter`, `ArrowUp` or `F5`, `Space`, a keypad code such as `Numpad1`, or one of `Esc`,
 *   `Return`, `Del`, `Up`, `Down`, `Left` and `Right`. Case counts only in a letter on its own.
 * @throws `invalid-argument` for an unknown key or modifier.
 * @example
 * terminal.input(parseKey('Ctrl+C'));
 * terminal.input({ ...parseKey('Shift+Enter'), action: 'release' });
 */
export function parseKey(name: string): KeyInput {
  if (typeof name !== 'string') throw invalid('name', name, 'a string such as "Ctrl+C"');
  // A plus that ends the name is the key.
  const parts = name.split(/\+(?!$)/);
  const last = parts.pop()!;
  const held: Modifiers = {};
  for (const part of parts) {
    const modifier = MODIFIERS.get(part.toLowerCase());
    if (!modifier) throw invalid('a modifier', part, 'Shift, Ctrl, Alt or Meta');
    held[modifier] = true;
  }
  const key = /^\P{Cc}$/u.test(last) ? characterKey(last, held) : namedKey(last);
  if (!key) throw invalid('a key', last, 'one character, or a name such as Enter, ArrowUp or F5');
  return { type: 'key', ...key, ...held };
}
