// Serial mice, written from published protocol facts. None has been tried on hardware.
// Their button bits are placed so that a sample's `button` is the DOM mask.
import { about, binary, group, NO_COMMANDS, type Profile } from './compose.js';

function mouse(name: string, description: string, ...settings: string[]): string {
  return about(
    name,
    description,
    'coordinates = relative',
    'button_type = mask',
    'units_per_inch = 200',
    ...settings,
  );
}

function wholeByte(letter: string): string {
  return [7, 6, 5, 4, 3, 2, 1, 0].map((index) => `${letter}${index}`).join(' ');
}

const MICROSOFT_LINE = ['baud = 1200', 'data_bits = 7', 'y_positive = down'];
const MICROSOFT_BYTES = ['? 1 b0 b1 y7 y6 x7 x6', '? 0 x5 x4 x3 x2 x1 x0', '? 0 y5 y4 y3 y2 y1 y0'];

const MM_SETUP = ['parity = odd', 'buttons = 3', 'sign_type = 0negative'];
const MM_STEPS = ['0 x6 x5 x4 x3 x2 x1 x0', '0 y6 y5 y4 y3 y2 y1 y0'];

export const MICE = {
  'dec-vsxxx-mouse': () => [
    mouse('DEC VSXXX', 'DEC VSXXX mouse', 'baud = 4800', 'sync = all', ...MM_SETUP),
    group('startrun', 'send = S', 'wait = 0.05', 'send = R', 'wait = 0.05', 'send = L'),
    // The two zeros set a move apart from the answer to a self-test.
    binary('1 0 0 x7 y7 b0 b2 b1', ...MM_STEPS),
  ],
  'logitech-mm-mouse': () => [
    mouse('Logitech MM', 'Logitech mouse, MM protocol', 'baud = 1200', ...MM_SETUP),
    group('startrun', 'send = S'),
    binary('1 ? ? x7 y7 b0 b2 b1', ...MM_STEPS),
  ],
  'logitech-mouseman': () => [
    mouse('Logitech Mouseman', 'Logitech Mouseman', 'buttons = 3', ...MICROSOFT_LINE),
    group('startrun', 'send = *X', 'wait = 0.1'),
    binary(...MICROSOFT_BYTES, '[? 0 b2 ? ? ? ? ?]'),
  ],
  'microsoft-mouse': () => [
    mouse('Microsoft mouse', 'Microsoft two-button mouse', 'buttons = 2', ...MICROSOFT_LINE),
    NO_COMMANDS,
    binary(...MICROSOFT_BYTES),
  ],
  'microsoft-wheel-mouse': () => [
    mouse('Microsoft mouse', 'Microsoft wheel mouse', 'buttons = 3', ...MICROSOFT_LINE),
    NO_COMMANDS,
    binary(...MICROSOFT_BYTES, '? 0 ? b2 w3 w2 w1 w0'),
  ],
  'mouse-systems': () => [
    mouse(
      'Mouse Systems',
      'Mouse Systems mouse, five bytes',
      'baud = 1200',
      'buttons = 3',
      'sync = all',
    ),
    NO_COMMANDS,
    binary('1 0 0 0 0 !b0 !b2 !b1', ...['x', 'y', 'i', 'j'].map(wholeByte)),
  ],
  // Its bits are 0 when down, so the offset makes the number 0 when idle, and else minus the mask.
  'sun-mouse': () => [
    mouse(
      'Sun mouse',
      'Sun mouse, whose button is minus the mask',
      'baud = 1200',
      'stop_bits = 2',
      'buttons = 3',
      'buttonoffset = -7',
    ),
    NO_COMMANDS,
    binary('1 0 0 0 0 b0 b2 b1', wholeByte('x'), wholeByte('y')),
  ],
} satisfies Record<string, Profile>;
