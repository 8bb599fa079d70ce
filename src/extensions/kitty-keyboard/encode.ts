import type { KeyInput } from '../../core/index.js';
import {
  isKeyName,
  isKeypad,
  Modifier,
  modifierBits,
  withoutAltGraph,
  withoutShiftedAlt,
} from '../../protocols/keys/index.js';
import { Flag } from './flags.js';
import { type KeyNumbers, numbersOf } from './numbers.js';

const enum Lock {
  Caps = 64,
  Num = 128,
}

const EVENT_TYPES = { press: '', repeat: '2', release: '3' };

/** These stay as they are, so that one can type `reset` after a program has died with flags set. */
const PLAIN_CONTROLS: Readonly<Partial<Record<string, string>>> = {
  Enter: '\r',
  Tab: '\t',
  Backspace: '\x7f',
};

const OWN_BITS: Readonly<Partial<Record<string, Modifier>>> = {
  Shift: Modifier.Shift,
  Alt: Modifier.Alt,
  Control: Modifier.Ctrl,
  Meta: Modifier.Meta,
};

/** Joins fields, without the empty ones at the end. */
function join(separator: string, ...fields: (string | number | undefined)[]): string {
  const last = fields.findLastIndex((field) => field !== undefined && field !== '');
  return fields.slice(0, last + 1).join(separator);
}

function codePoints(text: string): string {
  return Array.from(text, (character) => character.codePointAt(0)).join(':');
}

/** The text that the key types; none for a release or a chord. */
function textOf(event: KeyInput): string {
  const isChord = (modifierBits(event) & ~Modifier.Shift) !== 0;
  return isChord || event.action === 'release' || isKeyName(event.key) ? '' : event.key;
}

function modifiersField(event: KeyInput, eventType: string): string {
  const { key, action, capsLock, numLock } = event;
  // A modifier's bit is that after its press, though some systems report the state before.
  const own = action !== 'release' && isKeyName(key) ? (OWN_BITS[key] ?? 0) : 0;
  const bits = modifierBits(event) | own | (capsLock ? Lock.Caps : 0) | (numLock ? Lock.Num : 0);
  return bits || eventType ? join(':', bits + 1, eventType) : '';
}

/** What the key sends unless all keys are to be sequences, if it is one of those that are spared. */
function plainText(event: KeyInput, { isModifier }: KeyNumbers): string | undefined {
  if (isModifier) return '';
  const isBare = isKeyName(event.key) && !isKeypad(event) && modifierBits(event) === 0;
  const control = isBare ? PLAIN_CONTROLS[event.key] : undefined;
  if (control) return event.action === 'release' ? '' : control;
  return textOf(event) || undefined;
}

/**
 * Whether a press keeps the dialect's code when no flag asks to tell keys apart. Under event types,
 * as in kitty, only a bare Escape does, and the chords that ASCII has codes for.
 */
function keepsLegacyCode(event: KeyInput, flags: number): boolean {
  if (!(flags & Flag.EventTypes)) return true;
  const { key, shiftKey, altKey, ctrlKey, metaKey, capsLock, numLock } = event;
  if (metaKey || capsLock || numLock) return false;
  if (isKeyName(key)) return key === 'Escape' && modifierBits(event) === 0;
  const losesShift = shiftKey && ctrlKey && (/^[a-z]$/i.test(key) || (key === ' ' && altKey));
  return !losesShift;
}

/**
 * What a key sends under these flags: `CSI number : shifted : base ; modifiers : event ; text u`,
 * its plain text, or nothing. `undefined` leaves it to the dialect.
 */
export function encodeKey(input: KeyInput, flags: number): string | undefined {
  const tellsKeysApart = (flags & (Flag.Disambiguate | Flag.AllKeys)) !== 0;
  const meant = withoutAltGraph(withoutShiftedAlt(input));
  const event = isKeypad(meant) && !tellsKeysApart ? { ...meant, code: undefined } : meant;
  const { action = 'press' } = event;
  const numbers = numbersOf(event);
  if (!numbers) return undefined;
  if (event.isComposing || (action === 'release' && !(flags & Flag.EventTypes))) return '';
  const plain = flags & Flag.AllKeys ? undefined : plainText(event, numbers);
  if (plain !== undefined) return plain;

  const { number, final, shifted, base } = numbers;
  const eventType = flags & Flag.EventTypes ? EVENT_TYPES[action] : '';
  const alternates = flags & Flag.AlternateKeys ? join(':', shifted, base) : '';
  if (!tellsKeysApart && !eventType && !alternates && keepsLegacyCode(event, flags))
    return undefined;

  const text = flags & Flag.Text ? codePoints(textOf(event)) : '';
  const body = join(';', join(':', number, alternates), modifiersField(event, eventType), text);
  return `\x1b[${body === '1' ? '' : body}${final}`;
}

/** Text with no key, as key 0. The text field can hold no control, so those go as they are. */
export function encodeText(text: string): string {
  return text.replace(/\P{Cc}+/gu, (run) => `\x1b[0;;${codePoints(run)}u`);
}
