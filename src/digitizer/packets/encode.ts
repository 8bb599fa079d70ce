import { latin1Bytes } from '../../support/bytes.js';
import { checkInteger, invalid } from '../../support/check.js';
import type { Bytes, DigitizerPacket } from '../../events/index.js';
import { formatOf } from '../dgt/check.js';
import type { Dgt, DgtByte, DgtSetup } from '../dgt/types.js';
import { fieldOf, lineOf } from './ascii.js';
import { fieldMask, signOf, weightOf } from './binary.js';

/** The bits that stand for a value in a field that carries only those of `mask`. */
function toField(
  name: string,
  value: number,
  mask: number,
  signType: DgtSetup['signType'],
): number {
  const sign = signOf(mask, signType);
  const max = mask & ~sign;
  let field: number;
  if (!sign) field = checkInteger(name, value, 0, max);
  else if (signType === '2s-complement') {
    field = checkInteger(name, value, -sign, max) & (sign * 2 - 1);
  } else {
    const hasSignBit = value < 0 === (signType === '1negative');
    field = Math.abs(checkInteger(name, value, -max, max)) | (hasSignBit ? sign : 0);
  }
  if (field & ~mask) throw invalid(name, value, 'a value that needs no bit which the format lacks');
  return field;
}

function encodeBinary(
  bytes: readonly DgtByte[],
  { signType }: DgtSetup,
  { x, y, code, pressed = code !== undefined }: DigitizerPacket,
): Bytes {
  const fields: Partial<Record<string, number>> = {
    x: toField('x', x, fieldMask(bytes, 'x'), signType),
    y: toField('y', y, fieldMask(bytes, 'y'), signType),
    b: toField('code', code ?? 0, fieldMask(bytes, 'b'), 'none'),
    p: Number(pressed),
  };
  let length = 0;
  const packet = Uint8Array.from(bytes, ({ bits, optional }, place) => {
    let byte = 0;
    for (const bit of bits) {
      const isData = ((fields[bit[0]!] ?? 0) & weightOf(bit)) !== 0;
      if (isData || !optional) length = place + 1;
      byte = (byte << 1) | Number(isData || bit === '1');
    }
    return byte;
  });
  return packet.slice(0, length);
}

function numberText(name: string, value: number, width: number): string {
  if (!width && value === 0) return '';
  const digits = Number.isFinite(value) ? String(Math.abs(value)) : '';
  const text = value < 0 ? `-${digits.padStart(width - 1, '0')}` : digits.padStart(width, '0');
  if (/^[\d.]+$/.test(digits) && text.length === width) return text;
  throw invalid(name, value, `a number that fits in ${width} characters`);
}

function codeText(code: number | undefined, width: number, up: string): string {
  if (code === undefined) return (up || ' ').repeat(width);
  if (!width) throw invalid('code', code, 'left out, since the format has no b');
  checkInteger('code', code, 0, width === 1 ? 15 : 10 ** width - 1);
  const spellings =
    width === 1
      ? [code.toString(16).toUpperCase(), String.fromCharCode(0x30 + code)]
      : [String(code).padStart(width, '0')];
  const text = spellings.find((spelling) => spelling !== up.repeat(width));
  if (text) return text;
  throw invalid('code', code, 'other than button_up_char, which means no button');
}

function pressText(pressed: boolean, width: number, up: string): string {
  if (pressed || !width) return (up === 'D' ? 'P' : 'D').repeat(width);
  if (up) return up.repeat(width);
  throw invalid('pressed', pressed, 'true, since the dgt file has no button_up_char');
}

function encodeAscii(
  pattern: string,
  { buttonUpChar: up }: DgtSetup,
  { x, y, code, pressed = code !== undefined }: DigitizerPacket,
): Bytes {
  const line = lineOf(pattern);
  let text = line.replaceAll('?', ' ');
  const fill = (letter: string, spell: (width: number) => string): void => {
    const [start, end] = fieldOf(line, letter);
    text = text.slice(0, start) + spell(end - start) + text.slice(end);
  };
  fill('x', (width) => numberText('x', x, width));
  fill('y', (width) => numberText('y', y, width));
  fill('b', (width) => codeText(code, width, up));
  fill('p', (width) => pressText(pressed, width, up));
  const [before = '', after = ''] = (line === pattern ? `${line}cl` : pattern)
    .split(line)
    .map((ends) => ends.replaceAll('c', '\r').replaceAll('l', '\n'));
  return latin1Bytes(before + text + after);
}

/**
 * The bytes that a device would send for these fields: the reverse of {@link PacketDecoder}.
 * `pressed` defaults to whether there is a `code`. Optional bytes are sent only when they carry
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
