// A line that goes or changes in the snapshot can break a user's program. To accept a change, run
// `npm run test:package -- --update`.
import ts from 'typescript';
import { expect, test } from 'vitest';
import { ENTRIES } from './entries.js';

const fileOf = (entry) => `dist/${entry}.d.ts`;
const program = ts.createProgram(['index', ...ENTRIES].map(fileOf), {
  module: ts.ModuleKind.NodeNext,
  target: ts.ScriptTarget.ES2023,
});
const checker = program.getTypeChecker();

function exportsOf(entry) {
  const module = checker.getSymbolAtLocation(program.getSourceFile(fileOf(entry)));
  return checker.getExportsOfModule(module).sort((a, b) => (a.name < b.name ? -1 : 1));
}

function declarationOf(symbol) {
  const { declarations } =
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const printer = ts.createPrinter({ removeComments: true });
  return declarations
    .map((node) => printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()))
    .join('\n');
}

test('the public API is the one in the snapshot', async () => {
  const text = ENTRIES.map((entry) =>
    [`// vtwire/${entry}`, ...exportsOf(entry).map(declarationOf)].join('\n'),
  );
  await expect(`${text.join('\n\n')}\n`).toMatchFileSnapshot('api.snapshot.txt');
});

test('the root entry has every export but those of serial and the drop-in, each under its own name', () => {
  const names = (entry) => exportsOf(entry).map(({ name }) => name);
  const ofModules = ENTRIES.filter(
    (entry) => !['serial', 'xterm-headless'].includes(entry),
  ).flatMap(names);
  expect(names('index')).toEqual(ofModules.sort());
});
