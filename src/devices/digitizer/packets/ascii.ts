import type { DigitizerPacket } from '../../../core/index.js';
import type { DgtSetup } from '../dgt/types.js';
import { Found, type PacketReader } from './reader.js';

const enum Byte {
  LineFeed = 0x0a,
  Return = 0x0d,
  Comma = 0x2c,
  /** Bit 7 may be parity. */
  Data = 0x7f,
}

/** Where a field starts and ends in a line; both 0 if the format lacks it. */
export type Field = readonly [start: number, end: number];

const NUMBER = /^ *([+-] *)?(\d+(\.\d*)?|\.\d+) *$/;

/** A pattern without its line ends, which are never required. */
export function lineOf(pattern: string): string {
  return pattern.replace(/[cl]/g, '');
}

export function fieldOf(line: string, letter: string): Field {
  return [Math.max(0, line.indexOf(letter)), line.lastIndexOf(letter) + 1];
}

function textOf(line: string, field: Field): string {
  return line.slice(field[0], field[1]);
}

/** Keys 10 to 15 come as `A` to `F`, or as the six characters after `9`. */
function buttonCode(text: string): number | undefined {
  if (/^ *\d+ *$/.test(text)) return Number(text);
  if (/^[:-?]$/.test(text)) return text.charCodeAt(0) - 0x30;
  return /^[a-f]$/i.test(text) ? parseInt(text, 16) : undefined;
}

function coordinate(text: string): number | undefined {
  if (text !== '' && !NUMBER.test(text)) return undefined;
  // `Number` skips any blanks but those after a sign. `|| 0` turns -0 into 0.
  const value = Number(text);
  return (Number.isNaN(value) ? Number(text.replaceAll(' ', '')) : value) || 0;
}

/** Whether a button field holds a `far_char`, perhaps padded or repeated to the field's width. */
export function isFarKey(key: string, far: string): boolean {
  return far.includes(key.slice(-1)) && /^[ 0]*(.)\1*$/.test(key);
}

function isLineEnd(byte: number): boolean {
  return (byte & Byte.Data) === Byte.Return || (byte & Byte.Data) === Byte.LineFeed;
}

export class AsciiReader implements PacketReader {
  #packet: DigitizerPacket = { x: 0, y: 0 };
  readonly #line: string;
  readonly #fields: Readonly<Record<'x' | 'y' | 'key' | 'press', Field>>;
  readonly #up: string;
  readonly #far: string;

  constructor(pattern: string, { buttonUpChar, farChar = '' }: DgtSetup) {
    const line = (this.#line = lineOf(pattern));
    this.#fields = {
      x: fieldOf(line, 'x'),
      y: fieldOf(line, 'y'),
      key: fieldOf(line, 'b'),
      press: fieldOf(line, 'p'),
    };
    this.#up = buttonUpChar && String.fromCharCode(buttonUpChar.charCodeAt(0) & Byte.Data);
    this.#far = farChar;
  }

  read(data: Uint8Array, start: number, end: number, isLast: boolean, isLost: boolean): number {
    const line = this.#line;
    let text = '';
    for (let i = 0; i < line.length; i++) {
      if (start + i === end) return Found.Incomplete;
      const byte = data[start + i]! & Byte.Data;
      if (isLineEnd(byte)) return i ? Found.Noise : Found.Separator;
      if (line[i] === ',' && byte !== Byte.Comma) return Found.Noise;
      text += String.fromCharCode(byte);
    }
    // Shifted digits still look like numbers, so with no comma only a line end shows the place.
    if (isLost && !line.includes(',')) {
      const next = start + line.length;
      if (next === end && !isLast) return Found.Incomplete;
      if (next < end && !isLineEnd(data[next]!)) return Found.Noise;
    }
    return this.#readFields(text) ? line.length : Found.Noise;
  }

  packet(): DigitizerPacket {
    return this.#packet;
  }

  #readFields(text: string): boolean {
    const fields = this.#fields;
    const x = coordinate(textOf(text, fields.x));
    const y = coordinate(textOf(text, fields.y));
    if (x === undefined || y === undefined) return false;
    const key = textOf(text, fields.key);
    const press = textOf(text, fields.press);
    const isUp = (field: string): boolean =>
      field !== '' && field === this.#up.repeat(field.length);
    const isFar = isFarKey(key, this.#far);
    const code = isUp(key) || isFar ? undefined : buttonCode(key);
    this.#packet = code === undefined ? { x, y } : { x, y, code };
    if (press) this.#packet.pressed = !isUp(press) && !isUp(key) && !isFar;
    if (this.#far) this.#packet.near = !isFar;
    return true;
  }
}
