// Tablets, written from published protocol facts. None has been tried on hardware.
import { about, ascii, binary, group, NO_COMMANDS, type Profile, TILT } from './compose.js';

const CALCOMP_POSITION = [
  '0 x13 x12 x11 x10 x9 x8 x7',
  '0 x6 x5 x4 x3 x2 x1 x0',
  '0 ? !n x17 x16 y16 y15 y14',
  '0 y13 y12 y11 y10 y9 y8 y7',
  '0 y6 y5 y4 y3 y2 y1 y0',
];
const SIXTEEN_KEYS = '1 p b3 b2 b1 b0 x15 x14';

function calcompCommands(format: number): string[] {
  const prepare = [`send = \\027%^${format}\\013`, 'send = \\027%JR1000,0\\013'];
  return [
    group('startrun', ...prepare, 'send = \\027%R\\013'),
    group('startpoint', ...prepare, 'send = \\027%P\\013'),
    group('startquery', ...prepare, 'send = \\027%R\\013', 'send = \\027%Q!\\013'),
    group('query', 'send = !\\013'),
    group('stop', 'send = \\027%H\\013'),
  ];
}

/** Reset, prompt mode, 500 lines an inch, binary, and then `F` for absolute or `E` for relative. */
function summagraphicsCommands(coordinates: 'F' | 'E'): string[] {
  const prepare = ['send = \\000', 'wait = 0.2', `send = Bhzb${coordinates}`];
  return [
    group('startrun', ...prepare, 'send = @'),
    group('startquery', ...prepare),
    group('query', 'send = P'),
    group('stop', 'send = B'),
  ];
}

function gtcoCommands(): string[] {
  const echoed = ['\\001', 'R', 'M'].flatMap((command) => [`send = ${command}`, 'read = 1']);
  return [group('startquery', ...echoed, 'send = \\027'), group('query', 'send = \\002')];
}

function kurtaCommands(...format: string[]): string[] {
  return [
    group('startquery', 'send = 5', 'wait = 0.5', 'send = F', ...format),
    group('query', 'send = 2'),
  ];
}

const SUMMAGRAPHICS_MM = [
  'parity = odd',
  'buttons = 4',
  'buttonstart = 1',
  'sign_type = 0negative',
];
const UIOF = ['data_bits = 7', 'parity = even', 'stop_bits = 2', 'buttons = 16', 'buttonstart = 1'];
const BIT_PAD_TWO = ['buttons = 4', 'far_char = 9', 'units_per_inch = 200'];
const KEYS_FROM_ZERO = ['buttons = 16', 'buttonoffset = 1'];

