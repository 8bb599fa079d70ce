/** How a serial line is set. */
export interface SerialLineSettings {
  /** Bits a second. */
  baud: number;
  /** The kind of parity bit. */
  parity: 'none' | 'odd' | 'even';
  /** Bits in a byte, without the parity bit. */
  dataBits: 5 | 6 | 7 | 8;
  /** Stop bits after each byte. */
  stopBits: 1 | 2;
}

/** The `setup` group, with defaults filled in. */
export interface DgtSetup extends SerialLineSettings {
  /** `digname`, or empty. */
  name: string;
  /** One line about the device, or empty. */
  description: string;
  /** How many buttons the cursor has. It does not affect decoding. */
  buttons: number;
  /** The number printed on the first button. It does not affect decoding. */
  buttonStart: number;
  /** Added to a packet's button code to give the button's number. */
  buttonOffset: number;
  /** The character by which an ASCII packet says that no button is down, or empty. */
  buttonUpChar: string;
  /** Whether there is a foot switch. It does not affect decoding. */
  footswitch: boolean;
  /** Packets after which a held button counts as pressed again; 0 for never. */
  debounceDelay: number;
  /** Packets between the presses that follow. */
  debounceRepeat: number;
  /** Counts in an inch. */
  unitsPerInch: number;
  /** Whether a packet gives a place, or a step from the last one. */
  coordinates: 'absolute' | 'relative';
  /** How the highest bit of a binary coordinate is read. */
  signType: 'none' | '0negative' | '1negative' | '2s-complement';
  /** The way in which the device's x grows. */
  xPositive: 'right' | 'left';
  /** The way in which the device's y grows. */
  yPositive: 'up' | 'down';
  /** `digcursor`, or empty. It is kept, but never opened. */
  cursorFile: string;
  /** `button_type`: whether the button field is one number, the default, or a bit for each button. */
  buttonType?: 'number' | 'mask';
  /** `middle_button`: which button is a pointer's middle one, by default 3. The other is right. */
  middleButton?: 2 | 3;
  /** `tip_pressure`: the pressure at which button 1 goes down. It comes up below half of that. */
  tipPressure?: number;
  /** `far_char`: each value of an ASCII packet's `b`, or of a first byte, that means "far". */
  farChar?: string;
  /** Whether only the columns that hold a 1 are checked, the default, or every 0 as well. */
  sync?: 'column' | 'all';
}

/** One step of talking to a device. */
export type DgtAction =
  | { op: 'send'; bytes: Uint8Array }
  | { op: 'read'; count: number }
  | { op: 'wait'; seconds: number }
  | { op: 'baud'; baud: number }
  | { op: 'rts' | 'dtr'; on: boolean };

/** A device streams packets in `run` mode, sends one for each press in `point`, or is asked. */
export type DigitizerMode = 'run' | 'point' | 'query';

/** The groups that hold actions. */
export type DgtActionGroup = 'startrun' | 'startpoint' | 'startquery' | 'query' | 'stop';

/**
 * One bit of a binary packet: sync, unused, a flag (`p` pressed, `n` near), or a bit of x, y, the
 * button, pressure (`z`), tilt (`u`, `v`), the wheel or a second step (`i`, `j`). `!` inverts it.
 */
export type DgtBit =
  | '0'
  | '1'
  | '?'
  | `${'' | '!'}${'p' | 'n' | `${'x' | 'y' | 'b' | 'z' | 'u' | 'v' | 'w' | 'i' | 'j'}${number}`}`;

/** One byte of a binary packet. */
export interface DgtByte {
  /** Eight of them, the highest first. */
  bits: readonly DgtBit[];
  /** Whether a packet may end before this byte. */
  optional: boolean;
}

/** The layout of a packet. A pattern is in lower case, such as `xxxxx,yyyyy,b`. */
export type DgtFormat =
  { type: 'ascii'; pattern: string } | { type: 'binary'; bytes: readonly DgtByte[] };

/** A digitizer, as a dgt file describes it. */
export interface Dgt {
  /** The line's settings, and what the packets mean. */
  setup: DgtSetup;
  /** The steps of each group that the file has. */
  actions: Partial<Record<DgtActionGroup, readonly DgtAction[]>>;
  /** Absent if the file has no `format` group: it loads with a warning, but cannot decode. */
  format?: DgtFormat;
}

/** A fault or a doubt at one place in a dgt file. */
export interface DgtMessage {
  /** An error stops the file from loading; a warning does not. */
  severity: 'error' | 'warning';
  /** Counted from 1. */
  line: number;
  /** Counted from 1, in UTF-16 code units; a tab is one. */
  column: number;
  /** For people; it may be reworded in any release. */
  message: string;
}

/** What {@link parseDgt} returns. */
export interface ParsedDgt extends Dgt {
  /** What loaded but looks wrong, in the order of the file. */
  warnings: readonly DgtMessage[];
}
