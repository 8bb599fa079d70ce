import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { scratchFolder } from '../support/cli.js';

test('the example sends a plot over TCP, and its SVG is the one in the manual', async () => {
  const file = join(scratchFolder(), 'plot.svg');
  vi.spyOn(process, 'argv', 'get').mockReturnValue(['node', 'plot.mjs', file]);
  const log = vi.spyOn(console, 'log').mockImplementation(() => undefined);
  const error = vi.spyOn(console, 'error');
  onTestFinished(() => vi.restoreAllMocks());

  await import('../../docs/examples/plot.mjs');

  expect(error).not.toHaveBeenCalled();
  expect(log).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('y = exp(-x/4) cos 3x'));
  expect(readFileSync(file, 'utf8')).toBe(readFileSync('docs/images/rfc292-plot.svg', 'utf8'));
});
