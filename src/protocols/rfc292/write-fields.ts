// The RFC's basic data forms, written: value, coordinate and string.
import { type Bytes, checkBytes, checkInteger, invalid } from '../../core/index.js';
import { LONG_COUNT, POINT_LENGTH } from './read-fields.js';
import { UNITS } from './screen.js';

/** The most bytes that a count can announce. */
export const MAX_STRING_LENGTH = 0x7fff;

/** The most that a command takes beside its string's bytes: an RFC 336 position. */
const MAX_FIXED_LENGTH = 7;

/** Checks fields and appends them to a buffer. An error names the command and the field. */
export class FieldWriter {
  #bytes: Uint8Array;
  #length = 0;
  #index = -1;

  constructor(commands: Iterable<unknown>) {
    if (!(Symbol.iterator in Object(commands))) throw invalid('commands', commands, 'iterable');
    // Most commands take five bytes, so an array seldom makes the buffer grow.
    this.#bytes = new Uint8Array(Array.isArray(commands) ? commands.length * 5 + 16 : 64);
  }

  /** Starts the next command. */
  begin(command: unknown): void {
    this.#index++;
    if (!command) throw this.invalid('', command, 'an object');
    this.#reserve(0);
  }

  invalid(field: string, value: unknown, allowed: string): Error {
    return invalid(this.#name(field), value, allowed);
  }

  byte(value: number): void {
    this.#bytes[this.#length++] = value;
  }

  device(code: number): void {
    this.byte(checkInteger(this.#name('.device'), code, 0, 255));
  }

  point(x: number, y: number, relative: boolean): void {
    const across = this.#units('.x', x, relative);
    const up = this.#units('.y', y, relative);
    const bytes = this.#bytes;
    const at = this.#length;
    bytes[at] = across >> 8;
    bytes[at + 1] = across;
    bytes[at + 2] = up >> 8;
    bytes[at + 3] = up;
    this.#length = at + POINT_LENGTH;
  }

  text(text: string): void {
    if (typeof text !== 'string') throw this.invalid('.text', text, 'a string');
    this.#count('.text', text.length);
    const bytes = this.#bytes;
    const start = this.#length;
    for (let i = 0; i < text.length; i++) {
      const code = text.charCodeAt(i);
      if (code > 0x7f) throw this.invalid(`.text[${i}]`, Array.from(text)[i], 'ASCII');
      bytes[start + i] = code;
    }
    this.#length += text.length;
  }

  bytes(bytes: Uint8Array): void {
    this.#count('.bytes', checkBytes(this.#name('.bytes'), bytes).length);
    this.#bytes.set(bytes, this.#length);
    this.#length += bytes.length;
  }

  finish(): Bytes {
    return this.#bytes.slice(0, this.#length);
  }

  #name(field: string): string {
    return `commands[${this.#index}]${field}`;
  }

  #units(field: string, value: number, relative: boolean): number {
    const limit = relative ? UNITS : UNITS / 2;
    const exact = typeof value === 'number' ? value * UNITS : NaN;
    if (!(exact < limit && exact >= -limit && exact > -UNITS)) {
      throw this.invalid(
        field,
        value,
        relative ? 'a number in (-1, 1)' : 'a number in [-0.5, 0.5)',
      );
    }
    const units = Math.floor(exact + 0.5) | 0;
    // Rounding can reach an open end of the range.
    if (units === limit) return units - 1;
    return units === -UNITS ? units + 1 : units;
  }

  #count(field: string, count: number): void {
    if (count > MAX_STRING_LENGTH) throw this.invalid(`${field}.length`, count, 'at most 32767');
    this.#reserve(count);
    if (count >= LONG_COUNT) this.byte(LONG_COUNT + (count >> 8));
    this.byte(count);
  }

  #reserve(stringLength: number): void {
    const needed = this.#length + MAX_FIXED_LENGTH + stringLength;
    if (needed <= this.#bytes.length) return;
    const bytes = new Uint8Array(needed * 2);
    bytes.set(this.#bytes);
    this.#bytes = bytes;
  }
}
