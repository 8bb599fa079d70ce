import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { PromptMarks } from 'vtwire/extensions';
import { serialize } from 'vtwire/terminal';
import { prose, size, stream } from '../terminal/xterm/arbitraries.js';
import { position, range, screen, stateOf } from '../terminal/xterm/screen.js';

const mark = (body) => `\x1b]133;${body}\x1b\\`;
const [A, B, C] = ['A', 'B', 'C'].map(mark);
const PROMPT = `${A}$ ${B}`;
const EDITING = '\x1b[?2004h';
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

  test('loses the start of its input when its prompt is drawn again', () => {
    const { read } = start(`${PROMPT}\r${A}again> ${run('x', '')}`);
    expect(read()).toEqual([['again> x', undefined, undefined, 0]]);
  });

  test('keeps the first start of its output, and the first end', () => {
    const { read } = start(`${PROMPT}x\r\n${C}a${C}b${mark('D;1')}c${mark('D;2')}`);
    expect(read()).toEqual([['$', 'x', 'ab', 1]]);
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

describe("VS Code's marks", () => {
  const code = (body) => `\x1b]633;${body}\x07`;
  const prompt = `${code('A')}$ ${code('B')}`;
  const commandLineOf = (input) => start(input).marks.commands[0].commandLine;

  test('give commands, with their continuation and right prompts', () => {
    const typed = `${prompt}\x1b[9G${code('H')}R${code('I')}\x1b[3Gif\r\n${code('F')}> ${code('G')}fi`;
    const { read } = start(`${typed}\r\n${code('C')}out\r\n${code('D;2')}${prompt}`);
    expect(read()[0]).toEqual(['$', 'if    R\n> fi', 'out', 2]);
  });

  test('give the command line before or after the start of the output', () => {
    const line = code(String.raw`E;a\x3bb\\x41\x0aé;nonce`);
    expect(commandLineOf(prompt + line + code('C'))).toBe('a;b\\x41\né');
    expect(commandLineOf(prompt + code('C') + line)).toBe('a;b\\x41\né');
  });

  test.each([
    ['that is empty', code('E;'), undefined],
    ['that was abandoned', code('E;old') + prompt, undefined],
    ['of a full-screen program', `\x1b[?1049h${code('E;in')}\x1b[?1049l`, undefined],
    ['of 4,097 characters', code(`E;${'x'.repeat(4097)}`), undefined],
    ['of 4,096 characters', code(`E;${'x'.repeat(4096)}`), 'x'.repeat(4096)],
  ])('and a command line %s', (_name, input, line) => {
    expect(commandLineOf(prompt + input + code('C'))).toBe(line);
  });

  test('leave properties to the embedder', () => {
    expect(start().terminal.write(code('P;Cwd=/'))).toEqual([{ type: 'osc', data: '633;P;Cwd=/' }]);
  });

  test('make one command of a shell that sends both kinds', () => {
    const both = (body) => mark(body) + code(body);
    const { read } = start(`${both('A')}$ ${both('B')}x\r\n${both('C')}out${both('D;1')}`);
    expect(read()).toEqual([['$', 'x', 'out', 1]]);
  });
});

test('commands let go of their anchors once their rows have left, though nobody reads them', () => {
  const held = new Set();
  const counting = (screen) => (row, col, options) => {
    const anchor = screen.anchor(row, col, options);
    const release = anchor.release.bind(anchor);
    held.add(Object.assign(anchor, { release: () => (held.delete(anchor), release()) }));
    return anchor;
  };
  const attach = (host) => {
    const mainScreen = Object.create(host.mainScreen, { anchor: { value: counting(host) } });
    return new PromptMarks().attach(Object.create(host, { mainScreen: { value: mainScreen } }));
  };
  screen((PROMPT + run('x', 'out\r\n')).repeat(500), { scrollback: 6, extensions: [{ attach }] });
  // Ten rows hold parts of six commands, which have four marks each.
  expect(held.size).toBe(24);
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
    ['a prompt of its own', mark('P;k=i')],
    ['a later prompt', `\r\n${A}`],
  ])('keeps to the last line through %s that does not say', (_name, again) => {
    const [text] = narrowed(`${mark('A;redraw=last')}${again}dir\r\n$ ${B}abc`);
    expect(text).toMatch(/^kept\n+dir$/);
  });

  test.each([
    ['`redraw=1`', mark('A;redraw=1')],
    ['RIS', `\x1bckept\r\n${A}`],
  ])('blanks all of the prompt again after %s', (_name, again) => {
    expect(narrowed(`${mark('A;redraw=last')}${again}dir\r\n$ ${B}abc`)[0]).toBe('kept');
  });

  test('blanks a prompt with `P;k=s` on each later line from its start', () => {
    const next = `\r\n${mark('P;k=s')}`;
    expect(narrowed(`${A}0123456789ab${next}two${next}$ ${B}x`)).toEqual(['kept', 5]);
  });

  test("blanks the rest of the cursor's line, and an unmarked line that is being edited", () => {
    expect(narrowed(`${PROMPT}0123456789abcdef\x1b[A`)[0]).toBe('kept');
    expect(narrowed(`${EDITING}${PROMPT}one\r\ntwo`)[0]).toBe('kept\n$ one');
  });

  describe('followed by a repaint', () => {
    const LINES = `${PROMPT}abcdef\r\nghijklmn\r\nop`;
    function repainted(input, repaint, widths = [6]) {
      const { terminal } = start(`kept\r\n${EDITING}${input}`, { rows: 9 });
      for (const cols of widths) terminal.resize(cols, 9);
      terminal.write(repaint);
      return terminal.text({ scrollback: true });
    }

    test.each([
      ['erases', `\r\x1b[2A\x1b[J${LINES}`],
      ['only marks', `\r\x1b[2A${LINES}`],
    ])('leaves one copy of several lines, if the shell first %s', (_name, repaint) => {
      expect(repainted(LINES, repaint)).toBe('kept\n$ abcdef\nghijklmn\nop');
      expect(repainted(LINES, repaint, [7, 3])).toBe('kept\n$ abcdef\nghijklmn\nop');
    });

    test("leaves a job's lines, since the shell does not count them", () => {
      const text = repainted(`${PROMPT}\r\njob is done\r\n`, `\r\x1b[J${PROMPT}`);
      expect(text).toBe('kept\n$\njob is done\n$');
    });

    test('leaves output below the prompt, which a program left by moving up', () => {
      const above = `${C}\r\n\n\n\n\nbelow\r\x1b[5A${mark('D')}`;
      expect(repainted(above + LINES, `\r\x1b[2A${LINES}`)).toMatch(/below$/);
    });

    test.each([
      ['erased', '\r\nold\r\x1b[A', '\r\x1b[J', 'kept'],
      ['passed', '\r\nold\r\x1b[A', '\r\n\n', 'kept\n$\nold'],
      ['reached', '\r\no\r\x1b[A', '\r\n', 'kept\n$'],
    ])('leaves one copy once the shell has %s such output', (_name, output, next, text) => {
      const input = output + PROMPT + next + LINES;
      expect(repainted(input, `\r\x1b[2A${LINES}`)).toBe(`${text}\n$ abcdef\nghijklmn\nop`);
    });

    test('leaves output on the first row of the prompt', () => {
      expect(repainted(`out${LINES}`, `\r\x1b[2A\x1b[J${LINES}`)).toMatch(/^kept\nout/);
    });
  });

  test.each([
    ['output after a prompt with no other mark', `${A}$ make\r\nerror: x\r\n`, '$ make\nerror: x'],
    ['an unfinished line of it', `${A}$ make\r\nerror: x`, '$ make\nerror: x'],
    ['an unfinished line after the input', `${PROMPT}make\r\n50%`, '$ make\n50%'],
    ['output before a second end of the prompt', `${PROMPT}x\r\nout\r\n$ ${B}`, '$ x\nout\n$'],
    ['output before a continuation', `${A}$ x\r\nout\r\n${mark('P;k=s')}> ${B}`, '$ x\nout'],
    ['output below the cursor', `${PROMPT}x\r\nout\x1b[A`, '\nout'],
    ['output where a prompt was erased', `${PROMPT}\x1b[2J\x1b[Hkept\r\nout`, 'out'],
    ['output where its end was erased', `${A}a\r\n$ ${B}\r\x1b[Jout`, 'a\nout'],
    [
      "a job's line that fills its row",
      `${EDITING}${PROMPT}12345678\r\n0123456789\r\n`,
      '$ 12345678\n0123456789',
    ],
    ["the first line of VS Code's prompt", '\x1b]633;A\x07dir\r\n$ \x1b]633;B\x07', 'dir'],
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

test('for any order of marks, output and resizes, no finished output is erased', () => {
  const marks = fc.constantFrom(
    ...'A A A;k=s A;redraw=last A;redraw=1 P;k=i P;k=s P;k=r B B C D;0'.split(' '),
  );
  const step = fc.oneof(
    fc.record({ body: marks, osc: fc.constant(133) }),
    fc.record({ body: fc.constantFrom(...'ABCDFGHI'), osc: fc.constant(633) }),
    fc.record({ length: fc.nat(25), ends: fc.boolean() }),
    fc.record({ length: fc.nat(25), ends: fc.constant(true) }),
    fc.record({ control: fc.constantFrom(EDITING, '\x1b[?2004l') }),
    size,
  );
  fc.assert(
    fc.property(size, fc.array(step, { maxLength: 24, size: 'max' }), (first, steps) => {
      const { terminal } = start('', first);
      // Each piece of text has a letter of its own, so that it can be counted on the screen.
      const finished = new Map();
      let state = 'output';
      steps.forEach(({ body, osc, length, ends, control, cols, rows }, i) => {
        if (cols) terminal.resize(cols, rows);
        else if (control) terminal.write(control);
        else if (body) {
          terminal.write(`\x1b]${osc};${body}\x07`);
          if (/^[CD]/.test(body)) state = 'output';
          else if (/^[APF]/.test(body) && body !== 'P;k=r') state = 'prompt';
          else if (state === 'below') state = 'prompt';
        } else {
          const letter = String.fromCharCode(0x61 + i);
          terminal.write(letter.repeat(length) + (ends ? '\r\n' : ''));
          // A line is the prompt's if it has a mark, or if a B may yet follow it.
          const mayBePrompt = !ends || steps.slice(i).some((later) => /^[BGIP]/.test(later.body));
          if (state === 'output' || (state === 'below' && !mayBePrompt))
            finished.set(letter, length);
          if (state === 'prompt' && ends) state = 'below';
        }
      });
      const text = terminal.text({ scrollback: true });
      const counts = [...finished.keys()].map((letter) => [letter, text.split(letter).length - 1]);
      expect(new Map(counts)).toEqual(finished);
    }),
    { numRuns: 5 * fc.readConfigureGlobal().numRuns },
  );
});

test('wherever output has moved the cursor, only what the prompt lies on is erased', () => {
  const move = fc.constantFrom(...'\r \r\n \x1b[A \x1b[2A \x1b[B \x1b[3D \x1b[H \x1bM'.split(' '));
  const text = fc.nat(30).map((length) => 'o'.repeat(length));
  const output = fc.array(fc.oneof(move, text), { maxLength: 8 }).map((parts) => parts.join(''));
  const prompt = fc.constantFrom(PROMPT, `${A}$`, `${A}up\r\n$ ${B}`, `${EDITING}${PROMPT}a\r\nb`);
  const countIn = (text) => text.split('o').length - 1;
  fc.assert(
    fc.property(size, output, prompt, size, (first, output, prompt, { cols, rows }) => {
      const [marked, plain] = [start('', first).terminal, screen('', first)];
      for (const terminal of [marked, plain]) terminal.write(C + output + mark('D'));
      const { row, col, pendingWrap } = plain.cursor;
      // The shell itself erases the rest of the row on which it repaints.
      const lines = plain.lines();
      const covered = countIn(pendingWrap ? (lines[row] ?? '') : lines[row - 1].slice(col - 1));
      const [left, all] = [marked, plain].map((terminal) => {
        terminal.write(prompt);
        terminal.resize(cols, rows);
        return countIn(terminal.text({ scrollback: true }));
      });
      expect(left).toBeGreaterThanOrEqual(all - covered);
    }),
    { numRuns: 5 * fc.readConfigureGlobal().numRuns },
  );
});

test('commands deep in a long scrollback keep their text through resizes and a replay', () => {
  const commands = range(700).map((n) => ['$', `run ${n}`, `first of ${n}\n日本 ${n}`, n]);
  const session = commands.map(
    ([, input, output, status]) =>
      PROMPT + run(input, `${output.replace('\n', '\r\n')}\r\n`, status),
  );
  const options = { cols: 20, scrollback: 10_000 };
  const { terminal, read } = start(session.join(''), options);
  for (const cols of [7, 33, 5, 20]) {
    terminal.resize(cols, 6);
    expect(read()).toEqual(commands);
  }
  expect(start(serialize(terminal), options).read()).toEqual(commands);
});

test.each([
  ['before', `0123456789${A}${B}`],
  ['between', `${A}0123456789${B}`],
  ['between, and kept', `${mark('A;redraw=0')}0123456789${B}`],
  ['before, with a prompt', `0123456789${A}$ ${B}`],
])(
  'a replay made while text %s the marks fills its row is the same when widened',
  (_name, input) => {
    const original = start(input, { cols: 17 });
    original.terminal.resize(10, 6);
    const copy = start(serialize(original.terminal), { cols: 10 });
    for (const { terminal } of [original, copy]) terminal.resize(17, 6);
    expect(copy.marks.commands[0].prompt).toEqual(original.marks.commands[0].prompt);
    expect(stateOf(copy.terminal)).toEqual(stateOf(original.terminal));
    for (const { terminal } of [original, copy]) terminal.write(run('x', 'out'));
    expect(copy.read()).toEqual(original.read());
  },
);

test.each([
  ['', {}],
  ['\x1b[?1049h', {}],
  ['\x1b[?1049h', { alternateScreen: false }],
])(
  'after %j, a replay with %j and less scrollback has the commands of its rows',
  (setup, options) => {
    const commands = range(4).map((n) => PROMPT + run(`c${n}`, `${n}\r\n`, n));
    const { terminal } = start(commands.join('') + setup, { rows: 3 });
    const copy = start(serialize(terminal, { ...options, scrollback: 1 }), { rows: 3 });
    copy.terminal.write('\x1b[?47l');
    expect(copy.read()).toEqual([
      [undefined, undefined, '2', 2],
      ['$', 'c3', '3', 3],
    ]);
  },
);

test('a replay has the same commands and the same future', () => {
  const marks = fc.constantFrom(
    ...['A', 'A;k=s', 'P;k=s', 'A;redraw=last', 'B', 'B', 'C', 'C;cmdline_url=a%3B%1B', 'D;3'].map(
      mark,
    ),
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
