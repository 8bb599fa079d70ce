import { expect, test } from 'vitest';
import { spriteToDataUri, VtxDecoder } from 'vtwire/vtx';
import { decodeAll, latin1 } from '../support/streams.js';

const SVG = '<svg xmlns="http://www.w3.org/2000/svg"><text>é</text></svg>';
const BASE64 = Buffer.from(SVG).toString('base64');
const URI = 'data:image/svg+xml;base64,';

const decode = (data, options) => decodeAll(new VtxDecoder(options), [data]);
const apc = (data) => `_${data}\x1b\\`;
const cell = { width: 1, height: 1 };

test.each([
  ['[7;0[', 'row-size', { scale: 2, widthScale: 0.5 }],
  ['[[', 'row-size', { scale: 1, widthScale: 1 }],
  ['[4;9]', 'row-background', { kind: 'none' }],
  ['[4;9;1]', 'row-background', { kind: 'solid', from: 4 }],
  ['[4;9;2]', 'row-background', { kind: 'horizontal', from: 4, to: 9 }],
  ['[;9;3]', 'row-background', { kind: 'vertical', from: 0, to: 9 }],
  ['#1', 'marquee', { on: true }],
  ['#0', 'marquee', { on: false }],
  ['#9', 'reset-row', {}],
  ['[0^', 'cursor-color', { color: 7 }],
  ['[1^', 'cursor-size', { size: 'thick' }],
  ['[1;3^', 'cursor-size', { size: 'block' }],
  ['[2;1^', 'cursor-orientation', { orientation: 'vertical' }],
  ['[3;255^', 'border-color', { color: 255 }],
  ['[4^', 'page-color', { color: 0 }],
  ['[5;;2^', 'hover-colors', { fg: 15, bg: 2 }],
  ['[6;1^', 'click-colors', { fg: 1, bg: 15 }],
  [apc(`0;3;${BASE64}`), 'define-sprite', { definition: 3, svg: SVG }],
  [apc(`0;3;${URI}\r\n${BASE64}`), 'define-sprite', { definition: 3, svg: SVG }],
  [apc('0;3'), 'clear-definition', { definition: 3 }],
  [apc('0'), 'clear-definitions', {}],
  ['[0;2;3;4;5;1_', 'show-sprite', { id: 2, definition: 3, width: 4, height: 5, plane: 'above' }],
  ['[0;;_', 'show-sprite', { id: 0, definition: 0, ...cell, plane: 'below' }],
  ['[0;2_', 'remove-sprite', { id: 2 }],
  ['[0;_', 'remove-sprites', {}],
  [
    '[0;4;2;1;81;13\\',
    'hotspot',
    { action: 'send', text: 'Q\r', width: 4, height: 2, highlight: true },
  ],
  [
    '[1;;0;;128512;55357;56832\\',
    'hotspot',
    { action: 'link', text: '😀😀', ...cell, highlight: false },
  ],
  ['[1\\', 'clear-hotspots', {}],
])('ESC %j is %s', (sequence, op, fields) => {
  expect(decode(`\x1b${sequence}`)).toStrictEqual([{ type: 'vtx', op, ...fields }]);
});

test.each([
  ['[?50h', 'csi'],
  ['[?1[', 'csi'],
  ['[1 ]', 'csi'],
  ['#6', 'esc'],
  ['(0', 'esc'],
  [apc('Gf=100'), 'apc'],
])('ESC %j passes as a token', (sequence, type) => {
  expect(decode(`a\x1b${sequence}\r`).map((event) => event.type)).toEqual([
    'text',
    type,
    'control',
  ]);
});

test.each([
  ['[8;9[', /row scale is 8, and the greatest is 7/, { scale: 1, widthScale: 1 }],
  ['[1;2;4]', /style is 4/, { kind: 'none' }],
  ['[4;300^', /colour is 300/, { color: 44 }],
  ['[1;5^', /cursor size is 5/, { size: 'thin' }],
  ['[0;1;1;1000_', /width is 1000/, { width: 999 }],
  ['[0;1;1;1;1;2_', /plane is 2/, { plane: 'above' }],
  ['[0;1;1;2\\', /highlight is 2/, { highlight: false }],
  ['[0;1;1;0;1114112\\', /character code/, { text: '\ufffd' }],
])(
  'ESC %j gives a problem, and then what the original client does',
  (sequence, message, fields) => {
    expect(decode(`\x1b${sequence}`)).toMatchObject([
      { type: 'problem', code: 'invalid-vtx-command', message: expect.stringMatching(message) },
      { type: 'vtx', ...fields },
    ]);
  },
);

test.each(['[^', '[7;1^', '[_', '[1;1_', '[0;1\\', '[2;1;1;0\\', '[1:2[', apc('0;x;AAAA')])(
  'ESC %j, a form that VTX lacks, gives a problem and its token',
  (sequence) => {
    expect(decode(`\x1b${sequence}`)).toMatchObject([
      { code: 'invalid-vtx-command' },
      { type: sequence.startsWith('[') ? 'csi' : 'apc' },
    ]);
  },
);

test.each(['0;1;https://example.com/a.svg', '0;1;data:text/html;base64,AAAA', '0;2147483648;AAAA'])(
  'the definition %s is dropped',
  (data) => {
    expect(decode(`\x1b${apc(data)}`)).toMatchObject([{ code: 'invalid-sprite' }]);
  },
);

test.each([
  ['an SVG in Latin-1', Buffer.from(SVG, 'latin1').toString('base64')],
  ['Base64 without its padding', 'QQ'],
])('%s keeps its Base64, and still gives its image', (_, base64) => {
  const [command] = decode(`\x1b${apc(`0;1;${base64}`)}`);
  expect(command).toStrictEqual({ type: 'vtx', op: 'define-sprite', definition: 1, base64 });
  expect(spriteToDataUri(command)).toBe(URI + base64);
});

test('the image of a definition is its SVG in UTF-8', () => {
  expect(spriteToDataUri(decode(`\x1b${apc(`0;1;${BASE64}`)}`)[0])).toBe(URI + BASE64);
});

test('text is read in the given encoding', () => {
  expect(decode(latin1('\xdb'), { encoding: 'cp437' })).toEqual([{ type: 'text', text: '█' }]);
});

test('a stream that ends inside a sequence gives a problem', () => {
  expect(decode('\x1b_0;1;AA')).toMatchObject([{ code: 'truncated-sequence' }]);
});
