import manifest from '../../package.json' with { type: 'json' };

/** The name of each subpath entry, such as `terminal`. */
export const ENTRIES = Object.keys(manifest.exports).flatMap(
  (path) => /^\.\/([\w-]+)$/.exec(path)?.[1] ?? [],
);

/** All that a program can import. */
export const SPECIFIERS = ['vtwire', ...ENTRIES.map((entry) => `vtwire/${entry}`)];

/** The names that a module gives a project, by `import` and by `require`. */
export function loadBothWays(project, specifier) {
  const print = 'console.log(Object.keys(entry).sort().join())';
  return {
    imported: project.evaluate('module', `import * as entry from '${specifier}'; ${print}`),
    required: project.evaluate('commonjs', `const entry = require('${specifier}'); ${print}`),
  };
}
