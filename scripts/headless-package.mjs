// Writes the package vtwire-headless into dist. An npm alias cannot name a subpath, so this
// package stands for `vtwire/xterm-headless`.
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';

const root = new URL('..', import.meta.url);
const folder = new URL('dist/vtwire-headless/', root);
const { version, license, engines, repository } = JSON.parse(
  readFileSync(new URL('package.json', root), 'utf8'),
);

// `import` and `require` each get their own build of vtwire, so that what `toVtwire` returns suits
// the functions that the same program loads from there.
const entry = {
  import: { types: './index.d.ts', default: './index.js' },
  require: { types: './index.d.cts', default: './index.cjs' },
};

const manifest = {
  name: 'vtwire-headless',
  version,
  description: 'A drop-in replacement for @xterm/headless, on the vtwire terminal.',
  keywords: ['terminal', 'xterm', 'headless'],
  license,
  repository,
  type: 'module',
  sideEffects: false,
  engines,
  main: entry.require.default,
  types: entry.require.types,
  exports: {
    '.': entry,
    // The original has no map of exports, so some programs name its files.
    './lib-headless/xterm-headless.js': entry,
    './lib-headless/xterm-headless.mjs': entry,
    './package.json': './package.json',
  },
  dependencies: { vtwire: version },
};

// The original's default import is the whole module, so it also serves to name types.
const types = `import * as headless from 'vtwire/xterm-headless';
export * from 'vtwire/xterm-headless';
export default headless;
`;

const files = {
  'package.json': `${JSON.stringify(manifest, null, 2)}\n`,
  'index.js': `export * from 'vtwire/xterm-headless';
export { default } from 'vtwire/xterm-headless';
`,
  'index.cjs': `module.exports = require('vtwire/xterm-headless');\n`,
  'index.d.ts': types,
  'index.d.cts': types,
  'README.md': `# vtwire-headless

A drop-in replacement for @xterm/headless 6.0, on the vtwire terminal. To switch, change one line of \`package.json\`:

\`\`\`json
"@xterm/headless": "npm:vtwire-headless"
\`\`\`

This package only re-exports \`vtwire/xterm-headless\`. The page \`docs/from-xterm-headless.md\` in the package vtwire lists the known differences.
`,
};

mkdirSync(folder, { recursive: true });
for (const [name, text] of Object.entries(files)) writeFileSync(new URL(name, folder), text);
copyFileSync(new URL('LICENSE', root), new URL('LICENSE', folder));
