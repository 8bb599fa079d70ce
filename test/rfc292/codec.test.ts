import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { encodeGraphics, GraphicsDecoder } from 'vtwire/rfc292';
import { chunkSizes, decodeAll, ofType, split } from '../support/streams.js';
import {
  anyCommand,
  anyStream,
  decode,
  dotAt,
  dotBy,
  drawBy,
  drawTo,
  END,
  ERASE,
  escape,
  hex,
  LAST,
  mistake,
  moveBy,
  moveTo,
  NULL,
  problemsIn,
  text,
  textR,
  UNIT,
} from './support.js';

const commandsIn = (bytes, options) => ofType('graphics', decode(bytes, options));

describe('the wire format', () => {
  test.each([
    ['Null', NULL, '00'],
    ['Erase', ERASE, '01'],
    ['Move Absolute', moveTo(0.25, -0.5), '02 2000 c000'],
    ['Move Relative', moveBy(0.25, -0.5), '03 2000 c000'],
    ['Draw Absolute', drawTo(LAST, -UNIT), '04 3fff ffff'],
    ['Draw Relative', drawBy(1 - UNIT, UNIT - 1), '05 7fff 8001'],
    ['Dot Absolute', dotAt(0, UNIT), '06 0000 0001'],
    ['Dot Relative', dotBy(0.5, -0.75), '07 4000 a000'],
    ['Text', text('Hi'), '08 02 4869'],
    ['TextR', textR(''), '09 00'],
    ['End of Picture', END, '0a'],
    ['Escape', escape(200, [0, 255]), '0b c8 02 00ff'],
  ])('carries %s', (_, command, digits) => {
    expect(encodeGraphics([command])).toEqual(hex(digits));
    expect(commandsIn(hex(digits))).toEqual([command]);
  });

  test.each([
    [127, '7f'],
    [128, '8080'],
    [256, '8100'],
    [32767, 'ffff'],
  ])('counts %i characters as %s', (length, count) => {
    const bytes = hex(`09 ${count} ${'41'.repeat(length)}`);
    expect(encodeGraphics([textR('A'.repeat(length))])).toEqual(bytes);
    expect(commandsIn(bytes)).toEqual([textR('A'.repeat(length))]);
  });

  test('accepts a small count in two bytes', () => {
    expect(decode(hex('01 09 8001 41 0a'))).toEqual([ERASE, textR('A'), END]);
  });

  test('gives back the commands that were encoded', () => {
    fc.assert(
      fc.property(fc.array(anyCommand), (commands) => {
        expect(commandsIn(encodeGraphics(commands))).toEqual(commands);
      }),
    );
  });

  test('gives back the bytes that were decoded', () => {
    const vector = fc.tuple(
      fc.integer({ min: 2, max: 7 }),
      fc.nat(0x3f),
      fc.nat(255),
      fc.integer({ min: 0xc0, max: 0xff }),
      fc.nat(255),
    );
    const string = fc
      .tuple(fc.constantFrom([8], [9], [11, 77]), fc.array(fc.nat(127)))
      .map(([head, bytes]) => [...head, bytes.length, ...bytes]);
    fc.assert(
      fc.property(fc.array(fc.oneof(fc.constantFrom([0], [1], [10]), vector, string)), (parts) => {
        const bytes = Uint8Array.from(parts.flat());
        expect(encodeGraphics(commandsIn(bytes))).toEqual(bytes);
      }),
    );
  });
});

