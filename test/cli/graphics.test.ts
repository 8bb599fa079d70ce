import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PassThrough, Readable } from 'node:stream';
import fc from 'fast-check';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import {
  encodeGraphics,
  pictureToBraille,
  pictureToGraphics,
  pictureToPixels,
  pictureToSvg,
  toPictures,
} from 'vtwire/rfc292';
import { encodeRegis } from 'vtwire/regis';
import { decodeSixel, encodeSixel } from 'vtwire/sixel';
import { encodeTektronix } from 'vtwire/tektronix';
import { run } from '../../src/cli/run.js';
import {
  anyCommand,
  dotAt,
  drawBy,
  END,
  ERASE,
  escape,
  hex,
  moveTo,
  NULL,
  pictureOf,
  text,
  textR,
} from '../rfc292/support.js';
import { scratchFolder, vtwire } from '../support/cli.js';
import { split } from '../support/streams.js';

const graphics = (args, stdin, options) =>
  vtwire(['graphics', ...args.split(' ')], { stdin, ...options });

describe('graphics show', () => {
  const two = encodeGraphics([ERASE, textR('one'), END, ERASE, textR('two'), END]);
  const [first, second] = [pictureOf(textR('one')), pictureOf(textR('two'))];

  test('prints every picture as text', async () => {
    expect(await graphics('show', split(two))).toMatchObject({
      code: 0,
      stdout: `${pictureToBraille(first)}\n\n${pictureToBraille(second)}\n`,
      stderr: '',
    });
  });

  test('prints a chosen picture at a chosen width', async () => {
    expect((await graphics('show --picture 2 --cols 4', two)).stdout).toBe('\n two\n');
  });

  test('makes SVG of the last picture, and says that there were more', async () => {
    expect(await graphics('show --to svg --size 100', two)).toMatchObject({
      stdout: pictureToSvg(second, { size: 100 }),
      stderr: 'vtwire: showing the last of 2 pictures; --picture chooses another\n',
    });
  });

  test('reads a file, and takes the format from the name of the output', async () => {
    const [input, output] = ['in.ngp', 'out.SVG'].map((name) => join(scratchFolder(), name));
    writeFileSync(input, two);
    await vtwire(['graphics', 'show', input, '--picture', '1', '-o', output]);
    expect(readFileSync(output, 'utf8')).toBe(pictureToSvg(first));
  });

  test('shows what there is of a damaged stream, with warnings', async () => {
    expect(await graphics('show --cols 2', hex('01 09 01 41 04 00'))).toMatchObject({
      code: 0,
      stdout: ' A\n',
      stderr:
        'vtwire: byte 4: the stream ends inside a command\nvtwire: byte 0: Erase without an End of Picture\n',
    });
  });

  test.each([
    [20, 'vtwire: byte 19: unknown opcode 120'],
    [21, 'vtwire: and 1 more'],
  ])('prints at most 20 of %i warnings', async (count, last) => {
    const { stderr } = await graphics('show', `${'x'.repeat(count)}\x01\n`);
    expect(stderr.trimEnd().split('\n').slice(19).at(-1)).toBe(last);
  });

  test.each([
    ['show', '', 1, 'the input holds no RFC 292 picture'],
    ['show --picture 3', two, 1, 'there is no picture 3: the last is number 2'],
    ['show --to svg --cols 9', two, 2, '--cols is for text; SVG takes --size'],
    ['show --size 9', two, 2, '--size is for SVG; text takes --cols'],
  ])('explains why "%s" fails', async (args, stdin, code, message) => {
    expect(await graphics(args, stdin)).toMatchObject({
      code,
      stdout: '',
      stderr: `vtwire: ${message}\n`,
    });
  });
});

