// One buffer that all terminals take turns at, for a dialect with a shortcut. Its bytes always end in
// NUL, which no shortcut takes, so the loops there need no test for the end.
import { Byte, Held, Id, Params, type ParsedSequence } from '../../protocols/tokenizer/index.js';
import { Ink, type Pen } from '../../style/index.js';
import { putUtf8, utf8Encoder } from '../../text/index.js';

export const enum Span {
  /** Where a chunk starts. The room before it is for a sequence that the last chunk cut. */
  Start = Held.Short,
  End = Start + (1 << 16),
  /** Room for the NUL, and for a shortcut that reads four bytes at once. */
  Margin = 4,
}

export const enum Limit {
  /** Up to this length, encoding a string by hand is quicker than a call to `TextEncoder`. */
  ShortString = 32,
  /** A word holds this many digits and the byte that ends them. */
  Digits = 3,
}

const enum Mask {
  /** Turns each ASCII digit of a word into its value, and any other byte into 10 or more. */
  Zeros = 0x30303030,
}

export const WINDOW = /* @__PURE__ */ new Uint8Array(Span.End + Span.Margin);

const ROOM = /* @__PURE__ */ WINDOW.subarray(Span.Start, Span.End);

let isLent = false;

/** Whether the window was free. A parser that is called from another's handler must do without. */
export function borrowWindow(): boolean {
  if (isLent) return false;
  isLent = true;
  return true;
}

export function returnWindow(): void {
  isLent = false;
}

/** Copies as much of a chunk as fits, from `start` on. Returns how many bytes that was. */
export function loadBytes(chunk: Uint8Array, start: number): number {
  const part = chunk.length <= ROOM.length ? chunk : chunk.subarray(start, start + ROOM.length);
  ROOM.set(part);
  WINDOW[Span.Start + part.length] = 0;
  return part.length;
}

/** Encodes as much of a string as fits. */
export function loadString(text: string): { read: number; written: number } {
  const result = utf8Encoder.encodeInto(text, ROOM);
  WINDOW[Span.Start + result.written] = 0;
  return result;
}

/** For a string of up to {@link Limit.ShortString} units. Returns how many bytes it made. */
export function loadShortString(text: string): number {
  const window = WINDOW;
  let end: number = Span.Start;
  for (let i = 0; i < text.length; i++) {
    const unit = text.charCodeAt(i);
    if (unit <= Byte.Delete) window[end++] = unit;
    else {
      const code = text.codePointAt(i)!;
      if (code !== unit) i++;
      end = putUtf8(window, end, code);
    }
  }
  window[end] = 0;
  return end - Span.Start;
}

/**
 * How many of a big-endian word's bytes, from the first, are below 10. With no branch for each
 * digit, direct colours are read 1.2 times as fast.
 */
function countDigits(word: number): number {
  // Adding 118 carries into the top bit of any byte from 10 up.
  const marks = (((word & 0x7f7f7f7f) + 0x76767676) | word) & 0x80808080;
  return Math.clz32(marks) >> 3;
}

/** The number that the first one to three bytes of such a word spell. */
function readDigits(word: number, count: number): number {
  const digits = word >> (32 - count * 8);
  return (digits >> 16) * 100 + ((digits >> 8) & 0xff) * 10 + (digits & 0xff);
}

/**
 * Makes a reader of the window. Inside a closure that is made only once, V8 takes the buffer for a
 * constant and drops its checks, which gains a tenth.
 */
function plainHeaderReader(bytes: Uint8Array) {
  const words = new DataView(bytes.buffer);
  return (sequence: ParsedSequence, start: number): number => {
    const { values } = sequence;
    let i = start | 0;
    let length = 0;
    let byte: number;
    do {
      const word = words.getInt32(i) ^ Mask.Zeros;
      const digits = countDigits(word);
      if (digits > Limit.Digits || length === Params.FirstCount) return 0;
      values[length++] = digits > 0 ? readDigits(word, digits) : Params.Omitted;
      i = (i + digits) | 0;
      byte = bytes[i++]!;
    } while (byte === Byte.Semicolon);
    if (byte < Byte.At || byte >= Byte.Delete) return 0;
    sequence.id = byte;
    sequence.hasParts = false;
    sequence.length = i - start > 1 ? length : 0;
    return i;
  };
}

/**
 * Reads what usually follows CSI in the window: a few short numbers and a final. Returns the index
 * after that, or 0 for any other header.
 */
export const readPlainHeader = /* @__PURE__ */ plainHeaderReader(WINDOW);

/** The first bytes of `38;2`, `38;5`, `48;2` and `48;5`, as parts of a big-endian word. */
const enum ColorHead {
  Foreground = 0x33383b,
  Background = 0x34383b,
  Direct = 0x32,
  Indexed = 0x35,
}

function colorReader(bytes: Uint8Array) {
  const words = new DataView(bytes.buffer);
  return (pen: Pen, start: number): number => {
    let { fg, bg } = pen;
    for (let i = start | 0; ;) {
      const head = words.getInt32(i);
      const side = head >> 8;
      const model = head & 0xff;
      if (side !== ColorHead.Foreground && side !== ColorHead.Background) return 0;
      if (model !== ColorHead.Direct && model !== ColorHead.Indexed) return 0;
      i += 4;
      let value = 0;
      for (let left = model === ColorHead.Direct ? 3 : 1; left > 0; left--) {
        if (bytes[i++] !== Byte.Semicolon) return 0;
        const word = words.getInt32(i) ^ Mask.Zeros;
        const digits = countDigits(word);
        const number = readDigits(word, digits);
        if (digits === 0 || digits > Limit.Digits || number > 0xff) return 0;
        value = (value << 8) | number;
        i = (i + digits) | 0;
      }
      const color = value | (model === ColorHead.Direct ? Ink.Direct : Ink.Indexed);
      if (side === ColorHead.Foreground) fg = color;
      else bg = color;
      const byte = bytes[i++];
      if (byte === Byte.Semicolon) continue;
      if (byte !== Id.Sgr) return 0;
      pen.fg = fg;
      pen.bg = bg;
      return i;
    }
  };
}

/**
 * Reads what follows CSI into a pen, if that is SGR with nothing but whole 256 or direct colours, as
 * pictures in text send for each cell. Returns the index after it, or 0 with the pen unchanged.
 */
export const readColors = /* @__PURE__ */ colorReader(WINDOW);
