// The numbers and spellings that the terminal's side and the host's side share.
import { latin1Bytes } from '../support/bytes.js';
import type { LocatorButton, Send } from '../events/index.js';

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

/** The DOM has left, right and middle in bits 0 to 2; DECLRP has right, middle and left. */
export const toWireButtons = (mask: number): number =>
  (mask & 8) | ((mask & 1) << 2) | ((mask & 6) >> 1);

export const toDomButtons = (mask: number): number =>
  (mask & 8) | ((mask & 4) >> 2) | ((mask & 3) << 1);

export const send = (text: string): Send => ({ type: 'send', bytes: latin1Bytes(text) });
