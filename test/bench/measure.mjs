const WARM_UP_ROUNDS = 2;

/**
 * Times contestants in turn, round after round, so that each meets the same machine. A contestant
 * does its untimed set-up and returns the function to time. Gives each one's median in seconds.
 */
export function race(contestants, rounds = 7) {
  const entries = Object.entries(contestants).map(([name, setUp]) => ({ name, setUp, times: [] }));
  for (let round = -WARM_UP_ROUNDS; round < rounds; round++) {
    for (const { setUp, times } of entries) {
      const run = setUp();
      const start = performance.now();
      run();
      if (round >= 0) times.push((performance.now() - start) / 1000);
    }
  }
  return Object.fromEntries(
    entries.map(({ name, times }) => [name, times.sort((a, b) => a - b)[rounds >> 1]]),
  );
}

/** By default in the pieces that a busy pty gives. */
export function chunksOf(bytes, size = 4095) {
  const count = Math.ceil(bytes.length / size);
  return Array.from({ length: count }, (_, i) => bytes.subarray(i * size, (i + 1) * size));
}

export const megabytesPerSecond = (bytes, seconds) => (bytes / seconds / 1e6).toFixed(0);

export const geometricMean = (values) =>
  values.reduce((product, value) => product * value) ** (1 / values.length);

export const ratio = (a, b) => `${(a / b).toFixed(2)}x`;

/** Prints objects with the same keys as a Markdown table. */
export function printTable(title, rows) {
  const keys = Object.keys(rows[0]);
  const widths = keys.map((key) =>
    Math.max(key.length, ...rows.map((row) => `${row[key]}`.length)),
  );
  const line = (cells) => `| ${cells.map((cell, i) => `${cell}`.padEnd(widths[i])).join(' | ')} |`;
  const body = rows.map((row) => line(keys.map((key) => row[key])));
  console.log(
    ['', title, '', line(keys), line(widths.map((n) => '-'.repeat(n))), ...body].join('\n'),
  );
}
