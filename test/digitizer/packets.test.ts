import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { dgtProfile, encodePacket, PacketDecoder, parseDgt } from 'vtwire/digitizer';
import { chunkSizes, decodeAll, latin1, ofType, problemCodes, split } from '../support/streams.js';
import {
  anyCase,
  asciiCases,
  asciiDevice,
  binaryCases,
  byteLines,
  decode,
  device,
  hex,
  join,
  packetsOf,
  placesOf,
  SMALL,
  thrownBy,
} from './support.js';

const encodeAll = (dgt, packets) => join(packets.map((packet) => encodePacket(dgt, packet)));
const buttonsOf = (events) => ofType('sample', events).map(({ button }) => button);

describe('binary packets', () => {
  test('give a sample with the fields as sent', () => {
    expect(decode(device({ setup: ['buttonoffset = 1'] }), hex('c3 05 07'))).toEqual([
      {
        type: 'sample',
        x: 5,
        y: 7,
        button: 4,
        press: true,
        packet: { x: 5, y: 7, code: 3, pressed: true },
      },
    ]);
  });

  test.each([
    ['none', [69, 5], [64, 0]],
    ['0negative', [5, -5], [0, 0]],
    ['1negative', [-5, 5], [0, 0]],
    ['2s-complement', [-59, 5], [-64, 0]],
  ])('read the highest bit as sign type %s', (type, ...places) => {
    const dgt = device({ setup: [`sign_type = ${type}`] });
    expect(placesOf(decode(dgt, hex('80 45 05 80 40 00')))).toEqual(places);
  });

  test.each([
    ['none', 2 ** 31 - 1],
    ['2s-complement', -1],
    ['1negative', 1 - 2 ** 30],
  ])('hold 31 bits with sign type %s', (type, x) => {
    const bits = ['1', ...Array.from({ length: 31 }, (_, i) => `x${30 - i}`)];
    const format = byteLines(...split(bits, [8]).map((byte) => byte.join(' ')));
    const dgt = device({ setup: [`sign_type = ${type}`], format });
    expect(placesOf(decode(dgt, hex('ff ff ff ff')))).toEqual([[x, 0]]);
  });

  test('join a bit that is given twice', () => {
    const dgt = device({ format: SMALL.with(1, 'byte2 = 0 x6 x5 x4 x3 x2 x2 x0') });
    expect(placesOf(decode(dgt, hex('80 02 00 80 06 00')))).toEqual([
      [4, 0],
      [4, 0],
    ]);
  });

  test('do not check a 0 outside the sync column', () => {
    const dgt = device({ format: SMALL.with(1, 'byte2 = 0 0 x5 x4 x3 x2 x1 x0') });
    expect(placesOf(decode(dgt, hex('80 41 02')))).toEqual([[1, 2]]);
  });

  test('check a header whole when no other byte has a fixed bit', () => {
    expect(placesOf(decode(dgtProfile('sun-mouse'), hex('c7 87 ff 80')))).toEqual([[-1, -128]]);
  });
});

describe('optional bytes', () => {
  const mouse = () => new PacketDecoder(dgtProfile('logitech-mouseman'));

  test.each([
    ['the next packet', (decoder) => decoder.write(hex('40')), 0],
    ['the optional byte', (decoder) => decoder.write(hex('20')), 4],
    ['a flush', (decoder) => decoder.flush(), 0],
    ['the end', (decoder) => decoder.end(), 0],
  ])('hold a packet until %s', (_, release, code) => {
    const decoder = mouse();
    expect(decoder.write(hex('40 01 02'))).toEqual([]);
    expect(packetsOf(release(decoder))).toEqual([{ x: 1, y: 2, code }]);
  });

  test('a flush keeps an unfinished packet', () => {
    const decoder = mouse();
    expect([...decoder.write(hex('40 01')), ...decoder.flush()]).toEqual([]);
    expect(packetsOf(decoder.write(hex('02 00')))).toEqual([{ x: 1, y: 2, code: 0 }]);
  });
});

