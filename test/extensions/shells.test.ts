// Real shells on a pty, narrowed and widened at a prompt whose line wraps.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { PromptMarks } from 'vtwire/extensions';
import { scratchFolder } from '../support/cli.js';
import { lacksPrograms } from '../support/programs.js';
import { eventually, startProgram } from '../support/pty.js';
import { screen } from '../terminal/xterm/screen.js';

/** Each has a prompt of two lines, and sends the marks. In zsh and fish the first fills the row. */
const SHELLS = {
  bash: {
    args: ['--noprofile', '-i'],
    file: '.bashrc',
    setup: String.raw`
      PROMPT_COMMAND='printf "\e]133;D;%s\a" $?'
      PS1='\[\e]133;A;redraw=last\a\]top\n$ \[\e]133;B\a\]'
      PS0='\e]133;C\a'`,
  },
  zsh: {
    args: ['--no-globalrcs', '-i'],
    file: '.zshrc',
    setup: String.raw`
      precmd() { printf '\e]133;D;%s\a' $? }
      preexec() { printf '\e]133;C\a' }
      setopt promptsubst
      PS1=$'%{\e]133;A\a%}top${'$'}{(l:COLUMNS-4::-:)}\n$ %{\e]133;B\a%}'`,
  },
  fish: {
    args: ['-i'],
    file: '.config/fish/config.fish',
    setup: String.raw`
      set fish_greeting
      set fish_history ''
      set fish_autosuggestion_enabled 0
      function fish_prompt
        printf '\e]133;A\atop%s\n$ \e]133;B\a' (string repeat -n (math $COLUMNS - 4) -- -)
      end
      function started --on-event fish_preexec; printf '\e]133;C\a'; end
      function ended --on-event fish_postexec; printf '\e]133;D;%s\a' $status; end`,
  },
};

const OUTPUT = ['one', 'a line of output that is long enough to wrap when narrow', 'last'];
const COMMAND = `sh print`;
const TYPED = `echo ${'abcdefghi_'.repeat(7)}`;

function startShell(name, extensions, rows, setup = SHELLS[name].setup) {
  const { args, file } = SHELLS[name];
  const home = scratchFolder();
  mkdirSync(dirname(join(home, file)), { recursive: true });
  // Without this folder, fish starts a job that reads every manual page.
  mkdirSync(join(home, '.local/share/fish/generated_completions'), { recursive: true });
  writeFileSync(join(home, file), name === 'bash' ? `unset HISTFILE\n${setup}` : setup);
  writeFileSync(join(home, 'print'), `${OUTPUT.map((line) => `echo ${line}\n`).join('')}exit 3`);
  const terminal = screen('', { cols: 60, rows, extensions });
  let chunks = 0;
  const onData = (data) => {
    chunks++;
    for (const event of terminal.write(data))
      if (event.type === 'send') program.write(Buffer.from(event.bytes));
  };
  const program = startProgram(name, args, { cols: 60, rows, home, onData });
  const text = () => terminal.text({ scrollback: true });
  /** Shells may break a long line themselves. */
  const shows = (end) =>
    eventually(() => expect(text().replaceAll('\n', '').slice(-end.length)).toBe(end));
  async function resize(cols) {
    const before = chunks;
    terminal.resize(cols, rows);
    program.resize(cols, rows);
    await eventually(() => expect(chunks).toBeGreaterThan(before));
  }
  return { terminal, text, shows, resize, type: (keys) => program.write(keys) };
}

describe.each(Object.keys(SHELLS))('%s', (name) => {
  test.skipIf(lacksPrograms(name)).each([
    ['without', 24],
    ['without', 7],
    ['with', 24],
    ['with', 7],
  ])(
    '%s PromptMarks, on %i rows, loses no output to resizing at a prompt',
    async (mode, rows) => {
      const marks = mode === 'with' ? new PromptMarks() : undefined;
      const { terminal, text, shows, resize, type } = startShell(name, marks ? [marks] : [], rows);
      await shows('$');
      type(`${COMMAND}\r`);
      await eventually(() => expect(text()).toMatch(/last\ntop-*\n\$$/));
      let line = TYPED;
      type(line);
      await shows(line);

      for (const cols of [45, 25, 100, 30, 60, 120, 60]) {
        await resize(cols);
        // The echo of a key shows that the repaint is over.
        type('x');
        await shows(`$ ${(line += 'x')}`);
        expect(text()).toContain(`$ ${COMMAND}\n${OUTPUT.join('\n')}\n`);
        if (marks)
          expect(text().split('last\n')[1].replaceAll('\n', '')).toMatch(/^top-*\$ echo [\w]+$/);
      }

      if (!marks) return;
      type('\r');
      await eventually(() =>
        expect(marks.commands.map(({ exitStatus }) => exitStatus)).toEqual([3, 0, undefined]),
      );
      const [first, second] = marks.commands;
      const read = (range) => terminal.text(range).trimEnd();
      expect(read(first.prompt)).toMatch(/^top-*\n\$$/);
      expect([read(first.input), read(first.output)]).toEqual([COMMAND, OUTPUT.join('\n')]);
      expect(read(second.output)).toBe(line.slice('echo '.length));
    },
    60_000,
  );

  test.skipIf(lacksPrograms(name)).each(['without', 'with'])(
    '%s PromptMarks, loses no output to widening at a pasted command of two lines',
    async (mode) => {
      const extensions = mode === 'with' ? [new PromptMarks()] : [];
      const { text, shows, resize, type } = startShell(name, extensions, 24);
      await shows('$');
      type(`${COMMAND}\r`);
      await eventually(() => expect(text()).toMatch(/last\ntop-*\n\$$/));
      type(`\x1b[200~${TYPED}${TYPED}\necho b\x1b[201~`);
      await shows('echo b');
      await resize(200);
      type('x');
      await shows('echo bx');
      expect(text()).toContain(OUTPUT.join('\n'));
    },
  );
});