describe('graphics show, between formats', () => {
  const plot = Buffer.from('\x1b\f\x1d#d#D)l/T\x1fone\x1b\ftwo');
  const { pictures } = toPictures(plot);
  const joined = (encode) => Buffer.concat(pictures.map(encode));
  const sixel = Buffer.from(encodeSixel(pictureToPixels(pictures[1], { size: 50 })));

  test('tells Tektronix by itself, in any chunks', async () => {
    expect(await graphics('show --picture 1', split(plot))).toMatchObject({
      stdout: `${pictureToBraille(pictures[0])}\n`,
      stderr: '',
    });
  });

  test('takes the format of the input from --from', async () => {
    expect((await graphics('show --from tektronix', 'plain')).stdout).toContain('plain');
  });

  test.each(['--to', '--format'])('writes each format that %s names', async (flag) => {
    const bytes = async (args) => (await graphics(`show ${flag} ${args}`, plot)).bytes;
    expect(await bytes('tektronix')).toEqual(joined((picture) => encodeTektronix(picture)));
    expect(await bytes('rfc292')).toEqual(
      joined((picture) => encodeGraphics(pictureToGraphics(picture))),
    );
    expect(await bytes('regis')).toEqual(joined((picture) => encodeRegis(picture)));
    expect(await bytes('sixel --size 50')).toEqual(sixel);
  });

  test.each([
    ['plot.six', '\x1bP'],
    ['plot.tek', '\x1b\f'],
    ['plot.regis', '\x1bP'],
  ])('takes the format from the name %s', async (name, start) => {
    const output = join(scratchFolder(), name);
    await vtwire(['graphics', 'show', '-o', output], { stdin: plot, isTTY: true });
    expect(readFileSync(output, 'latin1').slice(0, 2)).toBe(start);
  });

  test('on a terminal, switches to Tektronix mode and back, and moves below a sixel image', async () => {
    const shown = async (args) =>
      (await graphics(`show --to ${args}`, plot, { isTTY: true })).bytes;
    expect(await shown('tektronix')).toEqual(
      joined((picture) => encodeTektronix(picture, { switchMode: true })),
    );
    expect(String(await shown('sixel --size 50'))).toBe(`${sixel}\n`);
  });

  test('makes an image of the last picture that is not blank', async () => {
    expect(await graphics('show --to svg', Buffer.from(`${plot}\x1b\f\x1b\f`))).toMatchObject({
      stdout: pictureToSvg(pictures[1]),
      stderr: expect.stringContaining('showing number 2 of'),
    });
  });

  test('reads ReGIS, with its colours', async () => {
    const { stdout, stderr } = await graphics(
      'show --to svg',
      "\x1bPpW(I2)P[9,9]V[99,9]T'hi'\x1b\\",
    );
    expect(stderr).toBe('');
    expect(stdout).toMatch(/width="800" height="480".*stroke="#cc2121".*>hi</s);
  });

  test('says once that RFC 292 drops dashes, and keeps them with --cut-dashes', async () => {
    const dashed = Buffer.from('\x1b\f\x1bc\x1d#d#D)l/T'.repeat(2));
    const linesOf = ({ bytes }) => toPictures(bytes).pictures[0].elements.length;
    const solid = await graphics('show --to rfc292', dashed);
    expect(solid.stderr).toBe('vtwire: level 0 has no dashes, so dashed lines are solid\n');
    expect(linesOf(solid)).toBe(1);
    expect(linesOf(await graphics('show --to rfc292 --cut-dashes', dashed))).toBeGreaterThan(20);
  });

  test('says once what text has dropped', async () => {
    const dashed = Buffer.from('\x1b\f\x1bc\x1d#d#D)l/T'.repeat(2));
    const { stderr } = await graphics('show', dashed);
    expect(stderr).toBe('vtwire: the dashed lines of a Tektronix are solid in braille\n');
  });

  test('refuses an archive by name', async () => {
    expect(await graphics('show', gzipSync(plot))).toMatchObject({
      code: 1,
      stderr: 'vtwire: the input is a gzip archive, not RFC 292, Tektronix or ReGIS\n',
    });
  });

  test('suggests --from where its guess gives a flood of warnings', async () => {
    const { stderr } = await graphics('show', Buffer.from(`\x01${`\0${plot}`.repeat(30)}`));
    expect(stderr).toContain('--from tektronix');
  });

  test('says what to do with sixel, and that other input is in neither format', async () => {
    expect((await graphics('show', sixel)).stderr).toMatch(
      /is sixel, which "vtwire show" reads\n$/,
    );
    expect((await graphics('show', 'text')).stderr).toMatch(/RFC 292 picture or Tektronix plot\n$/);
  });

  test.each([
    [80, 480],
    [200, 740],
  ])('fits sixel to %i columns, and leaves out only blank rows', async (columns, size) => {
    const stdout = Object.assign(new PassThrough(), { isTTY: true, columns });
    const io = { stdin: Readable.from([plot]), stdout, stderr: new PassThrough(), env: {} };
    await run(['graphics', 'show', '--to', 'sixel', '--picture', '1'], io);
    const image = decodeSixel(stdout.read());
    const whole = decodeSixel(encodeSixel(pictureToPixels(pictures[0], { size })));
    const inkOf = ({ data }) => data.filter((level) => level < 255);
    expect(image.width).toBe(size);
    expect(image.height).toBeLessThan(size / 2);
    expect(inkOf(image)).toEqual(inkOf(whole));
  });

  test.each([
    ['--to rfc292', 'the stream is binary'],
    ['--cut-dashes', '--cut-dashes is for --to rfc292'],
    ['--to sixel --cols 9', '--cols is for text; sixel takes --size'],
    ['--to sixel --size 4097', '--size must be a whole number from 1 to 4096'],
    ['--to tektronix --size 9', '--to tektronix has no size to set; leave out --size'],
  ])('explains why %s fails on a terminal', async (args, message) => {
    const { code, stderr } = await graphics(`show ${args}`, plot, { isTTY: true });
    expect([code, stderr]).toEqual([2, expect.stringContaining(message)]);
  });
});

