// Streams of 64 KiB that ask for the most work on a screen of 80 x 24.
const STREAM_BYTES = 65536;

const link = (url) => `\x1b]8;;${url}\x1b\\`;
const color = (i, base = 38) => `\x1b[${base};2;${(i >> 16) & 255};${(i >> 8) & 255};${i & 255}m`;
const times = (count, unit) => Array.from({ length: count }, (_, i) => unit(i)).join('');

/** A screen whose every cell has a colour, a link and a mark of its own; the style table overflows. */
const MOTLEY = `${times(80 * 48, (i) => `${color(i * 4099)}${link(i)}e\u0301`)}\x1b[39m`;
const PROTECTED = times(80 * 12, (i) => `\x1b[1"q${color(i)}p\x1b[0"qx`);
const DEAR_PEN = `${MOTLEY}${color(77)}${color(99, 48)}\x1b[4:3m`;
const HISTORY = 'x'.repeat(80 * 100_000);
const SIDE_MARGINS = '\x1b[?69h\x1b[2;79s\x1b[24;2H';
const DEEP = { scrollback: 1_000_000 };
const RESIZABLE = { ...DEEP, allowResize: true };

// Histories that are packed, that must be read to be wrapped anew, and that cannot be packed.
const LINES = 'a line of a log\r\n'.repeat(900_000);
const WIDE_LINES = `${'中'.repeat(70)}\r\n`.repeat(100_000);
const DOUBLE_LINES = '\x1b#6large\r\n'.repeat(200_000);
const SHORT_PAGES = '\x1b#6large\r\nsmall\r\n'.repeat(100_000);
const [WIDEN, NARROW] = ['\x1b[132$|', '\x1b[$|'];
const LONG_LINES = '\nx\x1b[30000b'.repeat(12);

