import type { KeyInput } from '../../core/index.js';
import { isKeyName, usCharacter, withoutShiftedAlt } from '../../protocols/keys/index.js';
import type { DomKeyboardEvent } from './dom-types.js';

export type Platform = 'mac' | 'windows' | 'other';

/** Marks a key that an input method takes. Safari's Enter that ends a composition has no other sign. */
const INPUT_METHOD_KEY_CODE = 229;

/** Keys whose text, if they have any, comes in a later event. */
const UNFINISHED_KEYS = ['Dead', 'Process', 'Unidentified'];

function actionOf({ type, repeat }: DomKeyboardEvent): KeyInput['action'] {
  if (type === 'keyup') return 'release';
  return repeat ? 'repeat' : 'press';
}

/** Command belongs to the application. Option types characters, unless it is to be Alt. */
function onMac(input: KeyInput, optionIsAlt: boolean): KeyInput | undefined {
  const { key, code, shiftKey, altKey, ctrlKey, metaKey } = input;
  if (metaKey || key === 'Meta') return undefined;
  if (!altKey || (isKeyName(key) && key !== 'Dead')) return input;
  if (!optionIsAlt && !ctrlKey) return { ...input, altKey: false };
  // The event has only Option's character, such as ∫ for B, so the key is found by its place.
  const isPlain = /^[a-z\d]$/i.test(key);
  return { ...input, key: isPlain ? key : (usCharacter(code, shiftKey) ?? key), altGraph: false };
}

/** Only on Windows do Ctrl and Alt make AltGr, and there the left pair may not say so. */
function onPc(input: KeyInput, platform: Platform, isAltGraph: boolean): KeyInput {
  if (!input.ctrlKey || !input.altKey) return input;
  if (isAltGraph && !isKeyName(input.key)) return { ...input, ctrlKey: false, altKey: false };
  return platform === 'windows' ? input : { ...input, altGraph: false };
}

export function readKey(
  event: DomKeyboardEvent,
  platform: Platform,
  optionIsAlt: boolean,
): KeyInput | undefined {
  const { key, code, shiftKey, altKey, ctrlKey, metaKey } = event;
  if (!key || event.isComposing) return undefined;
  const isOn = (name: string): boolean => event.getModifierState?.(name) ?? false;
  const plain: KeyInput = {
    type: 'key',
    key,
    code,
    action: actionOf(event),
    shiftKey,
    altKey,
    ctrlKey,
    metaKey,
    capsLock: isOn('CapsLock'),
    numLock: isOn('NumLock'),
  };
  const input =
    platform === 'mac'
      ? onMac(plain, optionIsAlt)
      : onPc(withoutShiftedAlt(plain), platform, isOn('AltGraph'));
  if (!input || UNFINISHED_KEYS.includes(input.key)) return undefined;
  // A dead key that Option as Alt has made a chord carries the input method's mark too.
  const isTaken = event.keyCode === INPUT_METHOD_KEY_CODE && input.key === key;
  return isTaken ? undefined : input;
}
