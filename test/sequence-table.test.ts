// docs/sequences.md is made from the dialects' tables and the doc comments of their commands.
// After a change to either, run `npm test -- sequence-table --update`.
import { format } from 'prettier';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { CONTROL_MNEMONICS } from '../src/protocols/tokenizer/spell.js';

const XTERM = 'src/terminal/dialects/xterm/commands.ts';
const SECTIONS = [
  ['xterm', XTERM, 'CONTROLS', 'SEQUENCES'],
  ['xterm in VT52 mode', XTERM, 'VT52_SEQUENCES'],
  ['VTX', 'src/terminal/dialects/vtx/commands.ts', 'VTX_COMMANDS'],
  ['ANSI.SYS', 'src/terminal/dialects/ansi-sys/commands.ts', 'ANSI_SYS_COMMANDS'],
];

const INTRODUCTION = `# Supported sequences

This page is generated from the dialects' command tables. The first column spells a sequence without its parameters, as an [extension](terminal.md#extensions) names it; \`SP\` is a space. A sequence that is not listed comes back from \`write\` as a token. The [locator](locator.md) adds its own.`;

function spell(key) {
  if (key.length === 1) return CONTROL_MNEMONICS.split(' ')[key.charCodeAt(0)] ?? 'DEL';
  return key.includes('`') ? `\`\` ${key} \`\`` : `\`${key}\``;
}

test('docs/sequences.md lists every sequence of every dialect, each with its meaning', async () => {
  const program = ts.createProgram(
    SECTIONS.map(([, file]) => file),
    { module: ts.ModuleKind.NodeNext, types: [] },
  );
  const checker = program.getTypeChecker();
  const resolve = (symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;

  const sections = SECTIONS.map(([title, file, ...tables]) => {
    const exported = checker.getSymbolAtLocation(program.getSourceFile(file)).exports;
    const keysByMeaning = new Map();
    for (const table of tables) {
      for (const { name, initializer } of exported.get(table).valueDeclaration.initializer
        .properties) {
        // The comment's own text, since TypeScript takes the "@" of `CSI @` for a tag.
        const { jsDoc } = resolve(checker.getSymbolAtLocation(initializer)).valueDeclaration;
        const meaning = (jsDoc?.at(-1).getText() ?? '')
          .replace(/^\/\*\*|\n \*(?!\/)|\*\/$/g, '')
          .trim();
        expect(meaning, `the doc comment for ${name.text}`).not.toBe('');
        keysByMeaning.set(meaning, [...(keysByMeaning.get(meaning) ?? []), spell(name.text)]);
      }
    }
    const rows = Array.from(keysByMeaning, ([meaning, keys]) =>
      [keys.join(', '), meaning].map((cell) => cell.replaceAll('|', '\\|')).join(' | '),
    );
    return `## ${title}\n\nSequence | Meaning\n--- | ---\n${rows.join('\n')}`;
  });
  const page = await format([INTRODUCTION, ...sections].join('\n\n'), { parser: 'markdown' });
  await expect(page).toMatchFileSnapshot('../docs/sequences.md');
});
