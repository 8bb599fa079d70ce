import { createReadStream, openSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PassThrough, Readable, Writable } from 'node:stream';
import { describe, expect, onTestFinished, test } from 'vitest';
import manifest from '../../package.json';
import { writeSauce } from '../../src/entries/art.js';
import { run } from '../../src/cli/run.js';
import { scratchFolder, vtwire } from '../support/cli.js';

test.each([[[]], [['--help']], [['-h']], [['help']]])('%j lists the commands', async (args) => {
  const { code, stdout } = await vtwire(args);
  expect(code).toBe(0);
  expect(stdout).toMatch(/show .*tokens .*sauce /s);
});

test.each(['show --help', 'help show'])('"%s" lists the options', async (line) => {
  expect((await vtwire(line.split(' '))).stdout).toMatch(
    /^Usage: vtwire show .*-o, --output FILE/s,
  );
});

test('--version prints the version', async () => {
  expect((await vtwire(['--version'])).stdout).toBe(`${manifest.version}\n`);
});

test.each([
  ['shwo', 'unknown command "shwo"; use show, tokens'],
  ['dgt', 'incomplete command "dgt"; use dgt check, dgt decode, dgt identify'],
  ['graphics show -o a.png', 'cannot write .png files; use .svg, .txt'],
  ['dgt decode calcomp-23 -o a.shp', 'cannot write .shp files; use .csv'],
  ['tokens -o a.html', 'cannot write .html files'],
  ['show --colour', 'unknown option --colour'],
  ['show --to', '--to needs a value'],
  ['tokens --json=1', '--json takes no value'],
  ['show a b', 'unexpected argument "b"'],
])('"%s" gives one line and exit code 2', async (line, cause) => {
  const { code, stdout, stderr } = await vtwire(line.split(' '));
  expect([code, stdout, stderr.split('\n')]).toEqual([2, '', [expect.stringContaining(cause), '']]);
});

describe.each(['show', 'tokens', 'sauce'])('%s', (command) => {
  test('names a missing file as text, and leaves the output file alone', async () => {
    const output = join(scratchFolder(), 'out');
    writeFileSync(output, 'kept');
    expect(await vtwire([command, 'no\x1b[2J', '-o', output])).toMatchObject({
      code: 1,
      stderr: 'vtwire: cannot read no\\u001b[2J: no such file or directory\n',
    });
    expect(readFileSync(output, 'utf8')).toBe('kept');
  });

  test('refuses to write over its input', async () => {
    const folder = scratchFolder();
    writeFileSync(join(folder, 'a'), 'kept');
    const { code, stderr } = await vtwire([command, join(folder, 'a'), '-o', `${folder}/./a`]);
    expect([code, stderr]).toEqual([2, expect.stringContaining('it is also the input')]);
    expect(readFileSync(join(folder, 'a'), 'utf8')).toBe('kept');
  });

  test('will not write over the file that is its standard input', async () => {
    const path = join(scratchFolder(), 'a');
    writeFileSync(path, 'kept');
    const stdin = createReadStream('', { fd: openSync(path) });
    onTestFinished(() => stdin.destroy());
    const io = { stdin, stdout: new PassThrough(), stderr: new PassThrough(), env: {} };
    expect([await run([command, '-o', path], io), readFileSync(path, 'utf8')]).toEqual([2, 'kept']);
  });

  test('asks for a file rather than waiting on a terminal', async () => {
    const [stdin, stderr] = [Object.assign(new PassThrough(), { isTTY: true }), new PassThrough()];
    expect(await run([command], { stdin, stdout: new PassThrough(), stderr, env: {} })).toBe(2);
    expect(String(stderr.read())).toContain('give a file');
  });
});

test.each([
  ['tokens', 'a', { type: 'text', text: 'a' }],
  ['graphics dump', '\0', { type: 'graphics', op: 'null' }],
  ['sauce', writeSauce(new Uint8Array(), { title: 'a' }), { title: 'a' }],
])('%s writes JSON to a file that is named for it', async (command, stdin, expected) => {
  const output = join(scratchFolder(), 'out.JSONL');
  await vtwire([...command.split(' '), '-o', output], { stdin });
  expect(JSON.parse(readFileSync(output, 'utf8'))).toMatchObject(expected);
});

test('an output file that cannot be made is named', async () => {
  const output = join(scratchFolder(), 'none', 'a.html');
  expect(await vtwire(['show', '-o', output])).toMatchObject({
    code: 1,
    stderr: `vtwire: cannot write ${output}: no such file or directory\n`,
  });
});

test('a closed pipe ends an endless stream quietly', async () => {
  function* endless() {
    for (;;) yield Buffer.from('line\r\n');
  }
  const stdout = new Writable({
    write: (_chunk, _encoding, done) => done(Object.assign(new Error('closed'), { code: 'EPIPE' })),
  });
  const stderr = new PassThrough();
  const code = await run(['tokens'], { stdin: Readable.from(endless()), stdout, stderr, env: {} });
  expect([code, stderr.read()]).toEqual([0, null]);
});

test.each([
  ['show', 'ansi, text'],
  ['graphics show', 'svg'],
  ['dgt decode calcomp-23', 'csv'],
])('%s takes both --to and --format', async (command, choices) => {
  for (const option of ['--to', '--format']) {
    const { stderr } = await vtwire([...command.split(' '), option, 'pdf']);
    expect(stderr).toContain(`${option} must be one of ${choices}`);
  }
});

test('--format does what --to does', async () => {
  expect((await vtwire(['show', '--format=html'])).stdout).toMatch(/^<!doctype html>/);
});