test.skipIf(lacksPrograms('zsh'))(
  'zsh, without marks, loses no output to resizing where the first line of its prompt wraps',
  async () => {
    const { text, shows, resize, type } = startShell(
      'zsh',
      [],
      24,
      `PS1=$'${'-'.repeat(70)}\\n$ '`,
    );
    await shows('$');
    type(`${COMMAND}\r`);
    await eventually(() => expect(text()).toMatch(/last\n-+\n\$$/));
    let line = '';
    for (const cols of [100, 30, 120]) {
      await resize(cols);
      type('x');
      await shows(`$ ${(line += 'x')}`);
      expect(text()).toContain(OUTPUT.join('\n'));
    }
  },
);

/** The ways in which terminals' own scripts mark a prompt of two lines. */
const FULL_LINE = 'top${(l:COLUMNS-4::-:)}';
const zshWith = (prompt) => `setopt promptsubst\nPS1=$'${prompt}'`;
const zshMark = (body) => String.raw`%{\e]${body}\a%}`;
const bashMark = (body) => String.raw`\[\e]${body}\a\]`;
const HABITS = [
  [
    'bash',
    'Ghostty',
    String.raw`PROMPT_COMMAND='printf "\e]133;A;redraw=last\a"'
      PS1='${bashMark('133;P;k=i')}top\n$ ${bashMark('133;B')}'`,
  ],
  ['bash', 'kitty', String.raw`PS1='${bashMark('133;A')}top\n${bashMark('133;A;k=s')}$ '`],
  ['bash', 'VS Code', String.raw`PS1='${bashMark('633;A')}top\n$ ${bashMark('633;B')}'`],
  [
    'zsh',
    'Ghostty',
    zshWith(`${zshMark('133;A')}${FULL_LINE}\\n${zshMark('133;P;k=s')}$ ${zshMark('133;B')}`),
  ],
  ['zsh', 'kitty', zshWith(`${zshMark('133;A')}${FULL_LINE}\\n$ `)],
  ['zsh', 'VS Code', zshWith(`${zshMark('633;A')}${FULL_LINE}\\n$ ${zshMark('633;B')}`)],
  ['fish', 'the manual', SHELLS.fish.setup],
];

describe.each(HABITS)('%s, marked as by %s,', (name, terminal, setup) => {
  // bash repaints only its prompt's last line, and only kitty marks where that starts.
  const marksRepaint = name !== 'bash' || terminal === 'kitty';
  const typings = [['a long line', TYPED]];
  if (marksRepaint)
    typings.push(['three pasted lines that wrap', [TYPED, TYPED, TYPED].join('\n')]);

  test.skipIf(lacksPrograms(name)).each(typings)('keeps one copy of %s', async (_name, typed) => {
    const { text, shows, resize, type } = startShell(name, [new PromptMarks()], 24, setup);
    await shows('$');
    type(`${COMMAND}\r`);
    await eventually(() => expect(text()).toMatch(/last\ntop-*\n\$$/));
    type(`\x1b[200~${typed}\x1b[201~`);
    let end = '';
    for (const cols of [0, 45, 25, 100, 30, 60]) {
      if (cols) await resize(cols);
      type('x');
      await shows(`_${(end += 'x')}`);
      const [before, after] = text().split('last\n');
      expect(`${before}last`).toContain(OUTPUT.join('\n'));
      expect(after.replace(/[\s-]/g, '')).toBe(`top$${typed}${end}`.replace(/\s/g, ''));
    }
  });
});