export const TABLETS = {
  'altek-ac30': () => [
    about('Altek AC30', 'Altek AC30, binary format 8', ...KEYS_FROM_ZERO),
    group('startrun', 'send = S2\\013', 'send = F8\\013', 'send = R6\\013'),
    group('startpoint', 'send = P\\013', 'send = F8\\013'),
    group('startquery', 'send = S2\\013', 'send = F8\\013'),
    group('query', 'send = V\\013'),
    group('stop', 'send = \\027\\013'),
    binary(SIXTEEN_KEYS, ...CALCOMP_POSITION.map((bits) => bits.replace(/!n|x17/g, '?'))),
  ],
  'bit-pad-one': () => [
    about(
      'Bit Pad One',
      'Summagraphics Bit Pad One, binary',
      'buttons = 1',
      'units_per_inch = 200',
    ),
    NO_COMMANDS,
    binary(
      '? 1 ? ? ? b0 ? ?',
      '? 0 x5 x4 x3 x2 x1 x0',
      '? 0 x11 x10 x9 x8 x7 x6',
      '? 0 y5 y4 y3 y2 y1 y0',
      '? 0 y11 y10 y9 y8 y7 y6',
    ),
  ],
  'bit-pad-two': () => [
    about('Bit Pad Two', 'Summagraphics Bit Pad Two, ASCII', ...BIT_PAD_TWO),
    NO_COMMANDS,
    ascii('xxxx,yyyy,b'),
  ],
  'bit-pad-two-relative': () => [
    about(
      'Bit Pad Two',
      'Summagraphics Bit Pad Two, relative ASCII',
      ...BIT_PAD_TWO,
      'coordinates = relative',
    ),
    NO_COMMANDS,
    ascii('xxxx,yyyy,b'),
  ],
  'calcomp-20': () => [
    about('Calcomp', 'Calcomp format 20, with tilt and pressure', ...KEYS_FROM_ZERO),
    ...calcompCommands(20),
    binary(SIXTEEN_KEYS, ...CALCOMP_POSITION, ...TILT, '0 z6 z5 z4 z3 z2 z1 z0', '0 ? ? ? ? ? ? ?'),
  ],
  'calcomp-23': () => [
    about('Calcomp', 'Calcomp format 23 or GTCO type 5, 16-key cursor', ...KEYS_FROM_ZERO),
    ...calcompCommands(23),
    binary(SIXTEEN_KEYS, ...CALCOMP_POSITION),
  ],
  'calcomp-23-pen': () => [
    about('Calcomp', 'Calcomp format 23, pen or 4-key cursor', 'buttons = 4', 'button_type = mask'),
    ...calcompCommands(23),
    binary('1 ? b3 b2 b1 b0 x15 x14', ...CALCOMP_POSITION),
  ],
  'calcomp-2000': () => [
    about('Calcomp 2000', 'Calcomp 2000 ASCII, taken to have 4 digits', 'buttons = 15'),
    NO_COMMANDS,
    ascii('xxxx,yyyy,b'),
  ],
  'calcomp-9500': () => [
    about('Calcomp 9500', 'Calcomp 9500, ASCII format 5', ...KEYS_FROM_ZERO, 'button_up_char = U'),
    ...calcompCommands(5),
    ascii('xxxxx,yyyyy,??bc'),
  ],
  'dec-vsxxx-tablet': () => [
    about(
      'DEC VSXXX-AB',
      'DEC VSXXX-AB tablet',
      'baud = 4800',
      'parity = odd',
      'buttons = 4',
      'button_type = mask',
      'middle_button = 2',
      'sync = all',
      'units_per_inch = 200',
    ),
    group('startrun', 'send = S', 'wait = 0.05', 'send = R', 'wait = 0.05', 'send = L'),
    binary(
      '1 1 0 b3 b2 b1 b0 !n',
      '0 0 x5 x4 x3 x2 x1 x0',
      '0 0 x11 x10 x9 x8 x7 x6',
      '0 0 y5 y4 y3 y2 y1 y0',
      '0 0 y11 y10 y9 y8 y7 y6',
    ),
  ],
  'gtco-super-l': () => [
    about('GTCO Super L', 'GTCO Super L, binary', ...KEYS_FROM_ZERO),
    ...gtcoCommands(),
    binary(SIXTEEN_KEYS, ...CALCOMP_POSITION),
  ],
  'gtco-super-l-ascii': () => [
    about('GTCO Super L', 'GTCO Super L, ASCII', 'buttons = 15', 'button_up_char = 0'),
    ...gtcoCommands(),
    ascii('bxxxxx?yyyyy'),
  ],
  'kurta-3': () => [
    about('Kurta Series 3', 'Kurta Series 3, binary format 2', ...KEYS_FROM_ZERO),
    ...kurtaCommands(),
    binary(SIXTEEN_KEYS, ...CALCOMP_POSITION),
  ],
  'kurta-3-ascii': () => [
    about(
      'Kurta Series 3',
      'Kurta Series 3, ASCII format 5',
      ...KEYS_FROM_ZERO,
      'data_bits = 7',
      'parity = odd',
      'button_up_char = \\032',
    ),
    ...kurtaCommands('send = Q32'),
    ascii('bxxxxxyyyyy'),
  ],
  'numonics-2200': () => [
    about('Numonics 2200', 'Numonics 2200, ASCII', 'buttons = 15'),
    group('startquery', 'send = \\010:XN\\010:PO\\010:BP\\010'),
    // XOFF has no place after the answer, so the line is left on between queries.
    group('query', 'send = \\017\\010:CD\\010'),
    group('stop', 'send = \\019'),
    ascii('xxxxx,yyyyy,b'),
  ],
  'summagraphics-mm': () => [
    about(
      'Summagraphics MM',
      'Summagraphics MM series, absolute',
      ...SUMMAGRAPHICS_MM,
      'units_per_inch = 500',
    ),
    ...summagraphicsCommands('F'),
    binary(
      '1 !n ? x14 y14 b2 b1 b0',
      '0 x6 x5 x4 x3 x2 x1 x0',
      '0 x13 x12 x11 x10 x9 x8 x7',
      '0 y6 y5 y4 y3 y2 y1 y0',
      '0 y13 y12 y11 y10 y9 y8 y7',
    ),
  ],
  'summagraphics-mm-relative': () => [
    about(
      'Summagraphics MM',
      'Summagraphics MM series, relative',
      ...SUMMAGRAPHICS_MM,
      'units_per_inch = 500',
      'coordinates = relative',
    ),
    ...summagraphicsCommands('E'),
    binary('1 !n ? x7 y7 b2 b1 b0', '0 x6 x5 x4 x3 x2 x1 x0', '0 y6 y5 y4 y3 y2 y1 y0'),
  ],
  'summagraphics-uiof': () => [
    about('Summagraphics UIOF', 'Summagraphics Microgrid, binary UIOF', ...UIOF),
    group('startrun', 'send = \\027M0'),
    group('stop', 'send = \\027Z'),
    binary(
      '? 1 ? ? ? ? ? !n',
      '? 0 ? b4 b3 b2 b1 b0',
      '? 0 x5 x4 x3 x2 x1 x0',
      '? 0 x11 x10 x9 x8 x7 x6',
      '? 0 ? x16 x15 x14 x13 x12',
      '? 0 y5 y4 y3 y2 y1 y0',
      '? 0 y11 y10 y9 y8 y7 y6',
      '? 0 ? y16 y15 y14 y13 y12',
    ),
  ],
  'summagraphics-uiof-ascii': () => [
    about('Summagraphics UIOF', 'Summagraphics Microgrid, ASCII UIOF with 5 digits', ...UIOF),
    group('startpoint', 'send = \\027MA', 'send = \\027M1'),
    group('stop', 'send = \\027Z'),
    ascii('xxxxxx,yyyyyy,bb'),
  ],
} satisfies Record<string, Profile>;
