import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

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
  {
    files: ['src/**/*.ts'],
    ignores: ['src/cli/**', 'src/devices/serial/**'],
    rules: { 'no-restricted-globals': ['error', 'Buffer', 'process', 'require'] },
  },
);