describe('the encoder', () => {
  test('rounds by at most half a unit', () => {
    const within = (min, max) =>
      fc.integer({ min: min * 2 ** 30, max: max * 2 ** 30 }).map((n) => n / 2 ** 30);
    fc.assert(
      fc.property(within(-0.5, LAST), within(UNIT - 1, 1 - UNIT), (x, dy) => {
        const [point, step] = commandsIn(encodeGraphics([dotAt(x, 0), dotBy(0, dy)]));
        expect(Math.abs(point.x - x)).toBeLessThanOrEqual(UNIT / 2);
        expect(Math.abs(step.y - dy)).toBeLessThanOrEqual(UNIT / 2);
      }),
    );
  });

  test('never rounds onto an open end of the range', () => {
    const bytes = encodeGraphics([moveTo(0.4999999, -0.5), moveBy(0.9999999, -0.9999999)]);
    expect(bytes).toEqual(hex('02 3fff c000  03 7fff 8001'));
  });

  test('takes any iterable, however long', () => {
    const commands = Array.from({ length: 500 }, (_, i) =>
      i % 7 ? dotAt(0, 0) : text('x'.repeat(i)),
    );
    expect(commandsIn(encodeGraphics(commands.values()))).toEqual(commands);
  });

  test('returns a buffer with no spare room', () => {
    expect(encodeGraphics([ERASE, END]).buffer.byteLength).toBe(2);
  });

  test.each([
    [moveTo(0.5, 0), '.x must be a number in [-0.5, 0.5), not 0.5'],
    [drawTo(0, -0.50001), '.y must be a number in [-0.5, 0.5), not -0.50001'],
    [drawBy(1, 0), '.x must be a number in (-1, 1), not 1'],
    [dotBy(0, -1), '.y must be a number in (-1, 1), not -1'],
    [dotAt(NaN, 0), '.x must be a number in [-0.5, 0.5), not NaN'],
    [dotAt('0', 0), '.x must be a number in [-0.5, 0.5), not "0"'],
    [dotAt(0, null), '.y must be a number in [-0.5, 0.5), not null'],
    [text('café'), '.text[3] must be ASCII, not "é"'],
    [text('a😀'), '.text[1] must be ASCII, not "😀"'],
    [text(5), '.text must be a string, not 5'],
    [text('x'.repeat(32768)), '.text.length must be at most 32767, not 32768'],
    [escape(256, []), '.device must be an integer from 0 to 255, not 256'],
    [escape(0, new Uint8Array(32768)), '.bytes.length must be at most 32767, not 32768'],
    [{ ...escape(0, []), bytes: 'abc' }, '.bytes must be a Uint8Array, not "abc"'],
    [
      { op: 'fill' },
      '.op must be one of null, erase, end, move, draw, dot, text, escape, not "fill"',
    ],
    [null, ' must be an object, not null'],
  ])('names the command and the value in mistake %#', (command, message) => {
    expect(() => encodeGraphics([ERASE, command])).toThrow(mistake(`commands[1]${message}`));
  });

  test('refuses a lone command', () => {
    expect(() => encodeGraphics(ERASE)).toThrow(mistake('commands must be iterable'));
  });
});

