import { type Entry, matches } from './groups.js';
import type { Log } from './log.js';
import type { DgtSetup } from './types.js';
import {
  MAX_INTEGER,
  readBaud,
  readBytes,
  readChoice,
  readDecimal,
  readInteger,
  readText,
} from './values.js';

const MAX_FAR_CHARS = 16;

type KeyReader = (entry: Entry, log: Log) => Partial<DgtSetup>;

function readDebounce({ key, value }: Entry, log: Log): Partial<DgtSetup> {
  const words = matches(value, /\S+/g);
  if (!words.length || words.length > 2) log.refuse(key.text, value, 'one number or two');
  const [delay = 0, repeat = delay / 3] = words.map((word) =>
    readInteger({ key, value: word }, log, 0),
  );
  return { debounceDelay: delay, debounceRepeat: Math.max(1, Math.floor(repeat)) };
}

function readButtonUpChar(entry: Entry, log: Log): Partial<DgtSetup> {
  const bytes = readBytes(entry, log);
  if (bytes.length !== 1)
    log.refuse(entry.key.text, entry.value, 'one character, as in U or \\032');
  return { buttonUpChar: String.fromCharCode(bytes[0] ?? 0) };
}

function readFarChar(entry: Entry, log: Log): Partial<DgtSetup> {
  const bytes = readBytes(entry, log);
  if (bytes.length < 1 || bytes.length > MAX_FAR_CHARS) {
    log.refuse(entry.key.text, entry.value, `1 to ${MAX_FAR_CHARS} characters, as in 9 or \\128`);
  }
  return { farChar: String.fromCharCode(...bytes.subarray(0, MAX_FAR_CHARS)) };
}

function beyondManual(read: KeyReader): KeyReader {
  return (entry, log) => log.leniently((inner) => read(entry, inner)) ?? {};
}

const KEYS: Readonly<Record<string, KeyReader>> = {
  digname: (entry) => ({ name: readText(entry) }),
  description: (entry) => ({ description: readText(entry) }),
  baud: (entry, log) => ({ baud: readBaud(entry, log) }),
  parity: (entry, log) => ({ parity: readChoice(entry, log, ['none', 'odd', 'even']) }),
  data_bits: (entry, log) => ({ dataBits: readChoice(entry, log, [5, 6, 7, 8]) }),
  stop_bits: (entry, log) => ({ stopBits: readChoice(entry, log, [1, 2]) }),
  buttons: (entry, log) => ({ buttons: readInteger(entry, log, 0) }),
  buttonstart: (entry, log) => ({ buttonStart: readInteger(entry, log, -MAX_INTEGER) }),
  buttonoffset: (entry, log) => ({ buttonOffset: readInteger(entry, log, -MAX_INTEGER) }),
  button_up_char: readButtonUpChar,
  footswitch: (entry, log) => ({ footswitch: readChoice(entry, log, [0, 1]) === 1 }),
  debounce: readDebounce,
  units_per_inch: (entry, log) => ({ unitsPerInch: readDecimal(entry, log, 0.001, 1e9) }),
  coordinates: (entry, log) => ({ coordinates: readChoice(entry, log, ['absolute', 'relative']) }),
  sign_type: (entry, log) => ({
    signType: readChoice(entry, log, ['none', '0negative', '1negative', '2s-complement']),
  }),
  x_positive: (entry, log) => ({ xPositive: readChoice(entry, log, ['right', 'left']) }),
  y_positive: (entry, log) => ({ yPositive: readChoice(entry, log, ['up', 'down']) }),
  digcursor: ({ value }) => ({ cursorFile: value.text }),
  button_type: /* @__PURE__ */ beyondManual((entry, log) => ({
    buttonType: readChoice(entry, log, ['number', 'mask']),
  })),
  middle_button: /* @__PURE__ */ beyondManual((entry, log) => ({
    middleButton: readChoice(entry, log, [2, 3]),
  })),
  tip_pressure: /* @__PURE__ */ beyondManual((entry, log) => ({
    tipPressure: readInteger(entry, log, 1),
  })),
  far_char: /* @__PURE__ */ beyondManual(readFarChar),
  sync: /* @__PURE__ */ beyondManual((entry, log) => ({
    sync: readChoice(entry, log, ['column', 'all']),
  })),
};

export function defaultSetup(coordinates: DgtSetup['coordinates'] = 'absolute'): DgtSetup {
  return {
    name: '',
    description: '',
    baud: 9600,
    parity: 'none',
    dataBits: 8,
    stopBits: 1,
    buttons: 0,
    buttonStart: 0,
    buttonOffset: 0,
    buttonUpChar: '',
    footswitch: false,
    debounceDelay: 0,
    debounceRepeat: 1,
    unitsPerInch: 1000,
    coordinates,
    signType: coordinates === 'relative' ? '2s-complement' : 'none',
    xPositive: 'right',
    yPositive: 'up',
    cursorFile: '',
  };
}

export function readSetup(entries: readonly Entry[], log: Log): DgtSetup {
  const given: Partial<DgtSetup> = {};
  const seen = new Map<string, Entry>();
  for (const entry of entries) {
    const key = entry.key.text.toLowerCase();
    if (!Object.hasOwn(KEYS, key)) {
      log.unknownKey(entry.key, Object.keys(KEYS));
      continue;
    }
    const earlier = seen.get(key)?.value;
    if (earlier && earlier.text !== entry.value.text) {
      log.warn(entry.key, `this ${key} replaces the one on line ${earlier.line}`);
    }
    seen.set(key, entry);
    Object.assign(given, KEYS[key]!(entry, log));
  }
  return { ...defaultSetup(given.coordinates), ...given };
}
