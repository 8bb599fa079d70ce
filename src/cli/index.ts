#!/usr/bin/env node
import { run } from './run.js';

// A write's own error is reported by `run`; without a listener it would also crash the process.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined);

void run(process.argv.slice(2), process).then((code) => {
  process.exitCode = code;
});
