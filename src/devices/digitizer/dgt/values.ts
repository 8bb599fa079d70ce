// Readers for the kinds of value. Each logs a fault and returns undefined for a bad one.
import { latin1Bytes } from '../../../core/index.js';
import { quote } from '../text.js';
import { type Entry, matches } from './groups.js';
import type { Log } from './log.js';

const MANUAL_BAUDS = [300, 600, 1200, 1800, 2400, 4800, 9600, 19200];
const OTHER_BAUDS = [50, 75, 110, 150, 200, 7200, 14400, 28800, 38400, 57600, 115200, 230400];

export const MAX_INTEGER = 0x7fffffff;

export function readChoice<T extends string | number>(
  { key, value }: Entry,
  log: Log,
  choices: readonly T[],
): T | undefined {
  const found = choices.find((choice) => String(choice) === value.text.toLowerCase());
  if (found === undefined) log.refuse(key.text, value, `one of ${choices.join(', ')}`);
  return found;
}

export function readInteger({ key, value }: Entry, log: Log, min: number): number | undefined {
  const number = Number(value.text) || 0; // Never -0.
  if (/^[+-]?\d+$/.test(value.text) && number >= min && number <= MAX_INTEGER) return number;
  log.refuse(key.text, value, `a whole number from ${min} to ${MAX_INTEGER}`);
  return undefined;
}

export function readDecimal(
  { key, value }: Entry,
  log: Log,
  min: number,
  max: number,
): number | undefined {
  const number = Number(value.text);
  if (/^\+?(\d+(\.\d*)?|\.\d+)$/.test(value.text) && number >= min && number <= max) return number;
  const hint = value.text.includes(',') ? ', with a decimal point and no comma' : '';
  log.refuse(key.text, value, `a number from ${min} to ${max}${hint}`);
  return undefined;
}

export function readBaud(entry: Entry, log: Log): number | undefined {
  const baud = OTHER_BAUDS.find((rate) => String(rate) === entry.value.text);
  if (!baud) return readChoice(entry, log, MANUAL_BAUDS);
  log.warn(entry.value, `baud ${baud} is not among the dgt manual's ${MANUAL_BAUDS.join(', ')}`);
  return baud;
}

/** One line of free text. Only three digits that name a visible character or a blank are an escape. */
export function readText({ value }: Entry): string {
  return value.text.replace(/\\(\d{3})/g, (escape, digits: string) => {
    const character = String.fromCharCode(Number(digits));
    return /[ -~\xa0-\xff]/.test(character) ? character : escape;
  });
}

/** Text with decimal escapes, as bytes. */
export function readBytes({ value }: Entry, log: Log): Uint8Array {
  for (const found of matches(value, /\\(\d{1,3}|.?)|\/0\d\d|[^\0-\x7f]+/g)) {
    const { text } = found;
    const shown = quote(text);
    if (text > '\x7f') {
      log.error(found, `${shown} is not ASCII; write each byte in decimal, as in \\233`);
    } else if (Number(text.slice(1)) > 255) {
      log.warn(found, `${shown} is over 255, so only its low 8 bits count`);
    } else if (!/^\\[\d\\]/.test(text)) {
      log.warn(found, `${shown} is taken literally; an escape is \\ and a decimal, as in \\027`);
    }
  }
  return latin1Bytes(
    value.text.replace(/\\(\d{1,3}|\\)/g, (_, escape: string) =>
      escape === '\\' ? escape : String.fromCharCode(Number(escape)),
    ),
  );
}
