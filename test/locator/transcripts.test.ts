// xterm.json is recorded from xterm 410; memo.json is worked from the memo and DEC STD 070.
import { describe, expect, test } from 'vitest';
import { split } from '../support/streams.js';
import memo from './fixtures/memo.json';
import recorded from './fixtures/xterm.json';
import { alone, inTerminal } from './rig.js';
import { withXtermJs } from './xterm-js.js';

const BUTTONS = { left: 1, right: 2, middle: 4, fourth: 8 };
const transcripts = [...memo, ...recorded];
const portable = transcripts.filter(({ terminalOnly }) => !terminalOnly);

describe.each([
  ['alone', alone, portable],
  ['in a terminal', inTerminal, transcripts],
  ['in xterm.js', withXtermJs, portable],
])('%s', (_, create, cases) => {
  test.each(cases)('$name', async ({ cols, rows, cellWidth, cellHeight, start, steps }) => {
    const rig = create({ cols, rows, cellWidth, cellHeight });
    let buttons = 0;
    const replies = [];
    rig.move(...start);
    for (const { host, move, down, up, ...step } of steps) {
      buttons = step.buttons ?? (buttons | BUTTONS[down]) & ~BUTTONS[up];
      if (host === undefined) replies.push(move ? rig.move(...move) : rig.hold(buttons));
      else {
        const chunks = create === withXtermJs ? [host] : split(host);
        replies.push((await Promise.all(chunks.map(rig.host))).join(''));
      }
    }
    expect(replies).toEqual(steps.map(({ reply }) => reply));
  });
});
