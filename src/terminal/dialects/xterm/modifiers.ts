// xterm's settings for keys with modifiers. Only resource 4, modifyOtherKeys, changes what keys send.
import type { Sequence } from '../../../protocols/tokenizer/index.js';
import { replyCsi } from './reply.js';
import type { Xterm } from './state.js';

export const OTHER_KEYS = 4;

/** modifyKeyboard, modifyCursorKeys, modifyFunctionKeys and modifyKeypadKeys. */
const DEFAULT_RESOURCES = [0, 2, 2, 0];

/** XTMODKEYS, `CSI > resource ; value m`: sets a resource, or without a value resets it, or without either all. */
export function setKeyModifiers(xterm: Xterm, sequence: Sequence): void {
  const { modes, state } = xterm;
  const resource = sequence.param(0, -1);
  const initial = DEFAULT_RESOURCES[resource];
  if (sequence.length === 0) {
    modes.modifyOtherKeys = 0;
    state.keyResources = undefined;
  } else if (resource === OTHER_KEYS) {
    const level = sequence.param(1);
    modes.modifyOtherKeys = level === 0 || level === 1 ? level : 2;
  } else if (initial === undefined) xterm.decline();
  else {
    const resources = state.keyResources ?? DEFAULT_RESOURCES;
    state.keyResources = resources.with(resource, sequence.param(1, initial));
  }
}

/** XTMODKEYS, `CSI > 4 n`: turns modifyOtherKeys off. */
export function disableKeyModifiers(xterm: Xterm, sequence: Sequence): void {
  if (sequence.param(0) === OTHER_KEYS) xterm.modes.modifyOtherKeys = 0;
  else xterm.decline();
}

/** XTQMODKEYS, `CSI ? resource m`: replies with the XTMODKEYS that restores a resource. */
export function reportKeyModifiers(xterm: Xterm, sequence: Sequence): void {
  const values = [...(xterm.state.keyResources ?? DEFAULT_RESOURCES), xterm.modes.modifyOtherKeys];
  if (sequence.length === 0) xterm.decline();
  for (let i = 0; i < sequence.length; i++) {
    const resource = sequence.param(i, -1);
    const value = values[resource];
    if (value === undefined) xterm.decline();
    else replyCsi(xterm, `>${resource};${value}m`);
  }
}
