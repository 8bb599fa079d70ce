import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { toPictures } from 'vtwire/rfc292';
import { TektronixMode } from 'vtwire/tektronix';
import { serialize, Terminal, xterm } from 'vtwire/terminal';
import { chunkSizes, latin1, problemCodes, sent, split } from '../support/streams.js';
import { anyPlot, at, CLEAR, ESC, GS, US } from './support.js';

const [ENTER, LEAVE] = [`${ESC}[?38h`, `${ESC}\x03`];
const LINE = GS + at(400, 400) + at(2000, 1200);

function open(stream = '') {
  const mode = new TektronixMode();
  const terminal = new Terminal({ dialect: xterm, extensions: [mode] });
  const events = terminal.write(stream);
  const marks = () => mode.picture.elements.map(({ kind, text, dash }) => text ?? dash ?? kind);
  return { mode, terminal, events, marks };
}

describe('the text and the page', () => {
  test.each([LEAVE, `${ESC}[?38l`])(
    'a plot leaves no junk, and %j returns to the text',
    (leave) => {
      const { mode, terminal, events, marks } = open(
        `${ENTER}${CLEAR}${GS}#d#D)l/T${US}${leave}AFTER`,
      );
      expect([terminal.text(), events, marks(), mode.isActive]).toEqual([
        'AFTER',
        [],
        ['line'],
        false,
      ]);
    },
  );

  test('the page has the marks that toPictures reads, in the frame of a Tektronix', () => {
    const plot = `${CLEAR}${ESC}a${LINE}${US}${ESC};Hi\r\nthere${LEAVE}`;
    const [picture] = toPictures(latin1(plot)).pictures;
    expect(open(ENTER + plot).mode.picture).toEqual({
      ...picture,
      frame: { width: 1024, height: 780 },
    });
  });

  test('it shows as it arrives, and is the same object until it changes', () => {
    const { mode, terminal, marks } = open(`${ENTER}${LINE}${US}Pi`);
    const { picture } = mode;
    expect([mode.isActive, picture.complete, marks()]).toEqual([true, false, ['line', 'Pi']]);
    expect(mode.picture).toBe(picture);
    terminal.write('ck');
    expect([marks(), picture.elements[1].text]).toEqual([['line', 'Pick'], 'Pi']);
  });

  test('it lasts through visits and RIS, until a clear', () => {
    const { terminal, marks } = open(`${ENTER}${LINE}${LEAVE}${ESC}c${ENTER}${ESC}c${LINE}`);
    expect(marks()).toEqual(['line', 'short-dash']);
    terminal.write(CLEAR);
    expect(marks()).toEqual([]);
  });

  test('other modes in the same sequence are set, and the mode reads as off', () => {
    const { mode, terminal, events } = open(`${ESC}[?38$p${ESC}[?38;1h`);
    expect([sent(events), mode.isActive]).toEqual([`${ESC}[?38;2$y`, true]);
    terminal.write(LEAVE);
    expect(sent(terminal.input({ type: 'key', key: 'ArrowUp' }))).toBe(`${ESC}OA`);
  });

  test('text that is not ASCII is reported, and holds nothing back', () => {
    const { terminal, events, marks } = open(`${ENTER}25°${LEAVE}é`);
    expect([problemCodes(events), marks(), terminal.text()]).toEqual([
      ['non-ascii-text'],
      ['25?'],
      'é',
    ]);
  });

  test('one serves one terminal', () => {
    const extensions = [open().mode];
    expect(() => new Terminal({ dialect: xterm, extensions })).toThrow(/one terminal/);
  });
});

test.each([
  [GS + at(2803, 1799), '45<.!'],
  [`${GS}${at(0, 0)}${US}ab`, '4 <  '],
  [`${GS}${at(0, 0)}\x1e B`, '4    '],
])('after %j, ESC ENQ answers %j', (moves, answer) => {
  expect(sent(open(`${ENTER}${moves}${ESC}\x05`).events)).toBe(answer);
});

test('without a locator, ESC SUB only hides the text that follows', () => {
  const { events, marks } = open(`${ENTER}${ESC}\x1aecho\rshown`);
  expect([events, marks()]).toEqual([[], ['shown']]);
});

const anyVisit = anyPlot.map((plot) => Uint8Array.from([...latin1(ENTER), ...plot]));
const stateOf = ({ mode, terminal }) => [mode.picture, mode.isActive, terminal.text()];

test('any bytes give the same in any chunks', () => {
  fc.assert(
    fc.property(anyVisit, chunkSizes, (bytes, sizes) => {
      const [whole, cut] = [open(bytes), open()];
      const events = split(bytes, sizes).flatMap((chunk) => cut.terminal.write(chunk));
      expect([sent(events), ...stateOf(cut)]).toEqual([sent(whole.events), ...stateOf(whole)]);
    }),
  );
});

describe('serialize', () => {
  test('a copy has the same page and the same future', () => {
    const ascii = (bytes) => bytes.map((byte) => byte & 0x7f);
    fc.assert(
      fc.property(anyVisit.map(ascii), anyPlot.map(ascii), (past, future) => {
        const original = open(past);
        const copy = open(serialize(original.terminal));
        expect(stateOf(copy)).toEqual(stateOf(original));
        for (const { terminal } of [original, copy]) terminal.write(future);
        expect(stateOf(copy)).toEqual(stateOf(original));
      }),
    );
  });

  test.each(['\x91', '\x93'])('flow control with parity, %j, cuts no address in either', (flow) => {
    const original = open(latin1(ENTER + LINE.slice(0, -1) + flow + LINE.slice(-1)));
    for (const { mode } of [original, open(serialize(original.terminal))]) {
      expect(mode.picture).toEqual(open(ENTER + LINE).mode.picture);
    }
  });

  test('its making answers no query again', () => {
    const { terminal } = open(`${ENTER}a${ESC}\x05b`);
    expect(open(serialize(terminal)).events).toEqual([]);
  });

  test.each([
    ['', []],
    [LINE, ['line']],
  ])('after %j and a clear, a step in the copy draws %j', (before, marks) => {
    expect(open(serialize(open(`${ENTER}${before}${CLEAR}\x1eA`).terminal)).marks()).toEqual(marks);
  });

  test('styles and the last address outlast a clear in the copy too', () => {
    const original = open(`${ENTER}${ESC}b${ESC}:${LINE}${CLEAR}`);
    const copy = open(serialize(original.terminal));
    for (const { terminal } of [original, copy]) terminal.write(`${GS}AB${US}x`);
    expect([copy.marks(), copy.mode.picture]).toEqual([['dot-dash', 'x'], original.mode.picture]);
  });
});
