import { expect, onTestFinished, test, vi } from 'vitest';

test('the example follows a drag, one report for each cell', async () => {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  onTestFinished(() => log.mockRestore());
  await import('../../docs/examples/locator-drag.mjs');
  expect(log.mock.calls.flat()).toEqual([
    'down at row 1, column 1',
    'outside at row 1, column 2',
    'outside at row 2, column 3',
    'up at row 2, column 3',
  ]);
});
