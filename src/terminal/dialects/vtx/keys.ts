import type { KeyInput } from '../../../core/index.js';
import { asLatinKey, isKeystroke } from '../../../protocols/keys/index.js';

const NAMED_KEYS: Readonly<Partial<Record<string, string>>> = {
  Backspace: '\x08',
  Tab: '\t',
  Enter: '\r',
  Escape: '\x1b',
  PageUp: '\x1b[V',
  PageDown: '\x1b[U',
  End: '\x1b[K',
  Home: '\x1b[H',
  ArrowLeft: '\x1b[D',
  ArrowUp: '\x1b[A',
  ArrowRight: '\x1b[C',
  ArrowDown: '\x1b[B',
  Insert: '\x1b[@',
  Delete: '\x7f',
  F1: '\x1bOP',
  F2: '\x1bOQ',
  F3: '\x1bOR',
  F4: '\x1bOS',
  F5: '\x1bOt',
  F6: '\x1b[17~',
  F7: '\x1b[18~',
  F8: '\x1b[19~',
  F9: '\x1b[20~',
  F10: '\x1b[21~',
  F11: '\x1b[23~',
  F12: '\x1b[24~',
};

/** The draft leaves Ctrl with C, N, T, V and W to the browser. */
const CONTROL_KEYS = /^[abd-mo-sux-z[\\\]]$/i;

/** What a key sends; empty for one that the draft does not list. */
export function encodeVtxKey(event: KeyInput): string {
  if (!isKeystroke(event)) return '';
  const { key, shiftKey, ctrlKey, altKey, metaKey } = event.altKey ? event : asLatinKey(event);
  if (Object.hasOwn(NAMED_KEYS, key)) return ctrlKey || altKey || metaKey ? '' : NAMED_KEYS[key]!;
  if (metaKey || !/^.$/su.test(key)) return '';
  // Ctrl and Alt together are how Windows reports AltGr.
  if (altKey) return ctrlKey ? key : '';
  if (ctrlKey) return CONTROL_KEYS.test(key) ? String.fromCharCode(key.charCodeAt(0) & 0x1f) : '';
  return key === ' ' && shiftKey ? '\xa0' : key;
}