/** Name, start, unit and options. */
const ON_SCREEN = [
  ['REP', '', 'x\x1b[65535b', DEEP],
  ['REP, inserting in colour', '\x1b[4h\x1b[41m', 'x\x1b[65535b', DEEP],
  ['REP of a wide character, dear pen', `${DEAR_PEN}\x1b[4h\x1b[?2027h`, '中\x1b[65535b', DEEP],
  ['REP in turn with lines', '', '\nx\x1b[9999b', DEEP],
  ['REP of a flag', `\x1b[4h\x1b[41m\x1b[?2027h${link('a')}`, '\r\u{1f1e6}\x1b[65535b', DEEP],
  ['REP of a prefix', '\x1b[?2027h', '\r\u{111c2}\x1b[65535b', DEEP],
  ['REP between side margins', DEAR_PEN + SIDE_MARGINS, 'x\x1b[9999b'],
  ['REP of a flag in 2 columns', `${DEAR_PEN}\x1b[?2027;69h\x1b[1;2s`, '\u{1f1e6}\x1b[128b'],
  ['LF between side margins', DEAR_PEN + SIDE_MARGINS, '\n'],
  ['DECBI', `${DEAR_PEN}\x1b[H`, '\x1b6'],
  ['DECCRA', MOTLEY, '\x1b[;;;;;;2$v'],
  ['DECFRA', MOTLEY, '\x1b[65$x'],
  ['DECRARA', MOTLEY, '\x1b[;;;;7$t'],
  ['DECCARA', MOTLEY, '\x1b[$r'],
  ['DECSERA', PROTECTED, '\x1b[${'],
  ['ED around protected cells', `${PROTECTED}\x1bV\x1bW${color(9, 48)}\x1b[H`, '\x1b[J'],
  ['ED in colour', `${DEAR_PEN}\x1b[H`, '\x1b[J'],
  ['DECALN', '', '\x1b#8'],
  ['RIS', '', '\x1bc'],
  ['SU', DEAR_PEN, '\x1b[24S', DEEP],
  ['DECRQCRA', MOTLEY, '\x1b[*y', { allowScreenReads: true }],
  ['DECCOLM', `\x1b[?40h${HISTORY}`, '\x1b[?3h\x1b[?3l', DEEP],
  ['DECCOLM over dear rows', `\x1b[?40h${MOTLEY.repeat(4)}`, '\x1b[?3h\x1b[?3l', DEEP],
  ['DECSCPP', HISTORY, '\x1b[132$|\x1b[$|', RESIZABLE],
  ['DECSCPP of dear rows', MOTLEY.repeat(4), '\x1b[132$|\x1b[$|', { allowResize: true }],
  ['DECSLPP', HISTORY, '\x1b[25t\x1b[24t', RESIZABLE],
  ['REP in lines that can be packed', '', '\nx\x1b[30000b', DEEP],
  ['REP in short lines, dear pen', DEAR_PEN, '\n中\x1b[999b', DEEP],
  ['SU in one column', `${LINES}\x1b[8;24;1t`, '\x1b[24S', RESIZABLE],
  ['SU in two columns', `${LINES}\x1b[8;24;2t`, '\x1b[24S', RESIZABLE],
  ['SU over a full history of short pages', SHORT_PAGES, '\x1b[24S', { scrollback: 200_000 }],
  [
    'a screen that eats its history',
    DOUBLE_LINES,
    `\x1b[8;1t\x1b[H${WIDEN}\x1b[8;99;80t\x1b[2J\x1b[H`,
    RESIZABLE,
  ],
  ['REP in lines, dear pen', DEAR_PEN, '\n中\x1b[15000b', DEEP],
  ['REP of a link in lines', link('a'), '\nx\x1b[30000b', DEEP],
  [
    'REP in lines that are wrapped anew',
    '',
    `${WIDEN}${LONG_LINES}${NARROW}${LONG_LINES}`,
    RESIZABLE,
  ],
  ['DECCOLM in turn with REP', '\x1b[?40h', `\x1b[?3h${LONG_LINES}\x1b[?3l${LONG_LINES}`, DEEP],
  ['DECCOLM in turn with ED 3', '\x1b[?40h', `\x1b[?3h${LONG_LINES}\x1b[?3l\x1b[3J`, DEEP],
  ...Object.entries({ packed: LINES, wide: WIDE_LINES, double: DOUBLE_LINES }).flatMap(
    ([kind, lines]) => [
      [`DECSCPP over ${kind} lines`, lines, WIDEN + NARROW, RESIZABLE],
      [`DECSCPP below one long line and ${kind} ones`, lines + HISTORY, WIDEN + NARROW, RESIZABLE],
      [
        `DECSCPP and SU over ${kind} lines`,
        lines,
        [WIDEN, NARROW, ''].join('\x1b[24S'.repeat(180)),
        RESIZABLE,
      ],
      [`DECSCPP and REP over ${kind} lines`, lines, `${WIDEN}x\x1b[65535b${NARROW}\n`, RESIZABLE],
      [
        `the least and greatest size over ${kind} lines`,
        lines,
        '\x1b[8;1;2t\x1b[8;99;80t',
        RESIZABLE,
      ],
    ],
  ),
];

const PAGE_BOTTOM = `${'\n'.repeat(20_000)}\x1b[s`;

const ON_PAGE = [
  ['growing and shrinking a page', PAGE_BOTTOM, '\x1b[u\x1b[H\x1b[J'],
  ['growing and clearing a page', PAGE_BOTTOM, '\x1b[u\x1b[2J'],
  ['ED on a full page', PAGE_BOTTOM, '\x1b[1J'],
  ['IL on a full page', `${PAGE_BOTTOM}\x1b[H`, '\x1b[99999L'],
  ['DL on a full page', PAGE_BOTTOM, '\x1b[u\x1b[H\x1b[M'],
  ['REP on a page', `${color(1)}x`, '\x1b[99999b'],
];

const toFlood = (problems, [name, start, unit, options]) => ({
  name: `64 KiB of ${name}`,
  before: start,
  unit,
  count: Math.floor(STREAM_BYTES / Buffer.byteLength(unit)),
  options,
  problems,
  mostSeconds: 3,
});

export const DEAR_STREAMS = [
  ...ON_SCREEN.map((stream) => toFlood({ xterm: undefined }, stream)),
  ...ON_PAGE.map((stream) => toFlood({ vtx: undefined, ansiSys: undefined }, stream)),
];
