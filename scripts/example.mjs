// `node scripts/example.mjs FILE [ARGUMENTS]`: installs and builds as needed, then runs an example.
import { fileURLToPath } from 'node:url';
import { buildIfStale } from './build-if-stale.mjs';

const example = new URL(`../docs/examples/${process.argv[2]}`, import.meta.url);
buildIfStale();
process.argv.splice(1, 2, fileURLToPath(example));
await import(example.href);
