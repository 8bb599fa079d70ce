// Packs both packages once, for all the tests.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import manifest from '../../package.json' with { type: 'json' };

export default function pack({ provide }) {
  const folder = mkdtempSync(join(tmpdir(), 'vtwire-packed-'));
  const npm = (...args) => execFileSync('npm', args, { cwd: folder, encoding: 'utf8' }).trim();
  const packed = (source) => join(folder, npm('pack', '--silent', source));

  // A copy with no scripts, since packing would run the build again.
  const source = join(folder, 'source');
  const listed = manifest.files.filter((name) => name[0] !== '!').map((name) => name.split('/')[0]);
  for (const name of new Set([...listed, 'package.json', 'README.md', 'LICENSE']))
    cpSync(name, join(source, name), { recursive: true });
  npm('pkg', 'delete', 'scripts', '--prefix', source);

  provide('packed', {
    main: packed(source),
    headless: packed(join(source, 'dist/vtwire-headless')),
  });
  return () => rmSync(folder, { recursive: true, force: true });
}
