import { spawnSync } from 'node:child_process';

/**
 * Whether a test that needs these programs must be skipped, saying why. CI installs them, so there
 * a missing one is a failure.
 */
export function lacksPrograms(...names) {
  const missing = names.filter(
    (name) => spawnSync('sh', ['-c', `command -v ${name}`]).status !== 0,
  );
  if (!missing.length) return false;
  const reason = `${missing.join(' and ')} not found on PATH`;
  if (process.env.VTWIRE_REQUIRE_PROGRAMS) throw new Error(reason);
  console.warn(`Skipping tests: ${reason}`);
  return true;
}