describe('ASCII packets', () => {
  const dgt = asciiDevice('xxxx,yyyy,b');

  test.each(['\r\n', '\r', '\n', '\n\r\n', ''])('may end in %j', (end) => {
    expect(decode(dgt, `0001,0002,0${end}0003,0004,0${end}`)).toMatchObject([{ x: 1 }, { x: 3 }]);
  });

  test.each([
    ['+012', 12],
    ['-012', -12],
    [' -12', -12],
    ['- 12', -12],
    ['+  3', 3],
    ['12  ', 12],
    ['-000', 0],
    ['1.25', 1.25],
  ])('read %j as %d', (text, x) => {
    expect(placesOf(decode(dgt, `${text},0000,0\r`))).toEqual([[x, 0]]);
  });

  test('ignore a parity bit', () => {
    const bytes = latin1('0012,0034,1\r\n').map((byte) => byte | 0x80);
    expect(decode(dgt, bytes)).toMatchObject([{ packet: { x: 12, y: 34, code: 1 } }]);
  });

  test('read sixteen keys in either spelling, and keys of two digits', () => {
    const lines = [...'9Af:?U'].map((key) => `0000,0000,${key}\r`).join('');
    expect(buttonsOf(decode(dgt, lines))).toEqual([9, 10, 15, 10, 15, 0]);
    expect(buttonsOf(decode(asciiDevice('x,y,bb'), '1,1,12\r1,1, 3\r'))).toEqual([12, 3]);
  });

  test('take button_up_char in b or p for no button', () => {
    const flagged = asciiDevice('xypb', 'button_up_char = 0', 'buttonoffset = 1');
    expect(buttonsOf(decode(flagged, '11D2\r1102\r11D0\r'))).toEqual([3, 0, 0]);
  });

  test.each(['    ,0002,0', ' abc,0002,0', '0001;0002;0', '001,0002,0', '0001,00'])(
    'report the line %j, and reuse no old value',
    (line) => {
      expect(decode(dgt, `0009,0009,0\r${line}\r0003,0004,0\r`)).toMatchObject([
        { x: 9, y: 9 },
        { code: 'skipped-bytes', offset: 12 },
        { x: 3, y: 4 },
      ]);
    },
  );

  test('without commas are found again by their line end', () => {
    expect(placesOf(decode(asciiDevice('xxyy'), 'z91234\r5678\r'))).toEqual([
      [12, 34],
      [56, 78],
    ]);
  });
});

describe('samples', () => {
  test('turn left and down into right and up', () => {
    const dgt = device({ setup: ['x_positive = left', 'y_positive = down'] });
    expect(placesOf(decode(dgt, hex('80 05 07 80 00 00')))).toEqual([
      [-5, -7],
      [0, 0],
    ]);
  });

  test('add up the steps of a relative device, until the stream ends', () => {
    const decoder = new PacketDecoder(device({ setup: ['coordinates = relative'] }));
    expect(placesOf(decodeAll(decoder, [hex('80 05 07 80 7f 01')])).at(-1)).toEqual([4, 8]);
    expect(placesOf(decodeAll(decoder, [hex('80 01 01')]))).toEqual([[1, 1]]);
  });

  test('have no button while p is 0, and button 1 for p alone', () => {
    expect(buttonsOf(decode(device(), hex('83 00 00')))).toEqual([0]);
    const dgt = device({ format: SMALL.with(0, 'byte1 = 1 p ? ? ? ? ? ?') });
    expect(buttonsOf(decode(dgt, hex('c0 00 00 80 00 00')))).toEqual([1, 0]);
  });

  test.each([
    ['0', '100000000000000110'],
    ['0 2', '100000000000000110'],
    ['3 2', '100101010101010110'],
    ['6', '100000101010100110'],
  ])('count presses by debounce = %s, and keep the held button', (debounce, presses) => {
    const buttons = [...'111111111111110122'];
    const lines = buttons.map((button) => `00${button}\r`).join('');
    const samples = decode(asciiDevice('xyb', `debounce = ${debounce}`), lines);
    expect(samples.map(({ press }) => Number(press)).join('')).toBe(presses);
    expect(buttonsOf(samples)).toEqual(buttons.map(Number));
  });
});

