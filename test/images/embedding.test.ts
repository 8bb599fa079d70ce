// Images under what an embedder does to a terminal.
import { describe, expect, it } from 'vitest';
import { KittyImages } from 'vtwire/images';
import { ChangeTracker, serialize } from 'vtwire/terminal';
import { at, base64, drawn, inline, kitty, png, show, terminalWith, tile } from './support.js';

describe('removing an extension', () => {
  it('takes its placements from both screens, and leaves those of others', () => {
    const terminal = terminalWith(at(3) + show('B'));
    const remove = terminal.use(new KittyImages());
    terminal.write(`${at(1)}${show('R')}${show('G', 'i=1,U=1')}\x1b[38;5;1m${tile(0, 0)}`);
    expect(drawn(terminal)).toBe('RG//B');
    terminal.write(`\x1b[?47h${at(2)}${show('Y')}`);
    const tracker = new ChangeTracker(terminal);
    tracker.take();
    remove();
    expect([drawn(terminal), tracker.take().rows]).toEqual(['', [2]]);
    terminal.write('\x1b[?47l');
    expect(drawn(terminal)).toBe('//B');
  });
});

describe('clear', () => {
  it("leaves only what lives in the cursor's row", () => {
    const terminal = terminalWith(`${show('R')}\n\n\n\n\n\n\r${inline(png('G/B'))}${show('Y')}`);
    terminal.clear();
    expect(drawn(terminal, { scrollback: true })).toBe('B');
  });
});

describe.each([
  ['on show', ''],
  ['hidden', '\x1b[?47h'],
])('serialize with less scrollback, of a screen that is %s', (_, after) => {
  const saved = (keys, scrollback) =>
    serialize(terminalWith(`${show('R/G', keys)}\x1b[4S${after}`), { scrollback });

  it('keeps an image whose last row is kept', () => {
    const copy = terminalWith(saved('', 3));
    copy.write('\x1b[?47l');
    expect(drawn(copy, { scrollback: true })).toBe('G');
  });

  it('leaves out an image that lies wholly above', () => {
    expect(Buffer.from(saved('', 2)).toString()).not.toContain(base64(png('R/G')));
  });

  it('keeps an image that the host can place again', () => {
    const copy = terminalWith(saved('i=1', 2));
    copy.write(`\x1b[?47l${at(1)}${kitty('a=p,i=1')}`);
    expect(drawn(copy)).toBe('R/G');
  });
});

it('scrolls a tall placement as far for REP as for the same text', () => {
  const [repeated, written] = ['x\x1b[799b', 'x'.repeat(800)].map((text) =>
    terminalWith(show('R', 'c=1,r=200,C=1') + text).placements(1),
  );
  expect(repeated[0].box.y).toBe(-94);
  expect(repeated).toEqual(written);
});
