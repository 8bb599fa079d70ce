// Logs to HTML against ansi_up and anser, the cost of CI stamps, and the memory of a long stream.
import { readFileSync } from 'node:fs';
import Anser from 'anser';
import { AnsiUp } from 'ansi_up';
import { LogConverter, logToHtml, logToText } from 'vtwire/log';
import { megabytesPerSecond, printTable, race, ratio } from './measure.mjs';

const SIZE = 4_000_000;
const STREAMED_MEGABYTES = 500;
const ROUNDS = 5;

function lines(make) {
  let log = '';
  for (let i = 0; log.length < SIZE; i++) log += make(i);
  // A flat string, as one read from a file is.
  return Buffer.from(log).toString();
}

const grep = readFileSync(new URL('recordings/grep.bin', import.meta.url), 'utf8');
const level = (i) => ['\x1b[32mINFO', '\x1b[1;33mWARN', '\x1b[1;31mFAIL'][i % 3];

const workloads = {
  'a server': lines(
    (i) =>
      `\x1b[2m12:00:${i % 60}\x1b[0m ${level(i)}\x1b[0m GET /items/${i}?view=full took \x1b[36m${i % 900} ms\x1b[0m\n`,
  ),
  'grep, recorded': lines(() => grep.slice(0, grep.lastIndexOf('\n') + 1)),
  'true colour': lines(
    (i) => `\x1b[38;2;${i % 256};${(i * 7) % 256};200mword ${i % 12 ? '' : '\n'}`,
  ),
  'a progress bar': lines(
    (i) => `\r\x1b[K\x1b[32m${'#'.repeat(i % 50)}\x1b[0m ${i % 100}%${i % 100 ? '' : '\n'}`,
  ),
  'one colour in 20 lines': lines(
    (i) =>
      `${i % 20 ? 'ok' : `${level(i)}\x1b[0m`} compiled src/module-${i}/index.ts with no warnings\n`,
  ),
};

printTable(
  'Log to HTML, MB/s',
  Object.entries(workloads).map(([workload, log]) => {
    const seconds = race(
      {
        vtwire: () => () => Buffer.from(logToHtml(log)),
        ansi_up: () => () => Buffer.from(new AnsiUp().ansi_to_html(log)),
        anser: () => () => Buffer.from(Anser.ansiToHtml(Anser.escapeForHtml(log))),
        'vtwire, to text': () => () => Buffer.from(logToText(log)),
      },
      ROUNDS,
    );
    const speeds = Object.entries(seconds).map(([name, time]) => [
      name,
      megabytesPerSecond(log.length, time),
    ]);
    const lead = ratio(Math.min(seconds.ansi_up, seconds.anser), seconds.vtwire);
    return { workload, ...Object.fromEntries(speeds), 'to the faster peer': lead };
  }),
);

const clock = (i) => new Date(1.7e12 + i * 7).toISOString();
const stamps = {
  Actions: (i) => `${clock(i).replace('Z', '4567Z')} `,
  GitLab: (i) => `${clock(i).replace('Z', '456Z')} 01O `,
  Buildkite: (i) => `\x1b_bk;t=${1.7e12 + i * 7}\x07`,
  Jenkins: (i) => `[${clock(i)}] `,
};

function stamped(log, stamp) {
  const each = log.split('\n').map((line, i) => stamp(i) + line);
  return Buffer.from(each.join('\n')).toString();
}

printTable(
  'Time to HTML with a stamp on each line, against the same log without',
  Object.entries(workloads).map(([workload, log]) => {
    const logs = Object.entries(stamps).map(([name, stamp]) => [name, stamped(log, stamp)]);
    const runs = [['bare', log], ...logs].map(([name, text]) => [
      name,
      () => () => Buffer.from(logToHtml(text)),
    ]);
    const { bare, ...seconds } = race(Object.fromEntries(runs), ROUNDS);
    const ratios = Object.entries(seconds).map(([name, time]) => [name, ratio(time, bare)]);
    return { workload, ...Object.fromEntries(ratios) };
  }),
);

const converter = new LogConverter({ to: 'html' });
const megabyte = Buffer.from(workloads['a server']).subarray(0, 1e6);
const heaps = [];
for (let done = 1; done <= STREAMED_MEGABYTES; done++) {
  converter.write(megabyte);
  if (done !== 10 && done !== STREAMED_MEGABYTES) continue;
  globalThis.gc();
  heaps.push({
    'MB streamed': done,
    'heap, MB': (process.memoryUsage().heapUsed / 1e6).toFixed(1),
  });
}
printTable('A stream to HTML', heaps);
