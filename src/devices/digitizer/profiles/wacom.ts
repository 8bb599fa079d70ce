// Wacom's serial protocols, written from published facts. None has been tried on hardware.
import { about, binary, group, type Profile, TILT } from './compose.js';

const PEN = ['button_type = mask', 'y_positive = down'];
const HIGH_X = ['0 x15 x14 x13 x12 x11 x10 x9', '0 x8 x7 x6 x5 x4 x3 x2'];
const LOW_PRESSURE = '0 z6 z5 z4 z3 z2 z1 z0';

const commands = (...words: string[]): string[] => words.map((word) => `send = ${word}\\013`);

export const WACOM = {
  'wacom-isdv4': () => [
    about(
      'Wacom ISDv4',
      'Wacom ISDv4, the pen of a tablet PC',
      ...PEN,
      'baud = 19200',
      'buttons = 3',
      'sync = all',
      'units_per_inch = 2540',
    ),
    group('startrun', 'send = 1'),
    group('stop', 'send = 0'),
    binary(
      '1 0 n 0 ? b2 b1 b0',
      ...HIGH_X,
      '0 y15 y14 y13 y12 y11 y10 y9',
      '0 y8 y7 y6 y5 y4 y3 y2',
      LOW_PRESSURE,
      '0 x1 x0 y1 y0 z9 z8 z7',
      ...TILT,
    ),
  ],
  'wacom-iv': () => [
    about(
      'Wacom IV',
      'Wacom protocol IV, ROM 1.2 or later',
      ...PEN,
      'buttons = 4',
      'units_per_inch = 1270',
    ),
    group('startrun', 'send = \\013\\035', 'wait = 0.1', ...commands('NR1270', 'OC1', 'SR', 'ST')),
    group('stop', ...commands('SP')),
    binary(
      '1 n ? ? p ? x15 x14',
      '0 x13 x12 x11 x10 x9 x8 x7',
      '0 x6 x5 x4 x3 x2 x1 x0',
      '0 b3 b2 b1 b0 z0 y15 y14',
      '0 y13 y12 y11 y10 y9 y8 y7',
      '0 y6 y5 y4 y3 y2 y1 y0',
      '0 !z7 z6 z5 z4 z3 z2 z1',
      ...TILT.map((bits) => `[${bits}]`),
    ),
  ],
  // The fixed bits set pen packets apart from tool IDs, and from the packets of a mouse.
  'wacom-v': () => [
    about(
      'Wacom V',
      'Wacom protocol V (Intuos), pen',
      ...PEN,
      'buttons = 3',
      'tip_pressure = 30',
      'far_char = \\128\\129',
      'sync = all',
      'units_per_inch = 2540',
    ),
    group('startrun', ...commands('MT0', 'IT0', 'ID1', 'ST')),
    group('stop', ...commands('SP')),
    binary(
      '1 n 1 0 0 b2 b1 ?',
      ...HIGH_X,
      '0 x1 x0 y15 y14 y13 y12 y11',
      '0 y10 y9 y8 y7 y6 y5 y4',
      '0 y3 y2 y1 y0 z9 z8 z7',
      LOW_PRESSURE,
      ...TILT,
    ),
  ],
} satisfies Record<string, Profile>;