describe('damaged streams', () => {
  test('report noise, a lost byte and a cut end, each at its offset', () => {
    expect(decode(device(), hex('11 22 80 01 02 80 03 80 05 06 80 07'))).toMatchObject([
      { code: 'skipped-bytes', offset: 0, message: expect.stringContaining('2 bytes') },
      { x: 1, y: 2 },
      { code: 'skipped-bytes', offset: 5 },
      { x: 5, y: 6 },
      { code: 'truncated-packet', offset: 10 },
    ]);
  });

  test('report endless noise every 1,024 bytes', () => {
    const decoder = new PacketDecoder(device());
    expect(decoder.write(new Uint8Array(1023))).toEqual([]);
    expect(decoder.write(new Uint8Array(1025))).toMatchObject([{ offset: 0 }, { offset: 1024 }]);
  });
});

describe('troubles that owners have reported', () => {
  const decodeAs = (name, bytes) => decode(dgtProfile(name), hex(bytes));

  test('a Calcomp stream is joined in the middle of a packet', () => {
    expect(decodeAs('calcomp-23', '2f 58 cc 77 07 00 0f 50')).toMatchObject([
      { code: 'skipped-bytes', offset: 0, message: expect.stringContaining('2 bytes') },
      { packet: { x: 15239, y: 2000, code: 3, pressed: true } },
    ]);
  });

  test('a Microgrid packet keeps bit 1 of x', () => {
    expect(packetsOf(decodeAs('summagraphics-uiof', '40 03 2a 0f 00 10 1f 00'))).toEqual([
      { x: 1002, y: 2000, code: 3, near: true },
    ]);
  });

  test('a Wacom IV packet gives its place and button', () => {
    expect(packetsOf(decodeAs('wacom-iv', 'e8 07 68 08 0f 50 40'))).toEqual([
      { x: 1000, y: 2000, code: 1, pressed: true, near: true, pressure: 0, tiltX: 0, tiltY: 0 },
    ]);
  });

  test("a mouse's M3 greeting is no movement", () => {
    const events = decodeAs('microsoft-mouse', '4d 33 60 05 03');
    expect(packetsOf(events)).toEqual([{ x: 5, y: 3, code: 1 }]);
    expect(problemCodes(events)).toEqual(['skipped-bytes']);
  });

  test('a Mouseman packet takes no fourth byte from the next packet', () => {
    const events = decodeAs('logitech-mouseman', '40 01 02 60 03 04 40 00 00 20 40 00 00 00');
    expect(events.map(({ packet }) => Object.values(packet))).toEqual([
      [1, 2, 0],
      [3, 4, 1],
      [0, 0, 4],
      [0, 0, 0],
    ]);
  });
});

describe('the decoder', () => {
  test("keeps no reference to the caller's Buffer", () => {
    const decoder = new PacketDecoder(device());
    const chunk = Buffer.from([0x80, 5]);
    decoder.write(chunk);
    chunk.fill(0);
    expect(placesOf(decoder.write(hex('07')))).toEqual([[5, 7]]);
  });

  test.each([
    [() => new PacketDecoder('wacom-iv'), 'invalid-argument', 'parseDgt or dgtProfile'],
    [() => new PacketDecoder(parseDgt('setup {}')), 'invalid-dgt', 'needs a format group'],
    [() => new PacketDecoder(device()).write('80'), 'invalid-argument', 'a Uint8Array'],
  ])("names a caller's mistake (%#)", (call, code, text) => {
    expect(thrownBy(call)).toMatchObject({ code, message: expect.stringContaining(text) });
  });
});

