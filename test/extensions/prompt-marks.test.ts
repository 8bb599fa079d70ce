import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { PromptMarks } from 'vtwire/extensions';
import { serialize } from 'vtwire/terminal';
import { prose, size, stream } from '../terminal/xterm/arbitraries.js';
import { position, range, screen, stateOf } from '../terminal/xterm/screen.js';

const mark = (body) => `\x1b]133;${body}\x1b\\`;
const [A, B, C] = ['A', 'B', 'C'].map(mark);
const PROMPT = `${A}$ ${B}`;
const run = (input, output, status = 0) => `${input}\r\n${C}${output}${mark(`D;${status}`)}`;

function start(input, options) {
  const marks = new PromptMarks();
  const terminal = screen(input, { rows: 6, ...options, extensions: [marks] });
  const text = (range) => range && terminal.text(range).trimEnd();
  const read = () =>
    marks.commands.map(({ prompt, input, output, exitStatus }) => [
      ...[prompt, input, output].map(text),
      exitStatus,
    ]);
  return { terminal, marks, text, read };
}

describe('a command', () => {
  test('has its prompt, input, output and exit status', () => {
    const { read, marks } = start(
      PROMPT + run('ls', 'a\r\nb\r\n', 2) + PROMPT + run('cd', '') + PROMPT,
    );
    expect(read()).toEqual([
      ['$', 'ls', 'a\nb', 2],
      ['$', 'cd', undefined, 0],
      ['$', undefined, undefined, undefined],
    ]);
    expect(marks.commands.map(({ state }) => state)).toEqual(['finished', 'finished', 'editing']);
  });

  test('keeps the last column of output that ends there, and none of the next prompt', () => {
    expect(start(PROMPT + run('x', '0123456789') + PROMPT).read()[0][2]).toBe('0123456789');
    expect(start(PROMPT + run('x', 'out') + PROMPT).read()[0][2]).toBe('out');
  });

  test('keeps the last character of output that a resize makes fill its row', () => {
    const { terminal, read } = start(`${PROMPT}${run('x', 'abcdef')}\r\n`);
    terminal.resize(6, 6);
    expect(read()[0][2]).toBe('abcdef');
  });

  test('that is held follows its output as that grows and scrolls', () => {
    const { terminal, marks, text } = start(`${PROMPT}seq\r\n${C}1`);
    const [command] = marks.commands;
    expect([command.state, text(command.output)]).toEqual(['running', '1']);
    terminal.write('\r\n2'.repeat(9) + mark('D'));
    expect(text(command.output)).toBe(`1${'\n2'.repeat(9)}`);
    expect([command.state, command.exitStatus]).toEqual(['finished', undefined]);
  });

  test('says when the start of its output has left the scrollback, and then goes', () => {
    const lines = range(9).join('\r\n');
    const { terminal, marks, text } = start(PROMPT + run('seq', lines), { rows: 2, scrollback: 1 });
    const [command] = marks.commands;
    expect([command.isOutputCut, text(command.output), command.input]).toEqual([
      true,
      '6\n7\n8',
      undefined,
    ]);
    terminal.write('\n\n\n');
    expect([marks.commands, command.output]).toEqual([[], undefined]);
  });

  test('takes its text from fish, and ignores unknown options', () => {
    const entered = (options) =>
      start(`${mark('A;click_events=1')}$ ${mark(`C;${options}`)}`).marks.commands[0];
    expect(entered('x;cmdline_url=echo%20%C3%A9%3B').commandLine).toBe('echo é;');
    expect(entered('cmdline_url=%FF')).toMatchObject({ state: 'running', commandLine: undefined });
  });

  test('runs over its continuation prompts', () => {
    const { read } = start(`${PROMPT}a \\\r\n${mark('A;k=s')}> ${B}${run('b', 'ok')}`);
    expect(read()).toEqual([['$', 'a \\\n> b', 'ok', 0]]);
  });

  test('is not made by a redraw or an empty line', () => {
    const { read } = start(`${PROMPT}\r${PROMPT}\r\n${mark('D;1')}${PROMPT}${run('x', '')}`);
    expect(read()).toEqual([['$', 'x', undefined, 0]]);
  });

  test('ends at the next prompt if the shell marks no end', () => {
    expect(start(`${PROMPT}x\r\n${C}out\r\n${PROMPT}`).read()[0]).toEqual([
      '$',
      'x',
      'out',
      undefined,
    ]);
  });

  test.each(['\x1b[H\x1b[2J', '\x1b[H\x1b[J', '\x1bc'])(
    'does not claim the text that follows %j',
    (clear) => {
      const { read } = start(
        `${PROMPT}${run('a', 'old\r\n')}${PROMPT}${run('b', `${clear}1\r\n2\r\n3\r\n`)}`,
      );
      expect(read()).toEqual(clear === '\x1bc' ? [] : [[undefined, undefined, '1\n2\n3', 0]]);
    },
  );

  test('outlasts the alternate screen, where marks count for nothing', () => {
    const visit = `\x1b[?1049h\x1b[2J${PROMPT}${run('in', 'tmux')}\x1b[?1049lback`;
    expect(start(PROMPT + run('vi', visit)).read()).toEqual([['$', 'vi', 'back', 0]]);
  });
});

