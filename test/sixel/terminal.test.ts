import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { encodeSixel, SixelImages } from 'vtwire/sixel';
import { serialize, vtx } from 'vtwire/terminal';
import { Tokenizer } from 'vtwire/tokenizer';
import { chunkSizes, latin1, problemCodes, sent, split, utf8 } from '../support/streams.js';
import {
  anyStream,
  bitmap,
  block,
  coverage,
  GREEN,
  pixelsOf,
  RED,
  shownAt,
  sixel,
  terminalWith,
} from './support.js';

const cursorOf = ({ cursor }) => [cursor.row, cursor.col];
const reply = (input) => sent(terminalWith().write(input));
const TINY_CELLS = { cellWidth: 3, cellHeight: 5 };

describe('a picture on the grid', () => {
  it.each([
    ['starts at the cursor', `\x1b[2;3H${block(25, 21)}`, ['', '  ###', '  ###', ''], [3, 3]],
    ['is cut at the right edge', `\x1b[7G${block(50, 20)}`, ['      ##', '', '', ''], [1, 7]],
    ['scrolls the screen', `\x1b[4H${block(10, 60)}`, ['', '', '', '#', '#', '#'], [4, 1]],
    ['scrolls only the region', `\x1b[2;3r\x1b[3H${block(10, 60)}`, ['', '#', '#', ''], [3, 1]],
    ['is cut below the region', `\x1b[1;2r\x1b[4H${block(10, 60)}`, ['', '', '', '#'], [4, 1]],
    [
      'scrolls between side margins',
      `\x1b[?69h\x1b[2;3s\x1b[4;2H${block(50, 40)}`,
      ['', '', ' ##', ' ##'],
      [4, 2],
    ],
    [
      'is cut where it cannot scroll',
      `\x1b[?69h\x1b[2;3s\x1b[4;5H${block(10, 40)}`,
      ['', '', '', '    #'],
      [4, 5],
    ],
    ['goes home in mode 80', `\x1b[?80h\x1b[2;5H${block(10, 99)}`, ['#', '#', '#', '#'], [2, 5]],
    ['is passed in mode 8452', `\x1b[?8452h${block(25, 40)}`, ['###', '###', '', ''], [2, 4]],
    ['fills a line in mode 8452', `\x1b[?8452h${block(80, 20)}`, ['########', '', '', ''], [2, 1]],
    [
      'leaves the last column in mode 8452',
      `\x1b[?8452h${block(70, 20)}`,
      ['#######', '', '', ''],
      [1, 8],
    ],
    [
      'leaves the right margin in mode 8452',
      `\x1b[?8452;69h\x1b[2;5s\x1b[2G${block(30, 20)}`,
      [' ###', '', '', ''],
      [1, 5],
    ],
    [
      'reaches the right margin in mode 8452',
      `\x1b[?8452;69h\x1b[2;5s\x1b[2G${block(40, 20)}`,
      [' ####', '', '', ''],
      [2, 2],
    ],
    [
      'starts past the right margin in mode 8452',
      `\x1b[?8452;69h\x1b[2;5s\x1b[6G${block(20, 20)}`,
      ['     ##', '', '', ''],
      [1, 8],
    ],
    [
      'starts on the right margin in mode 8452',
      `\x1b[?8452;69h\x1b[2;5s\x1b[5G${block(10, 20)}`,
      ['    #', '', '', ''],
      [2, 2],
    ],
    ['ends with a doubled ESC', '\x1bPq~\x1b\x1b\\', ['#', '', '', ''], [1, 1]],
    ['skips its clear cells', sixel('~!19?~'), ['# #', '', '', ''], [1, 1]],
    ['does nothing if empty', `\x1b[?8452h${sixel('')}`, ['', '', '', ''], [1, 1]],
    ['does nothing if cancelled', '\x1bPq~~\x18', ['', '', '', ''], [1, 1]],
  ])('%s', (_, input, cells, cursor) => {
    const terminal = terminalWith(input);
    expect([coverage(terminal), cursorOf(terminal)]).toEqual([cells, cursor]);
  });

  it.each([
    ['a space', '\x1b[1;2H ', ['# #', '###']],
    ['ECH', '\x1b[1;2H\x1b[X', ['# #', '###']],
    ['EL', '\x1b[2G\x1b[K', ['###', '#']],
    ['ED', '\x1b[2J', ['', '']],
    ['ICH', '\x1b[2G\x1b[@', ['###', '# ##']],
    ['a visit to the alternate screen', '\x1b[?1049hx\x1b[?1049l', ['###', '###']],
    ['RIS', '\x1bc', ['', '']],
  ])('follows its cells through %s', (_, input, cells) => {
    expect(coverage(terminalWith(block(30, 40) + input)).slice(0, 2)).toEqual(cells);
  });

  it('leaves the text beneath it', () => {
    expect(terminalWith(`text\r${block(30, 20)}`).lines()[0]).toBe('text');
  });

  it('is whole again after the screen narrows and widens', () => {
    const terminal = terminalWith(`${block(60, 40)}\r\n`);
    const before = pixelsOf(terminal);
    terminal.resize(3, 4);
    expect(coverage(terminal)).toEqual(['###', '###', '', '']);
    terminal.resize(8, 4);
    expect(pixelsOf(terminal)).toBe(before);
  });

  it('shows an older picture through its gaps and beside its edge', () => {
    const terminal = terminalWith(block(30, 20) + sixel(`${GREEN}~?~`));
    const colors = [0, 1, 2, 3, 25].map((x) => shownAt(terminal, x, 0).slice(0, 2).join());
    expect(colors).toEqual(['0,255', '255,0', '0,255', '255,0', '255,0']);
  });

  it("fills an opaque background with the terminal's", () => {
    const terminal = terminalWith(`\x1b]11;#102030\x07${sixel('"1;1;4;6~', 0)}`);
    expect(shownAt(terminal, 3, 0)).toEqual([16, 32, 48, 255]);
  });

  it('arrives with 8-bit controls', () => {
    const terminal = terminalWith(latin1('\x90q!20~\x9c'), { encoding: 'latin1' });
    expect(coverage(terminal)[0]).toBe('##');
  });

  it('arrives as a token, after one that was cut short', () => {
    const terminal = terminalWith('\x1bPq!70~\x18');
    for (const token of new Tokenizer().write(block(20, 20))) terminal.handle(token);
    expect(coverage(terminal)[0]).toBe('##');
  });

  it('makes a page grow', () => {
    const terminal = terminalWith(`a${block(20, 60)}`, { dialect: vtx, rows: undefined });
    expect([coverage(terminal), cursorOf(terminal)]).toEqual([
      [' ##', ' ##', ' ##'],
      [3, 2],
    ]);
  });

  it('shares nothing between the terminals of one instance', () => {
    const extensions = [new SixelImages()];
    terminalWith('\x1b[?80h\x1bPq~', { extensions });
    expect(cursorOf(terminalWith(block(10, 40), { extensions }))).toEqual([2, 1]);
  });

  it('is the same in any chunks', () => {
    fc.assert(
      fc.property(anyStream, chunkSizes, (stream, sizes) => {
        const [whole, cut] = [[utf8(stream)], split(utf8(stream), sizes)].map((chunks) => {
          const terminal = terminalWith('', TINY_CELLS);
          const events = chunks.flatMap((chunk) => terminal.write(chunk));
          return [events, cursorOf(terminal), pixelsOf(terminal)];
        });
        expect(cut).toEqual(whole);
      }),
    );
  });
});

