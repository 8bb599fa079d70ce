// The numbers and spellings that the terminal's side and the host's side share.
import { latin1Bytes, type LocatorButton, type Send } from '../../core/index.js';

/** The first parameter of DECLRP. Button n, from 0, goes down as `2 + 2n` and up as `3 + 2n`. */
export const enum EventCode {
  Unavailable = 0,
  Request = 1,
  FirstButton = 2,
  Outside = 10,
}

export const enum Byte {
  Enquiry = 0x05,
  Xon = 0x11,
  Xoff = 0x13,
  Escape = 0x1b,
  Csi = 0x9b,
}

export const enum Limit {
  /** Of columns, of rows and of the silo's capacity. */
  Count = 65536,
  /** Room beyond the silo's capacity for answers, since a host that gets none may wait for ever. */
  Replies = 1024,
  /** Past this, graphics input is given up and the data released, so that none is lost. */
  HeldBytes = 1 << 20,
  /** Of the string that DECLKD gives to a transition. */
  KeyBytes = 6,
  /** Of a parameter, as in the tokenizer. */
  Param = 0x7fffffff,
}

export const CSI = '\x1b[';

/** In the order of their event codes and DECLKD numbers. */
export const BUTTON_NAMES: readonly LocatorButton[] = ['left', 'middle', 'right', 'fourth'];

/** The DOM's bit for each of {@link BUTTON_NAMES}. */
export const BUTTON_BITS = [1, 4, 2, 8];

/** A press or a release. */
export interface Transition {
  /** An index into {@link BUTTON_NAMES}. */
  button: number;
  isDown: boolean;
}

export function eventCodeOf({ button, isDown }: Transition): number {
  return EventCode.FirstButton + 2 * button + (isDown ? 0 : 1);
}

/**
 * DECLRP, after its CSI. An undefined position keeps its empty fields: vim takes a shorter report
 * for keys, and its `&` repeats the last substitution.
 */
export function spellReport(
  code: number,
  buttons = 0,
  { row, col, page }: { row?: number; col?: number; page?: number } = {},
): string {
  if (code === EventCode.Unavailable) return `${code}&w`;
  const fields = [code, toWireButtons(buttons), row, col, ...(page === undefined ? [] : [page])];
  return `${fields.join(';')}&w`;
}

/** DECLRP's bit for each of {@link BUTTON_NAMES}. */
const WIRE_BITS = [4, 2, 1, 8];

function convertMask(mask: number, from: readonly number[], to: readonly number[]): number {
  return from.reduce((result, bit, button) => (mask & bit ? result | to[button]! : result), 0);
}

const toWireButtons = (mask: number): number => convertMask(mask, BUTTON_BITS, WIRE_BITS);

export const toDomButtons = (mask: number): number => convertMask(mask, WIRE_BITS, BUTTON_BITS);

export function toHex(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => byte.toString(16).toUpperCase().padStart(2, '0')).join('');
}

/** DA1's numbers for the port, which is 15 in the memo and 16 since, and for the text locator. */
export const DEVICE_ATTRIBUTES: readonly number[] = [15, 16, 29];

/** In the order of DECELR's values. */
export const MODES = ['off', 'on', 'one-shot'] as const;

export const send = (text: string): Send => ({ type: 'send', bytes: latin1Bytes(text) });
