import { expect, test } from 'vitest';
import { readSauce } from 'vtwire/art';
import { artFile, patchRecord, utf16le } from '../art/support.js';
import { vtwire } from '../support/cli.js';
import { split } from '../support/streams.js';

const FILE = artFile('Hi', {
  title: 'Harbour ░',
  date: '1996-02-29',
  width: 80,
  iceColors: true,
  letterSpacing: 9,
  font: 'IBM VGA',
  comments: ['one', '', 'three'],
});

const sauce = (stdin, ...args) => vtwire(['sauce', ...args], { stdin });

test('prints the fields that are filled in', async () => {
  expect((await sauce(FILE)).stdout).toBe(`\
Title           Harbour ░
Date            1996-02-29
Type            ANSI (1, 1)
File size       2
Width           80
iCE colours     yes
Letter spacing  9 pixels
Font            IBM VGA
Comments        one

                three
`);
});

test('prints every field as JSON', async () => {
  expect(JSON.parse((await sauce(FILE, '--json')).stdout)).toEqual(readSauce(FILE));
});

test('reads the longest record at the end of a long stream', async () => {
  const file = artFile('x'.repeat(200_001), { comments: Array(255).fill('c') });
  expect(JSON.parse((await sauce(split(file, [999]), '--json')).stdout)).toEqual(readSauce(file));
});

test('reads the record of a file of another kind', async () => {
  expect((await sauce(artFile('XBIN\x1a', { dataType: 6, fileType: 0 }))).stdout).toContain(
    'XBin (6, 0)',
  );
});

test('reads a record that was converted to UTF-16', async () => {
  const text = Buffer.from(artFile('x'.repeat(50_000), { title: 'Kept' })).toString('latin1');
  expect((await sauce(split(utf16le(text), [999]))).stdout).toMatch(/^Title +Kept$/m);
});

test('prints controls in the record as glyphs', async () => {
  expect((await sauce(patchRecord(FILE, 7, '\x1b]2;pwn\x07\r'))).stdout).toMatch(
    /^Title +←]2;pwn•♪$/m,
  );
});

test('fails for a file with no record', async () => {
  expect(await sauce('Hi')).toMatchObject({
    code: 1,
    stdout: '',
    stderr: 'vtwire: the input has no SAUCE record\n',
  });
});