describe('encodePacket', () => {
  test('sends an optional byte only when it carries something', () => {
    const dgt = dgtProfile('logitech-mouseman');
    expect(encodePacket(dgt, { x: 1, y: -1, code: 1 })).toEqual(hex('6c 01 3f'));
    expect(encodePacket(dgt, { x: 0, y: 0, code: 4 })).toEqual(hex('40 00 00 20'));
  });

  test('ends a line as the pattern says, or with CR LF', () => {
    const packet = { x: -1, y: 2, code: 10 };
    expect(encodePacket(asciiDevice('xxx,yy?b'), packet)).toEqual(latin1('-01,02 A\r\n'));
    expect(encodePacket(asciiDevice('lxxybc'), packet)).toEqual(latin1('\n-12A\r'));
  });

  test.each([
    [device(), { x: 128, y: 0 }, 'x must be an integer from 0 to 127, not 128'],
    [device(), { x: 0, y: 0, code: 16 }, 'code must be an integer from 0 to 15, not 16'],
    [device(), undefined, 'packet must be an object'],
    [asciiDevice('xx,yy'), { x: 0, y: -10 }, 'y must be a number that fits in 2 characters'],
    [asciiDevice('xyb', 'button_up_char = 0'), { x: 0, y: 0, code: 0 }, 'means no button'],
  ])('refuses what the format cannot hold (%#)', (dgt, packet, message) => {
    expect(() => encodePacket(dgt, packet)).toThrow(message);
  });
});

describe('for any format', () => {
  const noise = fc.uint8Array({ maxLength: 40 });

  test('decoding gives back what was encoded', () => {
    fc.assert(
      fc.property(anyCase, ({ dgt, packets }) => {
        expect(decode(dgt, encodeAll(dgt, packets)).map(({ packet }) => packet)).toEqual(packets);
      }),
    );
  });

  test('two steps add up to what was encoded', () => {
    const step = fc.integer({ min: -256, max: 254 });
    const dgt = dgtProfile('mouse-systems');
    fc.assert(
      fc.property(fc.record({ x: step, y: step, code: fc.nat(7) }), (packet) => {
        expect(packetsOf(decode(dgt, encodePacket(dgt, packet)))).toEqual([packet]);
      }),
    );
  });

  test('chunk boundaries change nothing', () => {
    fc.assert(
      fc.property(anyCase, noise, fc.nat(60), chunkSizes, ({ dgt, packets }, junk, at, sizes) => {
        const clean = encodeAll(dgt, packets);
        const bytes = join([clean.subarray(0, at), junk, clean]);
        expect(decodeAll(new PacketDecoder(dgt), split(bytes, sizes))).toEqual(decode(dgt, bytes));
      }),
    );
  });

  test.each([
    ['sync bits', binaryCases, 0],
    ['line ends', asciiCases, 1],
  ])('%s bring the decoder back after noise', (_, cases, mayLose) => {
    fc.assert(
      fc.property(cases, noise, ({ dgt, packets }, junk) => {
        const found = packetsOf(decode(dgt, join([junk, encodeAll(dgt, packets)])));
        const kept = packets.slice(mayLose);
        expect(found.slice(found.length - kept.length)).toEqual(kept);
      }),
    );
  });

  test('chunk boundaries change nothing around a leaving packet', () => {
    const dgt = dgtProfile('wacom-v');
    const bytes = fc.array(fc.constantFrom(0x80, 0xe0, 0xc2, 0, 1, 2, 3, 4, 5, 6, 7), {
      size: 'medium',
    });
    fc.assert(
      fc.property(
        bytes.map((all) => Uint8Array.from(all)),
        chunkSizes,
        (data, sizes) => {
          expect(decodeAll(new PacketDecoder(dgt), split(data, sizes))).toEqual(decode(dgt, data));
        },
      ),
    );
  });

  test('a lost byte costs a binary stream at most one packet', () => {
    const fixed = binaryCases.filter(({ dgt }) => !dgt.format.bytes.at(-1).optional);
    fc.assert(
      fc.property(fixed, fc.nat(), ({ dgt, packets }, place) => {
        const bytes = [...encodeAll(dgt, packets)];
        const at = place % bytes.length;
        const events = decode(dgt, Uint8Array.from(bytes.toSpliced(at, 1)));
        const hit = Math.floor(at / dgt.format.bytes.length);
        expect(packetsOf(events)).toEqual(packets.toSpliced(hit, 1));
        expect(problemCodes(events)).toHaveLength(1);
      }),
    );
  });
});
