import './install.mjs';
import { execSync } from 'node:child_process';
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const modified = (...path) =>
  statSync(join(root, ...path), { throwIfNoEntry: false })?.mtimeMs ?? 0;

/** Builds the library, without its types, if any source file is newer than the build. */
export function buildIfStale() {
  const sources = readdirSync(join(root, 'src'), { recursive: true });
  if (sources.some((file) => modified('src', file) > modified('dist/cli.js'))) {
    execSync('npm run --silent build:quick', { cwd: root, stdio: ['ignore', 2, 2] });
  }
}
