import { defineConfig } from 'tsup';
import manifest from './package.json' with { type: 'json' };

const modules = Object.keys(manifest.exports).flatMap(
  (path) => /^\.\/([\w-]+)$/.exec(path)?.[1] ?? [],
);
const library = Object.fromEntries(
  ['index', ...modules].map((name) => [name, `src/entries/${name}.ts`]),
);

export default defineConfig({
  entry: { ...library, cli: 'src/cli/index.ts' },
  format: ['esm', 'cjs'],
  target: 'es2022',
  clean: true,
  // Without splitting, each CommonJS entry has its own copy of a shared class.
  splitting: true,
  // With splitting alone, CommonJS class fields are rewritten and the classes lose their names.
  // This preset also drops the bare imports of chunks, which make bundlers warn.
  treeshake: 'smallest',
  removeNodeProtocol: false,
  inject: ['src/text/codecs.ts'],
  // The command line runs only as an ES module.
  esbuildOptions(options, { format }) {
    if (format === 'cjs') options.entryPoints = library;
  },
  // tsup sets `baseUrl`, which TypeScript 6 deprecates.
  dts: { entry: library, compilerOptions: { ignoreDeprecations: '6.0' } },
});
