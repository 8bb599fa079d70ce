// Publishes vtwire and then vtwire-headless. A version that is out already is left alone, so a
// release that failed halfway can be run again.
import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';

const HEADLESS = './dist/vtwire-headless';

const run = (file, ...args) => execFileSync(file, args, { stdio: 'inherit' });

function isPublished(folder) {
  const { name, version } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
  const { stdout } = spawnSync('npm', ['view', `${name}@${version}`, 'version']);
  return String(stdout).trim() === version;
}

// This also makes the tag.
run('npx', 'changeset', 'publish');
if (!isPublished(HEADLESS)) run('npm', 'publish', HEADLESS, '--access', 'public');