test.each([
  ['show --to rfc292 --picture 2', encodeGraphics([ERASE, END])],
  ['show', 'no picture'],
  ['encode', ['{"op":"erase"}\n', 'not JSON']],
  ['dump no-such-file', ''],
])('a failure of "%s" leaves the old output file', async (args, stdin) => {
  const output = join(scratchFolder(), 'old');
  writeFileSync(output, 'precious');
  expect((await vtwire(['graphics', ...args.split(' '), '-o', output], { stdin })).code).toBe(1);
  expect(readFileSync(output, 'utf8')).toBe('precious');
});

describe('graphics dump', () => {
  test('says when its input is Tektronix', async () => {
    expect((await graphics('dump', '\x1b\f\x1d#d#D')).stderr).toContain('looks like Tektronix');
  });

  test('lists commands and problems with their offsets', async () => {
    const commands = [
      ERASE,
      moveTo(0.25, -0.5),
      drawBy(0.5, 0),
      text('a"b'),
      escape(7, [1, 255]),
      NULL,
      END,
    ];
    const { stdout } = await graphics(
      'dump',
      split(Uint8Array.of(...encodeGraphics(commands), 99, 4), [4]),
    );
    expect(stdout.split('\n')).toEqual([
      '       0  ERASE',
      '       1  MOVEA    0.25000 -0.50000',
      '       6  !       draw by 0.5, 0 goes off the screen',
      '       6  DRAWR    0.50000  0.00000',
      '      11  TEXT    "a\\"b"',
      '      16  ESCDEV  7 [01 ff]',
      '      21  NULL',
      '      22  ENDPIC',
      '      23  !       unknown opcode 99',
      '      24  !       the stream ends inside a command',
      '',
    ]);
  });

  test.each(['dump', 'dump --json'])('"%s" keeps controls off the terminal', async (args) => {
    expect((await graphics(args, hex('01 09 03 1b 7f 9b 0a'))).stdout).toContain(
      '"\\u001b\\u007f\\u009b"',
    );
  });
});

