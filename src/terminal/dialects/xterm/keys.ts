import type { KeyInput } from '../../../core/index.js';
import {
  asLatinKey,
  isKeyName,
  isKeypad,
  isKeystroke,
  Modifier,
  modifierBits,
  withReturns,
} from '../../../protocols/keys/index.js';
import { reply } from './reply.js';
import type { Xterm, XtermModes } from './state.js';

type ByKey<T> = Readonly<Partial<Record<string, T>>>;

const CURSOR_FINALS: ByKey<string> = {
  ArrowUp: 'A',
  ArrowDown: 'B',
  ArrowRight: 'C',
  ArrowLeft: 'D',
  Clear: 'E',
  End: 'F',
  Home: 'H',
};

const EDITING_NUMBERS: ByKey<number> = {
  Insert: 2,
  Delete: 3,
  PageUp: 5,
  PageDown: 6,
  Help: 28,
  ContextMenu: 29,
};

/** Of F1 to F4. */
const FUNCTION_FINALS = 'PQRS';

/** Of F5 to F20. */
const FUNCTION_NUMBERS = [15, 17, 18, 19, 20, 21, 23, 24, 25, 26, 28, 29, 31, 32, 33, 34];

/** By `code`. Digits are absent: they need Num Lock, which overrides the application keypad. */
const KEYPAD_FINALS: ByKey<string> = {
  NumpadEnter: 'M',
  NumpadEqual: 'X',
  NumpadMultiply: 'j',
  NumpadAdd: 'k',
  NumpadComma: 'l',
  NumpadSubtract: 'm',
  NumpadDivide: 'o',
};

const NAMED_CHARACTERS: ByKey<string> = { Enter: '\r', Tab: '\t', Escape: '\x1b' };

/** What Ctrl makes of the keys outside `@` to `~`, as X11 has it. */
const CONTROL_CODES: ByKey<string> = {
  ' ': '\0',
  2: '\0',
  3: '\x1b',
  4: '\x1c',
  5: '\x1d',
  6: '\x1e',
  7: '\x1f',
  8: '\x7f',
  '/': '\x1f',
  '?': '\x7f',
};

function own<T>(table: ByKey<T>, key = ''): T | undefined {
  return Object.hasOwn(table, key) ? table[key] : undefined;
}

/** The sequence of a cursor, editing, function or keypad key, if it has one. */
export function keySequence(modes: XtermModes, event: KeyInput): string | undefined {
  const { key, code, numLock } = event;
  const bits = modifierBits(event);
  const modifiers = bits ? String(bits + 1) : '';
  const functionKey = Number(/^F(\d+)$/.exec(key)?.[1] ?? 0);
  const keypad = modes.applicationKeypad && !numLock ? own(KEYPAD_FINALS, code) : undefined;
  if (keypad) return modes.vt52 ? `\x1b?${keypad}` : `\x1bO${modifiers}${keypad}`;

  const number = own(EDITING_NUMBERS, key) ?? FUNCTION_NUMBERS[functionKey - 5];
  if (number) return modifiers ? `\x1b[${number};${modifiers}~` : `\x1b[${number}~`;

  const final = own(CURSOR_FINALS, key) ?? FUNCTION_FINALS[functionKey - 1];
  if (!final) return undefined;
  if (modes.vt52) return `\x1b${final}`;
  if (modifiers) return `\x1b[1;${modifiers}${final}`;
  return functionKey || modes.applicationCursor ? `\x1bO${final}` : `\x1b[${final}`;
}

/** The character of a key before Ctrl makes a control of it; empty for one that types nothing. */
function characterOf(modes: XtermModes, { key, ctrlKey = false }: KeyInput): string {
  if (key === 'Backspace') return modes.backspaceSendsBs === ctrlKey ? '\x7f' : '\b';
  return own(NAMED_CHARACTERS, key) ?? (isKeyName(key) ? '' : key);
}

function controlCode(key: string): string | undefined {
  if (/^[@-~]$/.test(key)) return String.fromCharCode(key.charCodeAt(0) & 0x1f);
  return own(CONTROL_CODES, key);
}

/** Level 1 of modifyOtherKeys takes the chords that have no code of their own. */
function isModifiedAtLevel1({ key, shiftKey = false, ctrlKey = false }: KeyInput): boolean {
  if (key === 'Enter') return shiftKey || ctrlKey;
  if (key === 'Tab') return ctrlKey && !shiftKey;
  return ctrlKey && !isKeyName(key) && (key === '?' || controlCode(key) === undefined);
}

/** Level 2 takes nearly every chord. */
function isModifiedAtLevel2(event: KeyInput): boolean {
  const { key } = event;
  const bits = modifierBits(event);
  if (bits === Modifier.Shift) return /^([ @-~]|Enter|Escape|Backspace)$/.test(key);
  return bits === Modifier.Ctrl ? key !== 'Backspace' : bits !== 0;
}

/** `CSI 27 ; modifiers ; character ~`, if modifyOtherKeys applies to this key. */
function modifiedSequence(modes: XtermModes, event: KeyInput): string | undefined {
  const character = characterOf(modes, event);
  if (!modes.modifyOtherKeys || modes.vt52 || isKeypad(event)) return undefined;
  if (!/^.$/su.test(character)) return undefined;
  const isModified = modes.modifyOtherKeys === 1 ? isModifiedAtLevel1 : isModifiedAtLevel2;
  if (!isModified(event)) return undefined;
  return `\x1b[27;${modifierBits(event) + 1};${character.codePointAt(0)!}~`;
}

/** What a key with no sequence types. */
function keyText(modes: XtermModes, event: KeyInput): string {
  const { key, ctrlKey, altKey, metaKey } = event;
  const control = ctrlKey ? controlCode(key) : undefined;
  const text = key === 'Enter' && modes.newline ? '\r\n' : (control ?? characterOf(modes, event));
  if (!text || !(altKey || metaKey)) return text;
  if (modes.altSendsEscape || !modes.eightBitMeta) return `\x1b${text}`;
  return text.replace(/^[\0-\x7f]/, (first) => String.fromCharCode(first.charCodeAt(0) | 0x80));
}

export function sendKey(xterm: Xterm, input: KeyInput): void {
  if (!isKeystroke(input)) return;
  const { modes } = xterm;
  const event = asLatinKey(input);
  const sequence = keySequence(modes, event) ?? modifiedSequence(modes, event);
  if (sequence) reply(xterm, sequence);
  else if (event.key === 'Tab' && event.shiftKey) reply(xterm, '\x1b[Z');
  // As in xterm, modifiers change nothing that the keypad types.
  else xterm.send(keyText(modes, isKeypad(event) ? { type: 'key', key: event.key } : event));
}

export function sendText(xterm: Xterm, text: string): void {
  xterm.send(withReturns(text));
}

/** In brackets, controls but HT and CR become spaces, so that a paste cannot end its own bracket. */
export function sendPaste(xterm: Xterm, pasted: string): void {
  const text = withReturns(pasted);
  if (!xterm.modes.bracketedPaste) xterm.send(text);
  else reply(xterm, `\x1b[200~${text.replace(/(?![\t\r])\p{Cc}/gu, ' ')}\x1b[201~`);
}
