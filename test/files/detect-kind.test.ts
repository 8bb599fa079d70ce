import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { detectKind } from 'vtwire/files';
import { artFile, cp437, utf16le } from '../art/support.js';
import { latin1 } from '../support/streams.js';
import { cast, conPty, fullScreen, V2, V3 } from './support.js';

const recorded = (name) => readFileSync(`test/bench/recordings/${name}.bin`);
const GCC = '\x1b[01m\x1b[Ka.c:1:\x1b[m\x1b[K error\n';
const BLOCKS = '\x1b[31m▄▄██▀▀░░▒▒\x1b[44m▓▓'.repeat(20);

test.each([
  ['log', 'nothing', ''],
  ['log', 'plain lines', 'a\nb\n'],
  ['log', "grep's output", recorded('grep'), 'grep.bin'],
  ['log', "gcc's output under the name of art", GCC, 'build.ans'],
  ['log', 'coloured lines named .ansi', '\x1b[31ma\x1b[0m\n', 'build.ansi'],
  ['log', 'progress bars', `\r 50%|${'█'.repeat(40)}|\r100%|${'█'.repeat(90)}|\n`],
  ['log', 'finished bars', `${'█'.repeat(90)} 10/10\n`.repeat(3)],
  ['log', 'a wide table', `┌${'─'.repeat(99)}┐\n│ a │\n└${'─'.repeat(99)}┘\n`],
  ['log', 'a banner over long lines', `${'██▀▄\n'.repeat(50)}${'some words '.repeat(9)}\n`],
  ['log', 'lines around a clear', `${GCC}\x1b[H\x1b[2J\x1b[3J${GCC}`],
  [
    'log',
    'many lines that a clear would erase',
    `${'test FAILED\n'.repeat(60)}\x1b[H\x1b[m\x1b[Jdone`,
  ],
  ['log', 'a session with top in it', `${'$ ls\r\n'.repeat(5)}\x1b[?1h\x1b[H\x1b[2Ja\x1b[Hb`],
  ['log', 'a colour that was cut short', 'ok\n\x1b[1;31[INFO] x\n'],
  ['log', "apt's status line", '\x1b7\x1b[0;23r\x1b8a\n\x1b7\x1b[24;0f10%\x1b8b\n'],
  ['log', 'a session with a program in it', `${'$ ls\r\n'.repeat(5)}${fullScreen(80, 24)}$ `],
  ['log', 'a boot log', `${'starting the thing '.repeat(5)}\n\x1b[A\x1b[99C[ ok ]\n`.repeat(9)],
  ['log', 'long lines after a home', `\x1b[H${`${'some words '.repeat(9)}\n`.repeat(9)}`],
  ['log', 'more charts than a page has rows', '▁▂▃▄▅▆▇█\n'.repeat(20_001)],
  ['log', 'JSON with an output', '{\n"version": 3,\n"stdout": ["a"]}'],
  ['log', "setterm's sequences", 'Booting\n\x1b[9;0]\x1b[14;0]ok\n'],
  [
    'log',
    'twelve lines and a move to the first',
    `${'line\n'.repeat(12)}\x1b[1;1H\x1b[2K50%\na\nb\n`,
  ],
  ['log', 'stamped lines, whatever they hold', `2026-01-02T03:04:01Z ${fullScreen(80, 24)}\n`],
  ['log', "ConPTY's lines", conPty(Array(30).fill('x'.repeat(90)))],
  ['log', 'an address that looks like PCBoard', 'mail me@X11.example\n'],
  ['recording', 'a kitty picture', '\x1b_Ga=T,f=100;AAAA\x1b\\'],
  ['log', 'JSON Lines', '{"version":2,"message":"a"}\n'],
  ['recording', 'a full-screen program', fullScreen(80, 24)],
  [
    'recording',
    'one under script',
    `Script started on today\n${fullScreen(80, 24)}\nScript done on it`,
  ],
  ['recording', 'vim', recorded('vim'), 'vim.bin'],
  ['recording', 'tmux', recorded('tmux')],
  ['recording', "top's frames", '\x1b[?1h\x1b[H\x1b[2Ja\x1b[K\r\nb\x1b[Hc\x1b[K\r\nd'],
  ['asciicast', 'version 2', cast(V2)],
  ['asciicast', 'version 3 in UTF-16', utf16le(`\ufeff${cast(V3)}`)],
  ['vtx', 'the demo', readFileSync('docs/examples/demo.vtx')],
  ['vtx', 'a page by its name', 'a', 'A.VTX'],
  ['vtx', 'dense blocks', BLOCKS],
  ['vtx', 'dense blocks in CP437', cp437(BLOCKS)],
  ['vtx', 'letters placed by cursor moves', '\x1b[5C$$\x1b[9C$$\r\n'.repeat(9)],
  ['vtx', 'a DOS menu', cp437('\x1b[1m╔════╗\r\n║Menu║\r\n╚════╝')],
  ['art', 'a record', artFile('a', {})],
  ['art', 'a record, however like BinaryText it starts', artFile('a\x03'.repeat(600), {})],
  ['art', 'its name', '\x1b[44mmenu\x1b[K', 'MENU.ANS'],
])('%s: %s', (kind, _, file, name = undefined) =>
  expect(detectKind(file, { name }).kind).toBe(kind),
);

test('the guess has a reason and an encoding', () => {
  expect(detectKind(latin1('caf\xe9 ferm\xe9'))).toEqual({
    kind: 'log',
    reason: 'it is written line by line',
    encoding: 'windows-1252',
  });
  expect(detectKind(latin1('caf\xe9'), { name: 'a.nfo' })).toEqual({
    kind: 'art',
    reason: 'its name ends in .nfo',
    encoding: 'cp437',
  });
});

test.each([
  ['a BinaryText picture', '\xdb\x0c\xdf\x1e', 'A.BIN'],
  ['a BinaryText picture', '\xdb\x0c\xdf\x1e \x07a\x70'.repeat(20), 'a'],
  ['a PCBoard picture', '@X1FHello\r\n', 'a.pcb'],
  ['a ReGIS picture', 'S(E)\nW(I2)P[10,10]V[90,90]', 'a.regis'],
  [
    'a Terminalizer recording',
    '# Settings\nconfig:\n  cols: 80\n\nrecords:\n  - delay: 5\n',
    'a.yml',
  ],
  ['a gzip archive', '\x1f\x8b\x08', 'a.log.gz'],
  ['a program', '\x7fELF', 'a.out'],
  ['UTF-32', '\xff\xfe\0\0a\0\0\0', 'a.log'],
])('%s is refused by name', (kind, bytes, name) => {
  expect(() => detectKind(latin1(bytes), { name })).toThrow(
    expect.objectContaining({ code: 'unsupported-format', message: expect.stringContaining(kind) }),
  );
});

test('Cyrillic in UTF-16 is not taken for BinaryText', () => {
  expect(detectKind(utf16le('Сборка завершена\n'))).toMatchObject({ encoding: 'utf-16le' });
});
