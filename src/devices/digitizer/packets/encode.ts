import {
  type Bytes,
  checkInteger,
  type DigitizerPacket,
  invalid,
  latin1Bytes,
} from '../../../core/index.js';
import { dataBitOf, fieldMask } from '../dgt/bits.js';
import { formatOf } from '../dgt/check.js';
import type { Dgt, DgtByte, DgtSetup } from '../dgt/types.js';
import { fieldOf, isFarKey, lineOf } from './ascii.js';
import { NumberField, PEN_FIELDS } from './numbers.js';

/** The bits of each field, by its letter. */
function binaryFields(
  bytes: readonly DgtByte[],
  setup: DgtSetup,
  packet: DigitizerPacket,
): Partial<Record<string, number>> {
  const field = (letter: string): NumberField => new NumberField(bytes, letter, setup);
  const { code = 0, pressed = packet.code !== undefined, near = true } = packet;
  const fields: Record<string, number> = { p: Number(pressed), n: Number(near) };

  for (const [axis, letter] of [
    ['x', 'i'],
    ['y', 'j'],
  ] as const) {
    const [first, second] = [field(axis), field(letter)];
    const value = checkInteger(axis, packet[axis], first.min + second.min, first.max + second.max);
    const step = Math.min(Math.max(value, first.min), first.max);
    fields[axis] = first.toBits(axis, step);
    fields[letter] = second.toBits(axis, value - step);
  }

  const { tipPressure } = setup;
  const isTip = tipPressure !== undefined && (setup.buttonType === 'mask' ? code % 2 : code) === 1;
  fields.b = field('b').toBits('code', isTip ? code - 1 : code);
  const pen = { ...packet, pressure: packet.pressure ?? (isTip ? tipPressure : 0) };
  for (const [name, letter] of PEN_FIELDS) {
    const found = field(letter);
    if (found.exists) fields[letter] = found.toBits(name, pen[name] ?? 0);
  }
  return fields;
}

function encodeBinary(bytes: readonly DgtByte[], setup: DgtSetup, packet: DigitizerPacket): Bytes {
  const fields = binaryFields(bytes, setup, packet);
  // A device sends both of its tilts or neither.
  const isTilted = Boolean(fields.u) || Boolean(fields.v);
  let length = 0;
  const encoded = Uint8Array.from(bytes, ({ bits, optional }, place) => {
    let byte = 0;
    for (const bit of bits) {
      const data = dataBitOf(bit);
      const isData = data !== undefined && ((fields[data.letter] ?? 0) & data.weight) !== 0;
      const isTilt = data?.letter === 'u' || data?.letter === 'v';
      if (!optional || isData || (isTilt && isTilted)) length = place + 1;
      byte = (byte << 1) | Number(data ? isData !== data.isInverted : bit === '1');
    }
    return byte;
  });
  if (packet.near === false && setup.farChar && fieldMask(bytes, 'n') === 0) {
    const leaving = new Uint8Array(bytes.filter(({ optional }) => !optional).length);
    return leaving.fill(setup.farChar.charCodeAt(0), 0, 1);
  }
  return encoded.slice(0, length);
}

function numberText(name: string, value: number, width: number): string {
  if (!width && value === 0) return '';
  const digits = Number.isFinite(value) ? String(Math.abs(value)) : '';
  const text = value < 0 ? `-${digits.padStart(width - 1, '0')}` : digits.padStart(width, '0');
  if (/^[\d.]+$/.test(digits) && text.length === width) return text;
  throw invalid(name, value, `a number that fits in ${width} characters`);
}

function codeText(code: number | undefined, width: number, up: string, far: string): string {
  if (code === undefined) return (up || ' ').repeat(width);
  if (!width) throw invalid('code', code, 'left out, since the format has no b');
  checkInteger('code', code, 0, width === 1 ? 15 : 10 ** width - 1);
  const spellings =
    width === 1
      ? [code.toString(16).toUpperCase(), String.fromCharCode(0x30 + code)]
      : [String(code).padStart(width, '0')];
  const text = spellings.find(
    (spelling) => spelling !== up.repeat(width) && !isFarKey(spelling, far),
  );
  if (text) return text;
  throw invalid('code', code, 'other than button_up_char or far_char, which means no button');
}

function pressText(pressed: boolean, width: number, up: string): string {
  if (pressed || !width) return (up === 'D' ? 'P' : 'D').repeat(width);
  if (up) return up.repeat(width);
  throw invalid('pressed', pressed, 'true, since the dgt file has no button_up_char');
}

function encodeAscii(
  pattern: string,
  { buttonUpChar: up, farChar: far = '' }: DgtSetup,
  { x, y, code, pressed = code !== undefined, near }: DigitizerPacket,
): Bytes {
  const line = lineOf(pattern);
  let text = line.replaceAll('?', ' ');
  const fill = (letter: string, spell: (width: number) => string): void => {
    const [start, end] = fieldOf(line, letter);
    text = text.slice(0, start) + spell(end - start) + text.slice(end);
  };
  fill('x', (width) => numberText('x', x, width));
  fill('y', (width) => numberText('y', y, width));
  fill('b', (width) =>
    near === false && far ? far.charAt(0).repeat(width) : codeText(code, width, up, far),
  );
  fill('p', (width) => pressText(pressed, width, up));
  const [before = '', after = ''] = (line === pattern ? `${line}cl` : pattern)
    .split(line)
    .map((ends) => ends.replaceAll('c', '\r').replaceAll('l', '\n'));
  return latin1Bytes(before + text + after);
}

/**
 * The bytes that a device would send for these fields: the reverse of {@link PacketDecoder}.
 * `pressed` defaults to whether there is a `code`, and `near` to true. A field of
 * `PenState` that the format lacks is left out. Optional bytes are sent only when they carry
 * something, and an ASCII line ends in CR LF unless its pattern has `c` or `l`.
 *
 * @throws if the format cannot hold a value.
 */
export function encodePacket(dgt: Dgt, packet: DigitizerPacket): Bytes {
  const format = formatOf(dgt);
  if (Object(packet) !== packet) throw invalid('packet', packet, 'an object with x and y');
  return format.type === 'ascii'
    ? encodeAscii(format.pattern, dgt.setup, packet)
    : encodeBinary(format.bytes, dgt.setup, packet);
}