describe('graphics encode', () => {
  const lines = ['{"op":"erase"}', '{"op":"dot","x":0.25,"y":0}', '{"op":"end"}'];
  const stream = Buffer.from(encodeGraphics([ERASE, dotAt(0.25, 0), END]));
  const utf16 = (text) => Buffer.from(text, 'utf16le');

  test('undoes dump --json', async () => {
    await fc.assert(
      fc.asyncProperty(fc.array(anyCommand), async (commands) => {
        const bytes = Buffer.from(encodeGraphics(commands));
        const { stdout } = await graphics('dump --json', bytes);
        expect(await graphics('encode', stdout)).toMatchObject({ code: 0, bytes });
      }),
      { numRuns: 50 },
    );
  });

  test.each([
    ['no last line feed', Buffer.from(lines.join('\n'))],
    ['CR LF and a byte-order mark', Buffer.from(`\ufeff${lines.join('\r\n')}\r\n`)],
    ['CR alone', Buffer.from(lines.join('\r'))],
    ['blank lines and spaces', Buffer.from(`\n ${lines.join(' \n\t\n')}\n\n`)],
    ['UTF-16LE', utf16(`\ufeff${lines.join('\r\n')}`)],
    ['UTF-16BE', utf16(`\ufeff${lines.join('\n')}`).swap16()],
    ['UTF-16 and no mark', utf16(lines.join('\n'))],
  ])('reads a file with %s, in any chunks', async (_, file) => {
    for (const stdin of [file, split(file)]) {
      expect(await graphics('encode', stdin)).toMatchObject({ code: 0, bytes: stream, stderr: '' });
    }
  });

  test.each([
    ['erase', 'not JSON'],
    ['[1]', 'a line must be one object, such as {"op":"erase"}, not [1]'],
    ['{"type":"sample"}', 'type must be "graphics" or left out, not "sample"'],
    ['{"op":"toString"}', 'op must be one of null, erase, end, move, draw, dot, text, escape'],
    ['{"op":"dot","x":0.5,"y":0}', 'x must be a number in [-0.5, 0.5), not 0.5'],
    ['{"op":"dot","x":0}', 'y must be a number in [-0.5, 0.5), not undefined'],
    [
      '{"op":"dot","rel":true}',
      'a field of dot must be one of type, op, relative, x, y, not "rel"',
    ],
    ['{"op":"dot","relative":"false"}', 'relative must be true or false, not "false"'],
    ['{"op":"text","text":"é"}', 'text[0] must be ASCII, not "é"'],
    [
      '{"op":"escape","device":1,"bytes":[256]}',
      'bytes[0] must be an integer from 0 to 255, not 256',
    ],
  ])('names the line and the mistake in %s', async (line, message) => {
    const { code, stderr } = await graphics(
      'encode',
      split(Buffer.from(`${lines[0]}\r\n\r\n${line}`)),
    );
    expect(code).toBe(1);
    expect(stderr).toContain(`vtwire: line 3: ${message}`);
  });

  test('warns of what a decoder will report, by line', async () => {
    const { code, stderr } = await graphics(
      'encode',
      [lines[1], lines[0], lines[1], '{"type":"problem"}'].join('\n'),
    );
    expect(code).toBe(0);
    expect(stderr.split('\n')).toEqual([
      'vtwire: line 1: drawing outside a picture',
      'vtwire: line 4: skipped a problem of the original stream',
      'vtwire: line 2: Erase without an End of Picture',
      '',
    ]);
  });

  test('warns that an empty file gives an empty stream', async () => {
    expect(await graphics('encode', '\n')).toMatchObject({
      code: 0,
      stdout: '',
      stderr: 'vtwire: the input holds no command\n',
    });
  });

  test('takes lines of up to 1,048,576 characters', async () => {
    expect((await graphics('encode', '{"op":"null"}'.padEnd(2 ** 20))).code).toBe(0);
    const { stderr } = await graphics('encode', '{"op":"null"}'.padEnd(2 ** 20 + 1));
    expect(stderr).toBe('vtwire: line 1: over 1048576 characters long\n');
  });

  test('will not write bytes to a terminal', async () => {
    expect(await graphics('encode', lines[0], { isTTY: true })).toMatchObject({
      code: 2,
      stdout: '',
    });
  });
});