describe('what the host is told', () => {
  it('lists sixel in DA1', () => {
    expect(reply('\x1b[c')).toMatch(/;4[;c]/);
  });

  it.each([
    ['1;1', '1;0;1024'],
    ['1;3;16', '1;0;16'],
    ['1;3;1', '1;3'],
    ['1;3;1025', '1;3'],
    ['1;4', '1;0;1024'],
    ['2;1', '2;0;80;80'],
    ['2;3;9;9', '2;3'],
    ['2;4', '2;0;4096;4096'],
    ['3;1', '3;1'],
    ['1;5', '1;2'],
  ])('answers XTSMGRAPHICS %s with %s', (question, answer) => {
    expect(reply(`\x1b[?${question}S`)).toBe(`\x1b[?${answer}S`);
  });

  it('wraps registers at the number that was set', () => {
    const terminal = terminalWith(`\x1b[?1;3;16S${sixel(`${RED}#17~`)}`);
    expect(shownAt(terminal, 0, 0)).toEqual([255, 0, 0, 255]);
  });

  it('keeps its settings through DECSTR and serialize, but not RIS', () => {
    const ask = (terminal) => sent(terminal.write('\x1b[?80$p\x1b[?8452$p\x1b[?1;1S'));
    const terminal = terminalWith('\x1b[?80;8452h\x1b[?1;3;16S\x1b[!p');
    expect(ask(terminalWith(serialize(terminal)))).toBe('\x1b[?80;1$y\x1b[?8452;1$y\x1b[?1;0;16S');
    terminal.write('\x1bc');
    expect(ask(terminal)).toBe('\x1b[?80;2$y\x1b[?8452;2$y\x1b[?1;0;1024S');
  });
});

describe('registers', () => {
  const SHARE = '\x1b[?1070l';
  const [DEFINED, DEFAULT] = ['255,0,0,255', '51,51,204,255'];
  const colorOfFirst = (terminal) => {
    terminal.write(sixel('#1~'));
    return shownAt(terminal, 0, 0).join();
  };

  it.each([
    ['are private by default', sixel(RED), DEFAULT],
    ['are shared once mode 1070 is reset', SHARE + sixel(RED), DEFINED],
    ['take nothing from a private picture', sixel(RED) + SHARE, DEFAULT],
    ['give nothing to a private picture', `${SHARE}${sixel(RED)}\x1b[?1070h`, DEFAULT],
    [
      'outlast a private spell',
      `${SHARE}${sixel(RED)}\x1b[?1070h${sixel('#1;2;0;9;0')}${SHARE}`,
      DEFINED,
    ],
    ['are forgotten at RIS', `${SHARE}${sixel(RED)}\x1bc${SHARE}`, DEFAULT],
  ])('%s, in a copy too', (_, input, color) => {
    const terminal = terminalWith(input);
    expect([terminalWith(serialize(terminal)), terminal].map(colorOfFirst)).toEqual([color, color]);
  });
});

describe('serialize', () => {
  it('restores 2,200 narrow pictures', { timeout: 120_000 }, () => {
    const size = { cellWidth: 8, cellHeight: 16, scrollback: 70_000 };
    const terminal = terminalWith(`${block(8, 480)}\n`.repeat(2200), size);
    const copy = terminalWith('', size);
    expect(problemCodes(copy.write(serialize(terminal)))).toEqual([]);
    expect(copy.images(1 - terminal.scrollbackRows)).toHaveLength(1);
  });

  it('restores every pixel, wherever the stream is cut', () => {
    fc.assert(
      fc.property(anyStream, fc.nat(), (stream, cut) => {
        const at = cut % (stream.length + 1);
        const terminal = terminalWith(stream.slice(0, at), TINY_CELLS);
        const copy = terminalWith(serialize(terminal), TINY_CELLS);
        const [original, restored] = [terminal, copy].map((each) => {
          each.write(stream.slice(at));
          return [coverage(each), each.lines(), cursorOf(each), pixelsOf(each)];
        });
        expect(restored).toEqual(original);
      }),
    );
  });

  it.each(['abc', 'abcdefgh', 'ab中', 'abcdefgh\x1b7\r'])(
    'restores a picture over the last character of %j',
    (text) => {
      const terminal = terminalWith(`${text}\x1b[?80h${sixel('!80~')}`);
      expect(coverage(terminalWith(serialize(terminal)))).toEqual(coverage(terminal));
    },
  );

  it('restores more than 256 colours', () => {
    const picture = bitmap(40, 20, (x, y) => [x * 6, y * 12, 0, 255]);
    const terminal = terminalWith(encodeSixel(picture, { colors: 1024 }));
    expect(pixelsOf(terminalWith(serialize(terminal)))).toBe(pixelsOf(terminal));
  });

  it('covers the same cells when they are not whole pixels', () => {
    const size = { cellWidth: 7.8, cellHeight: 16.5 };
    const terminal = terminalWith(block(39, 50), size);
    expect(coverage(terminal)).toEqual(['#####', '#####', '#####', '#####']);
    expect(coverage(terminalWith(serialize(terminal), size))).toEqual(coverage(terminal));
  });
});

describe('limits on the grid', () => {
  const WIDE = { cols: 64, rows: 8, cellWidth: 64, cellHeight: 64 };

  it('cuts a picture that is too large, and goes on', () => {
    const terminal = terminalWith();
    expect(problemCodes(terminal.write(`${sixel('!5000~')}x`))).toEqual(['image-too-large']);
    expect(coverage(terminal)[0]).toBe(' #######');
  });

  it('removes the oldest pictures past 64 MiB, wherever they lie', () => {
    const terminal = terminalWith('', { ...WIDE, rows: 80 });
    const put = (row) => problemCodes(terminal.write(`\x1b[${row}H${block(4096, 1024)}`));
    expect([65, 49, 33, 17, 1].map(put)).toEqual([[], [], [], [], ['too-many-images']]);
    const remains = [65, 49, 33, 17, 1].map((row) => !!terminal.cell(row, 1).image);
    expect(remains).toEqual([false, false, true, true, true]);
  });

  it('plays any number of frames in one place', () => {
    const terminal = terminalWith('', WIDE);
    const frame = `\x1b[H${block(1024, 512)}`;
    expect(problemCodes(terminal.write(frame.repeat(40)))).toEqual([]);
  });

  it('drops pictures that cover far more than their bytes, and takes an ordinary one', () => {
    const terminal = terminalWith('', WIDE);
    const events = terminal.write(sixel('"1;1;4096;4096').repeat(6));
    expect(problemCodes(events).filter((code) => code === 'too-much-painting')).toHaveLength(3);
    expect(terminal.write(`\x1b[H${block(500, 300)}`)).toEqual([]);
    expect(terminal.cell(1, 1).image).toBeDefined();
  });

  it("frees a picture's memory with its last cell", async () => {
    setFlagsFromString('--expose-gc');
    const collect = async () => {
      await new Promise(setImmediate);
      runInNewContext('gc')();
    };
    const terminal = terminalWith(block(20, 20), { scrollback: 2 });
    const picture = new WeakRef(terminal.cell(1, 1).image.picture);
    terminal.write('x');
    await collect();
    expect(picture.deref()?.width).toBe(20);
    terminal.write('\n'.repeat(9));
    await collect();
    expect(picture.deref()).toBeUndefined();
  });
});
