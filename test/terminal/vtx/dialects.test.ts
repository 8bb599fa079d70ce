// What the two page dialects promise alike.
import { describe, expect, test } from 'vitest';
import { ansiSys } from 'vtwire/art';
import { serialize, Terminal, vtx } from 'vtwire/terminal';

describe.each([
  ['vtx', vtx, 'realAnsi'],
  ['ansiSys', ansiSys, 'iceColors'],
])('%s', (_, dialect, mode) => {
  test('a change to defaultModes does not reach later terminals', () => {
    dialect.defaultModes[mode] = true;
    const { modes } = new Terminal({ dialect });
    dialect.defaultModes[mode] = false;
    expect(modes).toEqual(dialect.defaultModes);
  });

  test('a renamed copy serializes', () => {
    const terminal = new Terminal({ dialect: { ...dialect, name: 'mine' } });
    terminal.write('a\r\nb');
    const copy = new Terminal({ dialect });
    copy.write(serialize(terminal));
    expect(copy.lines()).toEqual(['a', 'b']);
  });

  test("an extension's state cannot displace the cursor", () => {
    const extensions = [{ attach: () => ({ serialize: () => '\x1b[H' }) }];
    const terminal = new Terminal({ dialect, extensions });
    terminal.write('a\r\nb');
    const copy = new Terminal({ dialect });
    copy.write(serialize(terminal));
    expect(copy.cursor).toEqual(terminal.cursor);
  });

  test('a row that loses only its wrap is listed as changed', () => {
    const terminal = new Terminal({ dialect, cols: 4 });
    terminal.write('abcde\x1b[H\x1b[2P');
    terminal.takeChangedRows();
    terminal.write('\x1b[4G\x1b[K');
    expect([terminal.row(1).wrapped, terminal.takeChangedRows()]).toEqual([false, [1]]);
  });
});

test('a new theme replaces the colours of a page, but for one that the host has set', () => {
  const terminal = new Terminal({ dialect: vtx });
  terminal.write('\x1b[4;5^');
  terminal.configure({ theme: { foreground: '#111111', background: '#222222' } });
  expect(terminal.colors).toMatchObject({ foreground: '#111111', background: 5, cursor: 7 });
});
