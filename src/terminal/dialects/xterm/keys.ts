import type { KeyInput } from '../../../events/index.js';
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

/** Of F5 to F20. */
const FUNCTION_NUMBERS = [15, 17, 18, 19, 20, 21, 23, 24, 25, 26, 28, 29, 31, 32, 33, 34];

/** By `code`. Digits are absent, since NumLock overrides the application keypad. */
const KEYPAD_FINALS: ByKey<string> = {
  NumpadEnter: 'M',
  NumpadEqual: 'X',
  NumpadMultiply: 'j',
  NumpadAdd: 'k',
  NumpadComma: 'l',
  NumpadSubtract: 'm',
  NumpadDivide: 'o',
};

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

/** The sequence of a key that is not a character, if it has one. */
function keySequence(modes: XtermModes, event: KeyInput): string | undefined {
  const { key, code, shiftKey, altKey, ctrlKey, metaKey } = event;
  const mask = (shiftKey ? 1 : 0) | (altKey ? 2 : 0) | (ctrlKey ? 4 : 0) | (metaKey ? 8 : 0);
  const modifiers = mask ? `;${mask + 1}` : '';
  const functionKey = Number(/^F(\d+)$/.exec(key)?.[1]);
  const final = own(CURSOR_FINALS, key) ?? 'PQRS'[functionKey - 1];
  const number = own(EDITING_NUMBERS, key) ?? FUNCTION_NUMBERS[functionKey - 5];
  const keypad = modes.applicationKeypad ? own(KEYPAD_FINALS, code) : undefined;
  if (modes.vt52 && (keypad ?? final)) return `\x1b${keypad ? `?${keypad}` : final!}`;
  if (keypad) return `\x1bO${modifiers.slice(1)}${keypad}`;
  if (number) return `\x1b[${number}${modifiers}~`;
  if (final && mask) return `\x1b[1${modifiers}${final}`;
  if (final) return `\x1b${functionKey || modes.applicationCursor ? 'O' : '['}${final}`;
  return key === 'Tab' && shiftKey ? '\x1b[Z' : undefined;
}

/** The text of a key before Alt is applied; empty for one that types nothing. */
function keyText(
  { backspaceSendsBs, newline }: XtermModes,
  { key, ctrlKey = false }: KeyInput,
): string {
  if (key === 'Enter') return newline ? '\r\n' : '\r';
  if (key === 'Tab') return '\t';
  if (key === 'Escape') return '\x1b';
  if (key === 'Backspace') return backspaceSendsBs === ctrlKey ? '\x7f' : '\b';
  // The names of keys, such as "Shift" and "Dead", are capitalised words.
  if (/^[A-Z]\w+$/.test(key)) return '';
  if (!ctrlKey) return key;
  return /^[@-~]$/.test(key)
    ? String.fromCharCode(key.charCodeAt(0) & 0x1f)
    : (own(CONTROL_CODES, key) ?? key);
}

export function sendKey(xterm: Xterm, event: KeyInput): void {
  const { modes } = xterm;
  const sequence = keySequence(modes, event);
  const text = keyText(modes, event);
  if (sequence) reply(xterm, sequence);
  else if (!text || !(event.altKey || event.metaKey)) xterm.send(text);
  else if (modes.altSendsEscape) xterm.send(`\x1b${text}`);
  else
    xterm.send(
      text.replace(/^[\0-\x7f]/, (first) => String.fromCharCode(first.charCodeAt(0) | 0x80)),
    );
}

/** Line breaks become CR. Other controls become spaces, so a paste cannot end its own bracket. */
export function sendPaste(xterm: Xterm, pasted: string): void {
  const text = pasted.replace(/\r?\n/g, '\r');
  if (!xterm.modes.bracketedPaste) xterm.send(text);
  else reply(xterm, `\x1b[200~${text.replace(/(?![\t\r])\p{Cc}/gu, ' ')}\x1b[201~`);
}