describe('the decoder', () => {
  test.each([
    ['a truncated point', '01 0a 04 2000', ['truncated-command@2']],
    ['a truncated count', '09 80', ['truncated-command@0']],
    ['a truncated string', '01 0b 07 03 4142', ['truncated-command@1', 'unpaired-erase@0']],
    ['an unknown opcode', '01 0c 7f 0a', ['unknown-opcode@1', 'unknown-opcode@2']],
    ['an opcode of the connection', '80 ff', ['connection-opcode@0', 'connection-opcode@1']],
    ['an Erase that another follows', '00 01 01 0a', ['unpaired-erase@1']],
    ['an End with no Erase', '01 0a 0a', ['unpaired-end@2']],
    [
      'drawing outside a picture',
      '06 0000 0000 01 0a 09 00',
      ['outside-picture@0', 'outside-picture@7'],
    ],
    ['a point off the screen', '01 02 4000 0000 06 0000 bfff 0a', ['off-screen@1', 'off-screen@6']],
    ['a step off the screen', '01 02 3fff 0000 05 0001 0000 05 ffff 0000 0a', ['off-screen@6']],
    ['a step off the screen after TextR', '01 09 01 41 03 0000 4000 0a', ['off-screen@4']],
    ['a step of -1, even after Text', '01 08 01 41 03 8000 0000 0a', ['off-screen@4']],
    ['text that is not ASCII', '01 09 01 e9 0a', ['non-ascii-text@1']],
  ])('reports %s', (_, digits, problems) => {
    expect(problemsIn(decode(hex(digits)))).toEqual(problems);
  });

  test.each([
    ['Null and Escape between pictures', [NULL, escape(1, [2])]],
    [
      'a step from the origin that Erase restores',
      [ERASE, moveTo(0.4, 0), END, ERASE, moveBy(0.4, 0), END],
    ],
    ['a step from wherever Text leaves the beam', [ERASE, text('long text'), moveBy(-0.6, 0), END]],
  ])('accepts %s', (_, commands) => {
    expect(problemsIn(decode(encodeGraphics(commands)))).toEqual([]);
  });

  test('says which opcodes are kept for the connection', () => {
    expect(decode(hex('c8'))[0].message).toBe(
      'unknown opcode 200: 128 to 255 are for the connection',
    );
  });

  test('emits a faulty command after its problem', () => {
    expect(decode(hex('01 04 6000 0000 09 01 e9 0a'))).toMatchObject([
      ERASE,
      { message: 'draw to 0.75, 0 goes off the screen' },
      drawTo(0.75, 0),
      { code: 'non-ascii-text' },
      textR('é'),
      END,
    ]);
  });

  test('reads the byte after an unknown opcode as an opcode', () => {
    expect(commandsIn(hex('01 63 06 2000 2000 0a'))).toEqual([ERASE, dotAt(0.25, 0.25), END]);
  });

  test('is back in step after 32,767 Nulls, whatever came before', () => {
    const damaged = hex(`0b ${'ff'.repeat(3)}`);
    for (let length = 1; length <= damaged.length; length++) {
      const bytes = Buffer.concat([damaged.subarray(0, length), Buffer.alloc(32767), hex('01 0a')]);
      expect(decode(bytes).slice(-2)).toEqual([ERASE, END]);
    }
  });

  test('emits a command as soon as its last byte comes', () => {
    const decoder = new GraphicsDecoder();
    const chunks = split(hex('01 09 00 0b 01 00 09 8001 41'));
    expect(chunks.map((chunk) => decoder.write(chunk).length)).toEqual([
      1, 0, 1, 0, 0, 1, 0, 0, 0, 1,
    ]);
  });

  test('gives the same events for any bytes, however they are cut', () => {
    fc.assert(
      fc.property(fc.oneof(anyStream, fc.uint8Array()), chunkSizes, (bytes, sizes) => {
        expect(decodeAll(new GraphicsDecoder(), split(bytes, sizes))).toEqual(decode(bytes));
      }),
    );
  });

  test.each([[[1]], [[4, 32000]]])('joins the longest string from chunks of %j bytes', (sizes) => {
    const commands = [textR('x'.repeat(32767)), END];
    const chunks = split(encodeGraphics([ERASE, ...commands]), sizes);
    expect(decodeAll(new GraphicsDecoder(), chunks)).toEqual([ERASE, ...commands]);
  });

  test('keeps no reference into a chunk', () => {
    const decoder = new GraphicsDecoder();
    const chunk = Buffer.from(hex('0b 01 01 07  0b 01 02 08'));
    const events = decoder.write(chunk);
    chunk.fill(0);
    expect([...events, ...decoder.write(hex('09'))]).toEqual([escape(1, [7]), escape(1, [8, 9])]);
  });

  test('starts afresh after end', () => {
    const decoder = new GraphicsDecoder();
    decodeAll(decoder, [hex('01 02 3000 0000 04 00')]);
    const bytes = hex('03 3000 0000 0a');
    expect(decodeAll(decoder, [bytes])).toEqual(decode(bytes));
  });

  test('refuses a chunk that is not bytes', () => {
    expect(() => new GraphicsDecoder().write('\x01')).toThrow(
      mistake('chunk must be a Uint8Array'),
    );
  });
});

describe('reassigned opcodes', () => {
  test('replace only those that are named', () => {
    const options = { opcodes: { erase: 200, drawAbsolute: 1, end: undefined } };
    const commands = [ERASE, drawTo(0, 0), END];
    expect(encodeGraphics(commands, options)).toEqual(hex('c8 01 0000 0000 0a'));
    expect(decode(hex('c8 01 0000 0000 0a'), options)).toEqual(commands);
    expect(problemsIn(decode(hex('04'), options))).toEqual(['unknown-opcode@0']);
  });

  test('carry any commands', () => {
    const names = `null erase moveAbsolute moveRelative drawAbsolute drawRelative dotAbsolute
      dotRelative text textRestore end escape`.split(/\s+/);
    const codes = fc.uniqueArray(fc.nat(255), { minLength: 12, maxLength: 12 });
    fc.assert(
      fc.property(codes, fc.array(anyCommand), (codes, commands) => {
        const options = { opcodes: Object.fromEntries(names.map((name, i) => [name, codes[i]])) };
        expect(commandsIn(encodeGraphics(commands, options), options)).toEqual(commands);
      }),
    );
  });

  test.each([
    [{ end: 1 }, 'opcodes.end must be different from opcodes.erase, not 1'],
    [{ end: 256 }, 'opcodes.end must be an integer from 0 to 255, not 256'],
    [{ endpic: 20 }, 'a key of opcodes must be one of null, erase,'],
    [7, 'opcodes must be an object, not 7'],
  ])('may not be %j', (opcodes, message) => {
    expect(() => new GraphicsDecoder({ opcodes })).toThrow(mistake(message, 'invalid-option'));
    expect(() => encodeGraphics([], { opcodes })).toThrow(mistake(message, 'invalid-option'));
  });
});
