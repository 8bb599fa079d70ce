// Installs the development dependencies unless they are there, so that a fresh clone just runs.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';

const root = new URL('..', import.meta.url);

if (!existsSync(new URL('node_modules/vitest', root))) {
  console.error('Installing development dependencies (first run only)...');
  // Standard output stays free for the command that follows.
  execSync('npm ci --include=dev --ignore-scripts --no-audit --no-fund', {
    cwd: root,
    stdio: ['ignore', 2, 2],
  });
}
