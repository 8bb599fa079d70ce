// Every `ts` block of the manual is a whole program. It is type-checked and run, and each line of
// it that ends in `// → text`, or is only that, gives the next line that it must print.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { formatWithOptions } from 'node:util';
import ts from 'typescript';
import { describe, expect, test, vi } from 'vitest';
import { brokenLinks } from './support/links.js';

const folder = resolve('.cache/samples');
const pages = ['README.md', ...readdirSync('docs').map((name) => join('docs', name))].filter(
  (name) => name.endsWith('.md'),
);

rmSync(folder, { recursive: true, force: true });
mkdirSync(folder, { recursive: true });
const samples = pages.flatMap((page) =>
  [...readFileSync(page, 'utf8').matchAll(/^```(?:ts|js)\n(.*?)^```$/gms)].map(([, code], i) => {
    const file = join(folder, `${basename(page, '.md')}-${i + 1}.ts`);
    writeFileSync(file, code);
    return { name: `${page}, sample ${i + 1}`, file, code };
  }),
);

describe('the samples in the manual', () => {
  test('pass the strict type checker', () => {
    const program = ts.createProgram(
      samples.map(({ file }) => file),
      {
        strict: true,
        skipLibCheck: true,
        target: ts.ScriptTarget.ES2023,
        module: ts.ModuleKind.NodeNext,
        types: ['node'],
        paths: {
          vtwire: [resolve('src/entries/index.ts')],
          'vtwire/*': [resolve('src/entries/*.ts')],
        },
      },
    );
    const errors = samples.flatMap(({ name, file }) =>
      ts
        .getPreEmitDiagnostics(program, program.getSourceFile(file))
        .map(({ messageText }) => `${name}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`),
    );
    expect(errors).toEqual([]);
  });

  test.each(samples)('$name prints what it says', async ({ file, code }) => {
    const printed = [];
    const log = vi.spyOn(console, 'log').mockImplementation((...args) => {
      const oneLine = { breakLength: Infinity, compact: 9, depth: 9 };
      printed.push(...formatWithOptions(oneLine, ...args).split('\n'));
    });
    try {
      await import(file);
    } finally {
      log.mockRestore();
    }
    const promised = [...code.matchAll(/\/\/ → ?(.*)$/gm)].map(([, line]) => line);
    expect(printed.map((line) => line.trimEnd())).toEqual(promised);
  });
});

test.each(pages)('%s links only to files and headings that exist', (page) => {
  expect(brokenLinks(page)).toEqual([]);
});