test('the newest 4,096 commands are kept', () => {
  const { marks } = start(
    range(4100)
      .map((n) => PROMPT + run('x', '', n))
      .join(''),
    { scrollback: 5000 },
  );
  expect([marks.commands.length, marks.commands[0].exitStatus]).toEqual([4096, 4]);
});

test('a known mark gives no event, and another comes back as a token', () => {
  expect(start().terminal.write(PROMPT + mark('Z'))).toEqual([{ type: 'osc', data: '133;Z' }]);
});

test('an instance is refused by a second terminal', () => {
  expect(() => screen('', { extensions: [start().marks] })).toThrow(/one terminal/);
});

describe('a change of width', () => {
  const narrowed = (input) => {
    const { terminal } = start(`kept\r\n${input}`);
    terminal.resize(6, 6);
    return [terminal.text({ scrollback: true }), position(terminal)[0] + terminal.scrollbackRows];
  };

  test('blanks the prompt, and leaves the cursor as many rows below its start', () => {
    expect(narrowed(`${A}----------\r\n$ ${B}abcdefghijklmnop`)).toEqual(['kept', 4]);
  });

  test('blanks only the last line for a shell that repaints no more', () => {
    expect(narrowed(`${mark('A;redraw=last')}dir\r\n$ ${B}abcdefghijk`)).toEqual(['kept\ndir', 4]);
  });

  test.each([
    ['a prompt that will not be repainted', `${mark('A;redraw=0')}$ ${B}ab`, '$ ab'],
    ['a running command', `${PROMPT}x\r\n${C}out`, '$ x\nout'],
    ['a command whose start is not marked', `\x1b[?2004h${PROMPT}x\r\n\x1b[?2004lout`, '$ x\nout'],
    ['the output of a job in the background', `${PROMPT}job\r\ndone\r\n`, '$ job\ndone'],
    ["a job's line that nearly fills its row", `${PROMPT}\r\n123456789\r\n`, '$\n123456789'],
    ['output before the prompt on its row', `out${PROMPT}`, 'out'],
    ['the lines before a continuation prompt', `${PROMPT}if\r\n${mark('A;k=s')}> ${B}x`, '$ if'],
  ])('spares %s', (_name, input, text) => {
    expect(narrowed(input)[0]).toBe(`kept\n${text}`);
  });

  test('is needed: a change of height blanks nothing', () => {
    const { terminal } = start(PROMPT);
    terminal.resize(10, 3);
    expect(terminal.text()).toBe('$');
  });
});

test('the text of each command outlasts any resizing', () => {
  const commands = fc.array(fc.tuple(prose, prose), { minLength: 1, maxLength: 3 });
  fc.assert(
    fc.property(commands, size, fc.array(size, { maxLength: 3 }), (commands, first, sizes) => {
      const session = commands.map(([input, output]) => `${PROMPT}${run(input, output)}\r\n`);
      const { terminal, read } = start(session.join('') + PROMPT, first);
      // A mark at a row's edge may fall on either side of a line break.
      const texts = () =>
        read()
          .slice(0, -1)
          .map((parts) => parts.map((part) => String(part ?? '').trim()));
      const before = texts();
      for (const { cols, rows } of sizes) terminal.resize(cols, rows);
      expect(texts()).toEqual(before);
    }),
  );
});

test('a replay has the same commands and the same future', () => {
  const marks = fc.constantFrom(
    ...['A', 'A;k=s', 'A;redraw=last', 'B', 'B', 'C', 'C;cmdline_url=a%3B%1B', 'D;3'].map(mark),
  );
  const session = fc
    .array(fc.oneof(marks, marks, prose, stream), { maxLength: 8 })
    .map((parts) => parts.join(''));
  const commandsOf = ({ marks }) =>
    marks.commands.map(({ state, prompt, input, output, isOutputCut, exitStatus, commandLine }) => [
      state,
      prompt,
      input,
      output,
      isOutputCut,
      exitStatus,
      commandLine,
    ]);
  fc.assert(
    fc.property(session, session, size, size, (past, future, first, later) => {
      const original = start(past, { ...first, scrollback: 3 });
      const copy = start(serialize(original.terminal), { ...first, scrollback: 3 });
      expect(commandsOf(copy)).toEqual(commandsOf(original));
      for (const { terminal } of [original, copy]) {
        terminal.write(future);
        terminal.resize(later.cols, later.rows);
      }
      expect(commandsOf(copy)).toEqual(commandsOf(original));
      expect(stateOf(copy.terminal)).toEqual(stateOf(original.terminal));
    }),
  );
});
