import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

const BASE = ['events', 'support'];

/** What each folder of `src/` may import. `name/index` allows only that folder's public entry. */
const MAY_IMPORT = {
  events: [],
  support: ['events'],
  tokenizer: BASE,
  vtx: [...BASE, 'tokenizer'],
  terminal: [...BASE, 'tokenizer', 'vtx'],
  input: BASE,
  extensions: BASE,
  locator: BASE,
  sixel: BASE,
  digitizer: BASE,
  tektronix: BASE,
  rfc292: [...BASE, 'tektronix/index'],
  art: [...BASE, 'terminal/index', 'terminal/dialects/ansi-sys/index'],
  render: [...BASE, 'terminal/index'],
  log: [...BASE, 'tokenizer', 'terminal', 'render'],
  files: [...BASE, 'tokenizer/index', 'terminal/index', 'art/index', 'log/index'],
  serial: ['digitizer'],
};
const MODULES = Object.keys(MAY_IMPORT);
MAY_IMPORT.cli = MODULES.map((name) => (name === 'support' ? name : `${name}/index`));

const USES_NODE = ['serial', 'cli'];

/** Inside `terminal`, each layer and what lies above it. */
const LAYERS_ABOVE = { screen: ['commands', 'dialects', 'tokenizer'], commands: ['dialects'] };

function importRules(folder, files, alsoBarred = []) {
  const allowed = MAY_IMPORT[folder];
  const barred = [...MODULES, 'cli'].filter((name) => name !== folder && !allowed.includes(name));
  const patterns = [...barred, ...alsoBarred].map((name) => {
    const entries = allowed.filter((path) => path.startsWith(`${name}/`));
    const exceptions = entries.map((path) => `(?!${path}\\.js$)`).join('');
    return {
      regex: `^(\\.\\./)+${exceptions}${name}/`,
      message: `See the import table in docs/architecture.md.`,
    };
  });
  patterns.push({
    regex: '^vtwire|^\\.\\./index\\.js$',
    message: 'Import from the module itself.',
  });
  const portable = !USES_NODE.includes(folder);
  if (portable)
    patterns.push({ regex: '^[^.]', message: 'No dependency and no Node module here.' });
  return {
    files: [files],
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      'no-restricted-globals': ['error', ...(portable ? ['Buffer', 'process', 'require'] : [])],
    },
  };
}

export default defineConfig(
  globalIgnores(['dist', 'docs/api', '.cache']),
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ['docs/playground/**', 'docs/examples/*/**', 'test/playground/**', 'test/examples/**'],
    languageOptions: { globals: globals.browser },
  },
  { files: ['**/*.ts'], extends: [tseslint.configs.recommended] },
  // Control characters are this library's subject.
  { rules: { 'no-control-regex': 'off' } },
  {
    files: ['src/**/*.ts'],
    extends: [tseslint.configs.strictTypeChecked, tseslint.configs.stylisticTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      // `bytes[i]!` marks an index that the loop has already checked.
      '@typescript-eslint/no-non-null-assertion': 'off',
      // Const enums name bytes and bit masks, which the build inlines, so they meet plain numbers.
      '@typescript-eslint/no-unsafe-enum-comparison': 'off',
      '@typescript-eslint/no-unsafe-enum-assignment': 'off',
      '@typescript-eslint/prefer-literal-enum-member': 'off',
      '@typescript-eslint/no-duplicate-enum-values': 'off',
    },
  },
  Object.keys(MAY_IMPORT).map((folder) => importRules(folder, `src/${folder}/**`)),
  Object.entries(LAYERS_ABOVE).map(([layer, above]) =>
    importRules('terminal', `src/terminal/${layer}/**`, above),
  ),
);
