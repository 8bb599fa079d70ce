import { deflateSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { serialize } from 'vtwire/terminal';
import {
  at,
  cursorOf,
  drawn,
  kitty,
  pixels,
  png,
  pngOf,
  problemsOf,
  range,
  repliesOf,
  show,
  terminalWith,
  tile,
} from './support.js';

const DOT = 'f=24,s=1,v=1';
const RED = [255, 0, 0];
const answer = (input) => {
  const events = terminalWith().write(input);
  return [...repliesOf(events), ...problemsOf(events)].join(' ');
};
/** Which of these ids still name an image. */
const stored = (terminal, ids = [1, 2, 3]) =>
  ids
    .filter((id) => repliesOf(terminal.write(kitty(`a=p,i=${id},U=1`)))[0].endsWith('OK'))
    .join('');

describe('a command', () => {
  it.each([
    ['is answered by its ids', kitty(`i=7,p=3,${DOT}`, RED), 'i=7,p=3;OK'],
    ['needs a name for an answer', kitty(`a=T,${DOT}`, RED), ''],
    ['may have the largest id', kitty(`i=4294967295,${DOT}`, RED), 'i=4294967295;OK'],
    [
      'gets the lowest free id for a number',
      kitty(`i=1,q=1,${DOT}`, RED) + kitty(`I=9,${DOT}`, RED),
      'i=2,I=9;OK',
    ],
    ['gives errors under q=1', kitty('a=p,i=1,q=1'), 'i=1;ENOENT invalid-image'],
    ['gives only a problem under q=2', kitty('a=p,i=1,q=2'), 'invalid-image'],
    ['names an unknown number', kitty('a=p,I=4'), 'I=4;ENOENT invalid-image'],
    ['may not have both names', kitty(`i=1,I=2,${DOT}`, RED), 'i=1,I=2;EINVAL invalid-image'],
    [
      'stores nothing as a query',
      kitty(`a=q,i=1,${DOT}`, RED) + kitty('a=p,i=1'),
      'i=1;OK i=1;ENOENT invalid-image',
    ],
    ['is no problem as a failed query', kitty(`a=q,t=s,i=1,${DOT}`, RED), 'i=1;EINVAL'],
    ['may lack a byte', kitty(`i=1,${DOT}`, [1, 2]), 'i=1;ENODATA invalid-image'],
    ['may have ten bytes too many', kitty(`i=1,${DOT}`, range(13)), 'i=1;OK'],
    ['may not have eleven', kitty(`i=1,${DOT}`, range(14)), 'i=1;EFBIG invalid-image'],
    ['is RGBA by default', kitty('i=1,s=1,v=1', RED), 'i=1;ENODATA invalid-image'],
    ['needs a size', kitty('i=1,s=1', RED), 'i=1;EINVAL invalid-image'],
    ['needs a known format', kitty('i=1,s=1,v=1,f=8', RED), 'i=1;EINVAL invalid-image'],
    [
      'needs a whole PNG',
      kitty('i=1,f=100', png('R').subarray(0, 50)),
      'i=1;EBADPNG invalid-image',
    ],
    [
      'takes no GIF for a PNG',
      kitty('i=1,f=100', Buffer.from('GIF89a\x01\0\x01\0')),
      'i=1;EBADPNG invalid-image',
    ],
    ['needs zlib under o=z', kitty(`i=1,o=z,${DOT}`, range(9)), 'i=1;EINVAL invalid-image'],
    [
      'inflates a PNG',
      kitty(`i=1,o=z,f=100,S=${png('R').length}`, deflateSync(png('R'))),
      'i=1;OK',
    ],
    [
      'needs the length of that PNG',
      kitty('i=1,o=z,f=100', deflateSync(png('R'))),
      'i=1;EINVAL invalid-image',
    ],
    ...[...'fts'].map((medium) => [
      `reads no medium ${medium}`,
      kitty(`i=1,t=${medium},f=100`, Buffer.from('package.json')),
      'i=1;EINVAL unsupported-image',
    ]),
    ...[...'fac'].map((action) => [
      `does not animate by ${action}`,
      kitty(`i=1,a=${action}`),
      'i=1;EINVAL unsupported-image',
    ]),
    [
      'is refused once for a frame in chunks',
      kitty('a=f,i=1,m=1', RED) + kitty('a=f,m=0', RED),
      'i=1;EINVAL unsupported-image',
    ],
    ['places nothing relatively', show('R', 'i=1,P=1'), 'i=1;EINVAL unsupported-image'],
    ...[
      'i=4294967296',
      'i=-1',
      'i=1,z=2147483648',
      'i=1,k=1',
      'i=1,a=x',
      'i=1,a=tT',
      'i=1,s',
      'i=1,s=',
      'i=1;!',
    ].map((keys) => [`is malformed with ${keys}`, kitty(keys), 'invalid-image']),
  ])('%s', (_, input, expected) => {
    expect(answer(input)).toBe(expected);
  });

  it('leaves other APCs to the embedder', () => {
    expect(terminalWith().write('\x1b_other\x1b\\')).toEqual([{ type: 'apc', data: 'other' }]);
  });
});

describe('an upload', () => {
  const first = kitty(`a=T,i=1,${DOT},c=1,r=1,m=1`, [255]);

  it('takes its keys from the first chunk, and the cursor from the last', () => {
    const terminal = terminalWith(`${first}${kitty('m=1')}${at(2, 2)}\x1b_Gm=1;AA\x1b\\`);
    expect(repliesOf(terminal.write(kitty('m=0,c=5', [255])))).toEqual(['i=1;OK']);
    expect(drawn(terminal)).toBe('/.M');
  });

  it.each([
    ['is quieted by a later chunk', first + kitty('q=1', [0, 0]), ''],
    ['ends at a delete', first + kitty('a=d') + kitty(`i=2,${DOT}`, RED), 'i=2;OK'],
    ['ends at RIS', `${first}\x1bc${kitty(`i=2,${DOT}`, RED)}`, 'i=2;OK'],
    ['outlasts DECSTR', `${first}\x1b[!p${kitty('m=0', [0, 0])}`, 'i=1;OK'],
    [
      'is refused only once',
      kitty('i=1,m=1') + kitty('m=1', RED) + kitty('m=0', RED),
      'i=1;EINVAL invalid-image',
    ],
    [
      'may follow one that was given up',
      kitty('i=1,q=2,m=1') + kitty(`i=2,${DOT}`, RED),
      'i=2;OK invalid-image',
    ],
    [
      'may have hundreds of chunks',
      kitty('i=1,s=200,v=1,f=24,m=1') + kitty('m=1', [1]).repeat(600) + kitty('m=0'),
      'i=1;OK',
    ],
  ])('%s', (_, input, expected) => {
    expect(answer(input)).toBe(expected);
  });

  it('that fails takes the image of its id, unless it is a query', () => {
    const terminal = terminalWith(
      show('R', 'i=1') + show('G', 'i=2') + kitty('i=1') + kitty('a=q,i=2'),
    );
    expect([drawn(terminal), stored(terminal)]).toEqual(['.G', '2']);
  });
});

describe('a placement', () => {
  const { width, height, data } = pixels('RG/BY');
  it.each([
    ['has its own size', show('RG/BY'), 'RG/BY', [2, 3]],
    ['shows RGB', kitty(`a=T,f=24,s=${width},v=${height},o=z`, deflateSync(data)), 'RG/BY', [2, 3]],
    ['shows RGBA', kitty('a=T,s=1,v=1,c=2,r=1', [0, 0, 255, 255, 9]), 'BB', [1, 3]],
    ['is stretched', show('RG', 'c=4,r=1'), 'RRGG', [1, 5]],
    ['keeps its shape by c', show('RG', 'c=4'), 'RRGG/RRGG', [2, 5]],
    ['keeps its shape by r', show('RG', 'r=2'), 'RRGG/RRGG', [2, 5]],
    ['is cropped', show('RGB/YMW', 'x=10,y=20,w=10'), 'M', [1, 2]],
    ['is cropped at its edge', show('RGB/YMW', 'x=10,w=99,h=20'), 'GB', [1, 3]],
    ['may be cropped to nothing', show('R', 'i=1,p=1,C=1') + kitty('a=p,i=1,p=1,x=10'), '', [1, 1]],
    ['is shifted', show('R', 'X=8,Y=16'), '/.R', [2, 3]],
    ['is shifted by less than a cell', show('R', 'X=99,Y=99'), '/.R', [2, 3]],
    ['is shifted within c and r', show('R', 'X=8,Y=16,c=2,r=2'), '/.R', [2, 3]],
    ['may leave the cursor', at(6) + show('R/G', 'C=1'), '/////R', [6, 1]],
    ['may end before the last column', at(1, 6) + show('RG'), '.....RG', [1, 8]],
    ['wraps the cursor at the edge', at(1, 7) + show('RG'), '......RG', [2, 1]],
    ['scrolls at the bottom', at(6) + show('R/G/B'), '///R/G/B', [6, 2]],
    [
      'moves by its id',
      show('R', 'i=1,p=1') + kitty('a=p,i=1,p=2') + kitty('a=p,i=1,p=1'),
      '.RR',
      [1, 4],
    ],
    ['has no id without an image id', show('R', 'p=1') + show('G', 'p=1'), 'RG', [1, 3]],
    ['goes when its image is sent again', show('R', 'i=1') + show('G', 'i=1'), '.G', [1, 3]],
    [
      'is of the newest of a number',
      show('R', 'I=1') + show('G', 'I=1') + kitty('a=p,I=1'),
      'RGG',
      [1, 4],
    ],
  ])('%s', (_, input, colors, cursor) => {
    const terminal = terminalWith(input);
    expect([drawn(terminal), cursorOf(terminal)]).toEqual([colors, cursor]);
  });

  const TEXT = '\x1b[38;2;255;255;255m█\x1b[48;2;255;0;255m \x1b[48;2;0;0;0m \x1b[m\r';
  it.each([
    ['z=0', 'RRRR'],
    ['z=-1', 'WRRR'],
    ['z=-1073741824', 'WRRR'],
    ['z=-1073741825', 'WM.R'],
  ])('with %s lies in its plane', (z, colors) => {
    expect(drawn(terminalWith(TEXT + show('RRRR', z)))).toBe(colors);
  });

  it.each([
    ['by z', show('RR', 'z=2,C=1') + show('GGG', 'z=1'), 'RRG'],
    [
      'by the age of its image',
      show('RRR', 'i=2,C=1') + show('GG', 'i=1,C=1') + kitty('a=p,i=2'),
      'GGR',
    ],
    ['by its own age', show('RG', 'i=1') + at(1, 2) + kitty('a=p,i=1'), 'RRG'],
    ['over one that starts lower', show('R/R/R', 'z=1') + at(2) + show('GG'), 'R/RG/R'],
  ])('is stacked %s', (_, input, colors) => {
    expect(drawn(terminalWith(input))).toBe(colors);
  });
});

describe('deleting', () => {
  const THREE =
    show('RR/RR', 'i=1,p=4') + at(2, 4) + show('G/G', 'i=2,z=5') + at(4, 2) + show('B', 'I=7');
  const shown = (terminal) => [...new Set(drawn(terminal).match(/\w/g))].join('');

  it.each([
    ['a', '', ''],
    ['i', 'i=2', 'RB'],
    ['i', 'i=1,p=4', 'GB'],
    ['i', 'i=1,p=5', 'RGB'],
    ['i', 'I=7', 'RGB'],
    ['n', 'I=7', 'RG'],
    ['r', 'x=2,y=2', 'RB'],
    ['r', 'x=2,y=3', 'R'],
    ['c', '', 'RGB'],
    ['p', 'x=2,y=2', 'GB'],
    ['p', 'x=3,y=2', 'RGB'],
    ['p', 'x=2,y=3', 'RGB'],
    ['q', 'x=4,y=2,z=5', 'RB'],
    ['q', 'x=4,y=2', 'RGB'],
    ['q', 'x=4,y=1,z=5', 'RGB'],
    ['x', 'x=2', 'G'],
    ['y', 'y=2', 'B'],
    ['z', 'z=5', 'RB'],
    ['z', '', 'G'],
    ['f', 'i=1', 'RGB'],
  ])('by %s with %j leaves %j', (kind, keys, left) => {
    const [small, capital] = [kind, kind.toUpperCase()].map((d) =>
      terminalWith(THREE + kitty(`a=d,d=${d},${keys}`)),
    );
    const ids = [...left].map((letter) => 'RGB'.indexOf(letter) + 1).join('');
    expect([shown(small), stored(small), shown(capital), stored(capital)]).toEqual([
      left,
      '123',
      left,
      ids,
    ]);
  });

  it('reaches the cursor', () => {
    expect(shown(terminalWith(THREE + at(3, 4) + kitty('a=d,d=c')))).toBe('RB');
  });

  it.each([
    ['d=I,i=1', ''],
    ['d=R,y=9', ''],
    ['d=I,i=1,p=1', '1'],
    ['d=A', '1'],
  ])('by %s leaves %j of an image that was never placed', (keys, ids) => {
    expect(stored(terminalWith(kitty(`i=1,${DOT}`, RED) + kitty(`a=d,${keys}`)))).toBe(ids);
  });

  it.each([kitty('a=d,d=A'), '\x1b[2J'])(
    'all that is visible spares the scrollback (%#)',
    (input) => {
      const terminal = terminalWith(`${show('R', 'i=1')}\r${show('./G', 'i=2')}${at(6)}\n${input}`);
      expect([drawn(terminal, { scrollback: true }), stored(terminal)]).toEqual(['R', '1']);
    },
  );
});

describe('a screen', () => {
  it.each([
    ['is not seen from the other', '\x1b[?1049h', '', ''],
    ['outlasts a visit to the other', '\x1b[?1049h\x1b[2J\x1b[?1049l', 'R', '12'],
    ['is emptied by ED 2', '\x1b[2J', '', ''],
    ['is emptied by RIS', '\x1bc', '', ''],
  ])('%s', (_, input, colors, ids) => {
    const terminal = terminalWith(show('R', 'i=1') + kitty(`i=2,${DOT}`, RED) + input);
    expect([drawn(terminal), stored(terminal)]).toEqual([colors, ids]);
  });

  it('takes images after RIS, on both screens', () => {
    const both = `${show('R')}\x1b[?1049h${show('G')}`;
    const terminal = terminalWith(`${both}\x1bc${both}`);
    expect([drawn(terminal), terminal.mainScreen.placements(1).length]).toEqual(['.G', 1]);
  });
});

describe('placeholders', () => {
  const BOX = `${show('RG/BY', 'i=5,U=1')}\x1b[38;5;5m`;
  it.each([
    ['show their tiles', BOX + tile(1, 1) + tile(0, 0) + tile(0, 1) + tile(0, 1), 'YRGG'],
    ['continue from the left', `${BOX}${tile(1)}${tile()} ${tile()}${tile(0)}${tile(1)}`, 'BY.RGB'],
    ['do not continue across colours', `${BOX}\x1b[38;5;6m${tile(1)}\x1b[38;5;5m${tile()}`, '.R'],
    ['show nothing outside the box', BOX + tile(2, 0) + tile(0, 2) + tile(0, 0), '..R'],
    [
      'take an id from a direct colour and a mark',
      `${show('RG', 'i=33620483,U=1')}\x1b[38;2;1;2;3m${tile(0, 0, 2)}${tile()}${tile(0, 1, 1)}`,
      'RG',
    ],
    [
      'centre the image across',
      `${show('R', 'i=5,U=1,c=3,r=1')}\x1b[38;5;5m${tile(0).repeat(3)}`,
      '.R',
    ],
    [
      'centre the image down',
      `${show('R', 'i=5,U=1,c=1,r=3')}\x1b[38;5;5m${tile(0)}${tile(1)}${tile(2)}`,
      '.R',
    ],
    [
      'choose a box by the underline',
      `${BOX}${kitty('a=p,i=5,p=2,U=1,c=4,r=4')}${tile(1)}\x1b[58;5;2m${tile(1)}\x1b[58;5;3m${tile(1)}`,
      'BR',
    ],
    ['may come before the image', `\x1b[38;5;5m${tile(0, 1)}${BOX}`, 'G'],
    ['outlast ED 2 and d=A', `${BOX}\x1b[2J${kitty('a=d,d=A')}${tile(0)}`, 'R'],
    ['go with d=i', BOX + tile(0) + kitty('a=d,d=i,i=5'), ''],
    ['need a virtual placement', `${show('R', 'i=5')}\x1b[38;5;5m${tile(0)}`, 'R'],
    ['are as wide as their row makes them', `${BOX}\x1b#6${tile(0)}${tile()}`, 'RRGG'],
  ])('%s', (_, input, colors) => {
    expect(drawn(terminalWith(input))).toBe(colors);
  });

  it('know the last mark', () => {
    const terminal = terminalWith(
      `${show('R', 'i=5,U=1,c=297,r=297')}\x1b[38;5;5m\u{10eeee}\u{1d244}\u0483`,
    );
    expect(terminal.placements(1)[0].box).toMatchObject({ x: -30, y: -296 });
  });
});

describe('limits', () => {
  const zeros = (id) => kitty(`i=${id},s=4096,v=4096,o=z`, deflateSync(Buffer.alloc(64 << 20)));

  it.each([
    ['a side of 10,000', kitty('i=1,f=100', pngOf({ width: 10_000, height: 1 })), 'i=1;OK'],
    [
      'a longer side of a PNG',
      kitty('i=1,f=100', pngOf({ width: 1, height: 10_001 })),
      'i=1;EINVAL image-too-large',
    ],
    ['a longer side of pixels', kitty('i=1,s=10001,v=1'), 'i=1;EINVAL image-too-large'],
    ['a PNG of 2^26 pixels', kitty('i=1,f=100', pngOf({ width: 8192, height: 8192 })), 'i=1;OK'],
    [
      'a larger PNG',
      kitty('i=1,f=100', pngOf({ width: 8193, height: 8192 })),
      'i=1;EFBIG image-too-large',
    ],
    ['too many pixels', kitty('i=1,f=24,s=4096,v=4097'), 'i=1;EFBIG image-too-large'],
    ['too long a PNG', kitty('i=1,f=100,o=z,S=67108865'), 'i=1;EFBIG image-too-large'],
    [
      'data that inflates further',
      kitty(`i=1,o=z,${DOT}`, deflateSync(Buffer.alloc(1 << 24))),
      'i=1;EINVAL invalid-image',
    ],
    ['10,000 rows', show('R', 'i=1,c=1,r=10000'), 'i=1;OK'],
    ['more rows', show('R', 'i=1,c=1,r=10001'), 'i=1;EINVAL image-too-large'],
    [
      'endless scrolling',
      show('R', 'i=1,q=1') + kitty('a=p,i=1,q=1,c=1,r=10000').repeat(7),
      'i=1;ENOSPC too-much-painting',
    ],
  ])('meet %s', (_, input, expected) => {
    expect(answer(input)).toBe(expected);
  });

  it('end an upload past 64 MiB', () => {
    const terminal = terminalWith(kitty('i=1,f=100,m=1'));
    const more = kitty('m=1', Buffer.alloc(4 << 20));
    expect(range(16).flatMap(() => terminal.write(more))).toEqual([]);
    expect(repliesOf(terminal.write(kitty('m=1', [0])))).toEqual(['i=1;EFBIG']);
  });

  it('keep 128 MiB, and first free what is not placed', () => {
    const terminal = terminalWith();
    expect(problemsOf(terminal.write(zeros(1) + kitty('a=p,i=1,c=1,r=1') + zeros(2)))).toEqual([]);
    expect(problemsOf(terminal.write(kitty(`i=3,${DOT}`, RED)))).toEqual(['too-many-images']);
    expect(stored(terminal)).toBe('13');
  });

  it('keep 4,096 images', () => {
    const terminal = terminalWith(
      range(4096, 1)
        .map((id) => kitty(`i=${id},${DOT}`, RED))
        .join(''),
    );
    expect(problemsOf(terminal.write(kitty(`i=5000,${DOT}`, RED)))).toEqual(['too-many-images']);
    expect(stored(terminal)).toBe('23');
  });

  it('keep 4,096 placements', () => {
    const terminal = terminalWith(`${show('R', 'i=1')}\n${kitty('a=p,i=1,C=1').repeat(4095)}`);
    expect(terminal.placements(1)).toHaveLength(1);
    expect(problemsOf(terminal.write(kitty('a=p,i=1,C=1')))).toEqual(['too-many-images']);
    expect([1, 2].map((row) => terminal.placements(row).length)).toEqual([0, 4096]);
  });

  it('count no image without an id once it is gone', () => {
    const frames = `${kitty(`a=T,${DOT}`, RED)}\r\n${kitty(DOT, RED)}`.repeat(4200);
    expect(problemsOf(terminalWith('', { scrollback: 5 }).write(frames))).toEqual([]);
  });
});

it.each([
  [1, ['I=7;EINVAL']],
  [2, []],
])('answers the animating of an image that was sent with q=%i by %j', (quiet, replies) => {
  const original = terminalWith(show('R', `I=7,q=${quiet}`));
  for (const terminal of [original, terminalWith(serialize(original))]) {
    const events = terminal.write(kitty('a=a,I=7,s=3'));
    expect([repliesOf(events), problemsOf(events)]).toEqual([replies, ['unsupported-image']]);
    expect(drawn(terminal)).toBe('R');
  }
});
