// Writes the playground as a site of static files, which works at any path of any server.
import { createHash } from 'node:crypto';
import { cp, mkdir, readdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';

const IMPORT_MAP = /(?<=<script type="importmap">).*?(?=<\/script>)/s;
const IMPORTS = { vtwire: './dist/index.js', 'demo.vtx': './demo.vtx' };

/** The root entry of the build and its chunks, with their source maps. */
const LIBRARY_FILE = /^(index|chunk-\w+)\.js(\.map)?$/;

/** The page's security policy allows its import map by a hash, so the two change together. */
function withImports(page, imports) {
  const map = JSON.stringify({ imports });
  const hash = createHash('sha256').update(map).digest('base64');
  return page.replace(IMPORT_MAP, map).replace(/'sha256-[^']+'/, `'sha256-${hash}'`);
}

/** `root` is the repository, with its library built. `folder` must be new or empty. */
export async function writeSite(root, folder) {
  await mkdir(folder, { recursive: true });
  if ((await readdir(folder)).length) throw new Error(`${folder} is not empty`);
  const copy = (from, to, options) => cp(join(root, from), join(folder, to), options);

  await copy('docs/playground', '.', { recursive: true, filter: (path) => !path.endsWith('.md') });
  await copy('docs/examples/demo.vtx', IMPORTS['demo.vtx']);
  for (const name of await readdir(join(root, 'dist'))) {
    if (LIBRARY_FILE.test(name)) await copy(`dist/${name}`, `dist/${name}`);
  }
  for (const name of await readdir(root)) {
    if (/LICENSE|NOTICE/.test(name)) await copy(name, name, { recursive: true });
  }
  const page = join(folder, 'index.html');
  await writeFile(page, withImports(await readFile(page, 'utf8'), IMPORTS));
}
