import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ChangeReports, KittyKeyboard, PromptMarks } from 'vtwire/extensions';
import { parseKey } from 'vtwire/input';
import { serialize } from 'vtwire/terminal';
import { sent } from '../support/streams.js';
import { prose, size, stream } from '../terminal/xterm/arbitraries.js';
import { screen, stateOf } from '../terminal/xterm/screen.js';

const csi = (list) => list.split(' ').map((body) => `\x1b[${body}`);
const osc = (list) => list.split(' ').map((body) => `\x1b]${body}\x1b\\`);

const setting = fc.constantFrom(
  ...csi('>1u >11u >31u <u =4;2u =1;3u ?1049h ?47h ?47l ?1046l'),
  ...csi('?2031h ?2048h ?2031l ?2048l ?2031;2048s ?2031;2048r ?2004h ?2004h ?1036l J'),
  '\r\x1b[Ja long line\r\n$ \x1b[?2004h',
  ...osc('133;A 133;A;k=s 133;P;k=s 133;A;redraw=last 133;B 133;C 133;D;1 5;1;red 13;red 19;blue'),
);

/** Output and resizes, so that a replay also starts from what only a resize leaves. */
const session = fc.array(fc.oneof(setting, setting, setting, stream, prose, size), {
  maxLength: 12,
});

const QUESTIONS = [
  ...csi('?u ?2031$p ?2048$p ?1046$p ?0;1;2;3;4m 1$w 2$w #R'),
  ...osc('5;1;? 13;? 17;? 19;?'),
].join('');
const KEYS = ['Shift+Enter', 'Ctrl+1', 'Alt+a', 'A'].map(parseKey);

function open(input, { cols, rows }) {
  const marks = new PromptMarks();
  const extensions = [new KittyKeyboard(), new ChangeReports(), marks];
  return { marks, terminal: screen(input, { cols, rows, scrollback: 5, extensions }) };
}

const play = ({ terminal }, steps) =>
  steps.map((step) =>
    sent(step.cols ? terminal.resize(step.cols, step.rows) : terminal.write(step)),
  );

function observe({ terminal, marks }) {
  return {
    ...stateOf(terminal),
    main: terminal.mainScreen.text({ scrollback: true }),
    commands: marks.commands.map(({ state, prompt, input, output, exitStatus }) => [
      [state, exitStatus],
      [prompt, input, output],
    ]),
    keys: KEYS.map((key) => sent(terminal.input(key))),
    theme: sent(terminal.configure({ theme: { background: '#ffffff' } })),
    answers: sent(terminal.write(QUESTIONS)),
  };
}

test('with every extension, a replay has the same future: screen, commands, keys and replies', () => {
  fc.assert(
    fc.property(size, session, session, (size, past, future) => {
      const original = open('', size);
      play(original, past);
      const copy = open(serialize(original.terminal), original.terminal);
      expect(play(copy, future)).toEqual(play(original, future));
      expect(observe(copy)).toEqual(observe(original));
    }),
  );
});
