// Long recordings through `vtwire show`, each in a process with a heap of 256 MB.
import { spawnSync } from 'node:child_process';
import { appendFileSync, mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { printTable } from './measure.mjs';

const CLI = fileURLToPath(new URL('../../dist/cli.js', import.meta.url));
const folder = mkdtempSync(join(tmpdir(), 'vtwire-'));

const HEADER = '{"version":2,"width":80,"height":24}\n';
const event = (code, data) => `${JSON.stringify([1, code, data])}\n`;
const line = (i) => `\x1b[32mok\x1b[m ${i} compiled src/module-${i}/index.ts with no warnings\r\n`;
const times = (count, make) => Array.from({ length: count }, (_, i) => make(i)).join('');

const events = times(10_000, (i) => event('o', line(i)));
const frames = times(10_000, (i) => `${JSON.stringify([0.01, line(i)])},\n`);
const repeated = (block) => Array(Math.ceil(250e6 / block.length)).fill(block);
const withResizes = (count) => [
  HEADER,
  times(
    20_000,
    (i) => event('o', line(i)) + (i % (20_000 / count) ? '' : event('r', `${40 + (i % 61)}x24`)),
  ),
];

/** The parts of a file, and the flags. */
const cases = {
  'an asciicast of 250 MB': [[HEADER, ...repeated(events)], '--to text'],
  'its transcript': [[HEADER, ...repeated(events)], '--as log --to text'],
  'the same in version 1': [
    ['{"version":1,"width":80,"height":24,"stdout":[', ...repeated(frames), '[0,""]]}'],
    '--to text',
  ],
  '20,000 lines, 1 resize': [withResizes(1), '--to text'],
  '20,000 lines, 200 resizes': [withResizes(200), '--to text'],
  '20,000 lines, 2,000 resizes': [withResizes(2000), '--to text'],
  '80,000 CRs in an event': [[HEADER, event('o', '\r'.repeat(80_000))], '--to text'],
  '80,000 CRs between events': [[HEADER, '\r'.repeat(80_000), event('o', 'a')], '--to text'],
  'one line of 25 MB to SVG': [['some words '.repeat(25e6 / 11)], '--to svg'],
};

function measure([name, [parts, flags]]) {
  const [input, output] = [join(folder, 'in'), join(folder, 'out')];
  writeFileSync(input, '');
  for (const part of parts) appendFileSync(input, part);
  const args = ['--max-old-space-size=256', CLI, 'show', input, '-o', output, ...flags.split(' ')];
  const start = performance.now();
  const { status, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8' });
  const seconds = ((performance.now() - start) / 1000).toFixed(1);
  const result =
    status === 0
      ? `${(statSync(output).size / 1e6).toFixed(1)} MB`
      : status === 1
        ? stderr.trim()
        : 'CRASHED';
  if (status !== 0 && status !== 1) process.exitCode = 1;
  return { case: name, seconds, result };
}

try {
  printTable('vtwire show, in a heap of 256 MB', Object.entries(cases).map(measure));
} finally {
  rmSync(folder, { recursive: true });
}
