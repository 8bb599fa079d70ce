import fc from 'fast-check';
import { PacketDecoder, parseDgt } from 'vtwire/digitizer';
import { decodeAll, latin1, ofType } from '../support/streams.js';

export const hex = (text) => new Uint8Array(Buffer.from(text.replaceAll(' ', ''), 'hex'));

export const join = (parts) => new Uint8Array(Buffer.concat(parts));

export const group = (name, ...lines) => `${name} {\n${lines.join('\n')}\n}\n`;

export const byteLines = (...bytes) => bytes.map((bits, i) => `byte${i + 1} = ${bits}`);

/** A small layout with every kind of field: 7 bits on each axis, 4 of button and a press flag. */
export const SMALL = byteLines(
  '1 p ? ? b3 b2 b1 b0',
  '0 x6 x5 x4 x3 x2 x1 x0',
  '0 y6 y5 y4 y3 y2 y1 y0',
);

/** The text of a file that loads with no warning, unless the given parts cause one. */
export const file = ({ setup = [], format = SMALL, groups = group('startrun') } = {}) =>
  group('setup', ...setup) + groups + group('format', ...format);

export const device = (parts) => parseDgt(file(parts));

export const asciiDevice = (pattern, ...setup) => device({ setup, format: [`ascii = ${pattern}`] });

export const decode = (dgt, data) =>
  decodeAll(new PacketDecoder(dgt), [typeof data === 'string' ? latin1(data) : data]);

export const packetsOf = (events) => ofType('sample', events).map(({ packet }) => packet);

export const placesOf = (events) => ofType('sample', events).map(({ x, y }) => [x, y]);

/** What a call throws. */
export function thrownBy(call) {
  try {
    call();
  } catch (error) {
    return error;
  }
  throw new Error('nothing was thrown');
}

const utf16 = (text) => Buffer.from(text, 'utf16le');

/** The ways in which editors and operating systems save one text. */
export const SAVED_FORMS = {
  'CR LF': (text) => Buffer.from(text.replaceAll('\n', '\r\n')),
  CR: (text) => Buffer.from(text.replaceAll('\n', '\r')),
  'no last line end': (text) => Buffer.from(text.trimEnd()),
  'blank lines': (text) => Buffer.from(`\n${text.replaceAll('\n', ' \n\n')}`),
  'UTF-8 with a mark': (text) => Buffer.from(`\ufeff${text}`),
  'UTF-16 LE with a mark': (text) => utf16(`\ufeff${text}`),
  'UTF-16 BE with a mark': (text) => utf16(`\ufeff${text}`).swap16(),
  'UTF-16 LE': utf16,
  'UTF-16 BE': (text) => utf16(text).swap16(),
  'Latin-1': latin1,
  'a final Ctrl-Z': (text) => Buffer.from(`${text}\x1a`),
  'a string with a mark': (text) => `\ufeff${text}`,
};

const named = (letter, count) => Array.from({ length: count }, (_, i) => `${letter}${i}`);

function signedRange(width, signType) {
  const half = 2 ** (width - 1);
  if (signType === 'none') return fc.integer({ min: 0, max: half * 2 - 1 });
  return fc.integer({ min: signType === '2s-complement' ? -half : 1 - half, max: half - 1 });
}

const PEN_FIELDS = { pressure: 'z', tiltX: 'u', tiltY: 'v', wheel: 'w' };

/** A binary format with its bits in any order, some inverted, sync bits in any column, and packets for it. */
export const binaryCases = fc
  .record({
    x: fc.integer({ min: 2, max: 31 }),
    y: fc.integer({ min: 2, max: 31 }),
    b: fc.integer({ min: 0, max: 7 }),
    p: fc.boolean(),
    column: fc.integer({ min: 0, max: 7 }),
    syncBit: fc.constantFrom(0, 1),
    hasOptional: fc.boolean(),
    pen: fc.subarray(Object.keys(PEN_FIELDS)),
    n: fc.boolean(),
    secondStep: fc.constantFrom(0, 4),
    inverted: fc.array(fc.boolean(), { minLength: 1, maxLength: 5 }),
    signType: fc.constantFrom('none', '0negative', '1negative', '2s-complement'),
  })
  .chain(({ x, y, b, p, column, syncBit, hasOptional, signType, pen, n, secondStep, inverted }) => {
    const fields = {
      x,
      y,
      b,
      i: secondStep,
      j: secondStep,
      ...Object.fromEntries(pen.map((name) => [PEN_FIELDS[name], 5])),
    };
    const bits = Object.entries(fields)
      .flatMap(([letter, width]) => named(letter, width))
      .concat(p ? 'p' : [], n ? 'n' : [])
      .map((bit, i) => (inverted[i % inverted.length] ? `!${bit}` : bit));
    while (bits.length % 7 || bits.length < 14) bits.push('?');
    const toDgt = (shuffled) => {
      const row = (cells, sync) => cells.toSpliced(column, 0, sync).join(' ');
      const rows = Array.from({ length: bits.length / 7 }, (_, i) =>
        row(shuffled.slice(i * 7, i * 7 + 7), i ? 1 - syncBit : syncBit),
      );
      const extra = `byte${rows.length + 1}o = ${row([`b${b}`, ...'??????'], 1 - syncBit)}`;
      const format = [...byteLines(...rows), ...(hasOptional ? [extra] : [])];
      return device({ setup: [`sign_type = ${signType}`], format });
    };
    const place = (width) =>
      fc
        .tuple(
          signedRange(width, signType),
          secondStep ? signedRange(secondStep, signType) : fc.constant(0),
        )
        .map(([first, second]) => first + second);
    const packet = fc.record({
      x: place(x),
      y: place(y),
      code: fc.integer({ min: 0, max: 2 ** (b + Number(hasOptional)) - 1 }),
      ...(p && { pressed: fc.boolean() }),
      ...(n && { near: fc.boolean() }),
      ...Object.fromEntries(
        pen.map((name) => [name, signedRange(5, name === 'pressure' ? 'none' : '2s-complement')]),
      ),
    });
    return fc.record({
      dgt: fc.shuffledSubarray(bits, { minLength: bits.length }).map(toDgt),
      packets: fc.array(packet, { minLength: 1, maxLength: 6 }),
    });
  });

/** An ASCII format with its fields in any order, and packets for it. */
export const asciiCases = fc
  .record({
    x: fc.integer({ min: 2, max: 9 }),
    y: fc.integer({ min: 2, max: 9 }),
    b: fc.constantFrom(1, 2),
    order: fc.shuffledSubarray([...'xybp'], { minLength: 4 }),
    gap: fc.constantFrom('', ',', '?', ',??'),
    end: fc.constantFrom('', 'c', 'l', 'cl'),
  })
  .chain(({ order, gap, end, ...widths }) => {
    const pattern = order.map((letter) => letter.repeat(widths[letter] ?? 1)).join(gap) + end;
    const number = (width) => fc.integer({ min: 1 - 10 ** (width - 1), max: 10 ** width - 1 });
    const packet = fc.record({
      x: number(widths.x),
      y: number(widths.y),
      code: fc.integer({ min: 0, max: widths.b === 1 ? 15 : 99 }),
      pressed: fc.boolean(),
    });
    return fc.record({
      dgt: fc.constant(asciiDevice(pattern, 'button_up_char = U')),
      packets: fc.array(packet, { minLength: 1, maxLength: 6 }),
    });
  });

export const anyCase = fc.oneof(binaryCases, asciiCases);
