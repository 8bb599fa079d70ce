import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PassThrough, Readable } from 'node:stream';
import { once } from 'node:events';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Tokenizer } from 'vtwire/tokenizer';
import { ANSI_SYS_COMMANDS } from '../../src/terminal/dialects/ansi-sys/commands.js';
import { run } from '../../src/cli/run.js';
import { SEQUENCE_NAMES } from '../../src/protocols/tokenizer/explain/names.js';
import { VTX_COMMANDS } from '../../src/terminal/dialects/vtx/commands.js';
import { SEQUENCES } from '../../src/terminal/dialects/xterm/commands.js';
import { PICTURE, SAVED_FORMS } from '../art/support.js';
import { RECORDERS } from '../files/support.js';
import { scratchFolder, vtwire } from '../support/cli.js';
import { chunkSizes, latin1, split } from '../support/streams.js';

const explained = async (stdin) => (await vtwire(['tokens'], { stdin })).stdout;

async function tokensOf(stdin) {
  const { stdout } = await vtwire(['tokens', '--json'], { stdin });
  return stdout
    .split('\n')
    .slice(0, -1)
    .map((line) => JSON.parse(line));
}

test.each([
  ['hi "you"', '"hi \\"you\\""', 'text'],
  ['\r', 'CR', 'carriage return'],
  ['\x03', 'ETX', 'control; in DOS art, a glyph'],
  ['\u0085', 'C1 0x85', 'NEL next line'],
  ['\x1b(0', 'ESC ( 0', 'SCS character set for G0'],
  ['\x1b[;5H', 'CSI ;5 H', 'CUP cursor to row and column'],
  ['\x1b[2 q', 'CSI 2 SP q', 'DECSCUSR cursor style'],
  ['\x1b[m', 'CSI m', 'SGR style: reset'],
  [
    '\x1b[1;31;104;50m',
    'CSI 1;31;104;50 m',
    'SGR style: bold, red text, bright blue background, glow',
  ],
  [
    '\x1b[38;5;9;48;2;1;2;3;7m',
    'CSI 38;5;9;48;2;1;2;3;7 m',
    'SGR style: text colour 9, background rgb(1,2,3), inverse',
  ],
  [
    '\x1b[4:3;58:2::1:2:3m',
    'CSI 4:3;58:2::1:2:3 m',
    'SGR style: curly underline, underline rgb(1,2,3)',
  ],
  ['\x1b[?25;77l', 'CSI ? 25;77 l', 'DECRST reset mode: visible cursor, ?77'],
  ['\x1b[7;1[', 'CSI 7;1 [', 'VTX: row size'],
  ['\x1b[3^', 'CSI 3 ^', 'SD scroll down'],
  ['\x1b[1;2;3;4t', 'CSI 1;2;3;4 t', 'PabloDraw: 24-bit colour'],
  ['\x1b[y', 'CSI y', 'unknown'],
  ['\x1bP$qm\x1b\\', 'DCS $ q "m"', 'DECRQSS ask for a setting'],
  ['\x1b]2;hi\x07', 'OSC "2;hi"', 'title'],
  [
    `\x1b_0;${'A'.repeat(59)}\x1b\\`,
    `APC "0;${'A'.repeat(58)}"... (61 characters)`,
    'VTX: define or clear sprites',
  ],
])('%j is explained', async (stdin, spelling, meaning) => {
  expect(await explained(stdin)).toBe(`${spelling.padEnd(24)}  ${meaning}\n`);
});

test('a problem has a line, with its place', async () => {
  expect(await explained('é\x1b[1')).toMatch(/^problem +byte 2: /m);
});

test('every sequence of every dialect has a name', () => {
  const keys = Object.keys({ ...VTX_COMMANDS, ...SEQUENCES, ...ANSI_SYS_COMMANDS });
  expect(keys.filter((key) => key.length > 1 && !SEQUENCE_NAMES[key.replace(' any', '')])).toEqual(
    [],
  );
});

test.each(SAVED_FORMS)("JSON Lines are the tokenizer's tokens, from %s in any chunks", (_, save) =>
  fc.assert(
    fc.asyncProperty(chunkSizes, async (sizes) => {
      expect(await tokensOf(split(save(PICTURE), sizes))).toEqual(new Tokenizer().write(PICTURE));
    }),
    { numRuns: 20 },
  ),
);

test('text is cut after 4,096 characters, wherever the chunks end', async () => {
  const tokens = await tokensOf(split(Buffer.from('😀'.repeat(4097)), [999]));
  expect(tokens.map(({ text }) => text)).toEqual(['😀'.repeat(4096), '😀']);
});

test('nothing from the stream reaches the terminal as a control', () =>
  fc.assert(
    fc.asyncProperty(fc.uint8Array(), fc.boolean(), async (bytes, json) => {
      const args = ['tokens', '--encoding', 'latin1', ...(json ? ['--json'] : [])];
      const { code, stdout } = await vtwire(args, { stdin: ['\x1b_', bytes, '\x1b\\', bytes] });
      expect([code, stdout.match(/[^\P{Cc}\n]/gu)]).toEqual([0, null]);
    }),
  ));

test('a token is printed before the input ends', async () => {
  const [stdin, stdout] = [new PassThrough(), new PassThrough()];
  const exit = run(['tokens'], { stdin, stdout, stderr: stdout, env: {} });
  stdin.write('\x1b[2J');
  expect(String(await once(stdout, 'data'))).toContain('ED erase in display');
  stdin.end();
  expect(await exit).toBe(0);
});

test('Windows-1252 is read as `show` reads it, with a word about it', async () => {
  expect(await vtwire(['tokens'], { stdin: latin1('caf\xe9') })).toMatchObject({
    stdout: expect.stringMatching(/^"café" /),
    stderr: 'vtwire: The text is not UTF-8; read it as Windows-1252; --encoding names another\n',
  });
});

test("a problem in CP437 has the file's offset", async () => {
  expect(await explained(latin1('\xdb\xdb\xb0\x1b[1'))).toMatch(/^problem +byte 3: /m);
});

test.each(['asciicast 1', 'asciicast 2', 'ttyrec'])(
  '%s gives the tokens of its output',
  async (name) => {
    const [file] = RECORDERS[name]([
      [0, 'é\x1b['],
      [1, '1mb'],
    ]);
    expect(await tokensOf(file)).toEqual(new Tokenizer().write('é\x1b[1mb'));
  },
);

test('a failure leaves the old output file as it was', async () => {
  const path = join(scratchFolder(), 'tokens.txt');
  writeFileSync(path, 'kept');
  async function* failing() {
    yield Buffer.from('line\n'.repeat(5000));
    throw new Error('the disk is gone');
  }
  const io = {
    stdin: Readable.from(failing()),
    stdout: new PassThrough(),
    stderr: new PassThrough(),
    env: {},
  };
  expect([await run(['tokens', '-o', path], io), readFileSync(path, 'utf8')]).toEqual([1, 'kept']);
});
