import manifest from '../../package.json' with { type: 'json' };

/** The name of each subpath entry, such as `terminal`. */
export const ENTRIES = Object.keys(manifest.exports).flatMap(
  (path) => /^\.\/([\w-]+)$/.exec(path)?.[1] ?? [],
);
