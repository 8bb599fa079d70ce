import { type Entry, type Group, matches } from './groups.js';
import type { Log, Span } from './log.js';
import type { DgtBit, DgtByte, DgtFormat, DgtSetup } from './types.js';

/** Bytes in a packet, binary or ASCII. */
const MAX_PACKET_LENGTH = 256;
/** Characters in an ASCII number: any more, and it could lose digits as a double. */
const MAX_FIELD_LENGTH = 15;
const MANUAL_BYTES = 100;

const BYTE_KEY = /^byte\s*(\d+)\s*(o?)$/i;
const BIT = /^([01?]|!?([pn]|[xyzuvwij]([12]?\d|30)|b[0-7]))$/;
const ALLOWED_BITS =
  'x0 to x30 (likewise y, z, u, v, w, i, j), b0 to b7, p or n, each perhaps after !, or 0, 1 or ?';

/** A byte line, with the places of its parts. */
interface ByteLine {
  key: Span;
  bits: Span[];
  optional: boolean;
}

function readPattern({ value }: Entry, log: Log): string {
  const pattern = value.text.toLowerCase();
  if (!pattern || pattern.length > MAX_PACKET_LENGTH) {
    log.refuse('ascii', value, `1 to ${MAX_PACKET_LENGTH} characters`);
    return pattern;
  }
  for (const { index, 0: text } of value.text.matchAll(/[^xybp,cl?]+/gi)) {
    const found = { ...value, text, column: value.column + index };
    log.refuse('a character of ascii', found, 'x, y, b, p, c, l, a comma, or ? for any other');
  }
  if (!/^[cl]*[^cl]+[cl]*$/.test(pattern)) {
    log.refuse('ascii', value, 'one line of data, with c and l only at its ends');
  }
  for (const letter of 'xybp') {
    const field = pattern.slice(pattern.indexOf(letter), pattern.lastIndexOf(letter) + 1);
    if (!field && letter >= 'x') log.warn(value, `the format has no ${letter}, so it is always 0`);
    if (field.length > MAX_FIELD_LENGTH || /[xybp,]/.test(field.replaceAll(letter, ''))) {
      log.refuse(`the ${letter} field`, value, `one run of up to ${MAX_FIELD_LENGTH} characters`);
    }
  }
  return pattern;
}

function readBits({ key, value }: Entry, log: Log): Span[] {
  const bits = matches(value, /\S+/g);
  if (bits.length !== 8) log.refuse(key.text, value, '8 bits with blanks between them');
  return bits.slice(0, 8).flatMap((bit) => {
    const text = bit.text.toLowerCase().replace(/^(!?[a-z])0(?=\d)/, '$1');
    if (BIT.test(text)) return { ...bit, text };
    log.refuse('a bit', bit, ALLOWED_BITS);
    return [];
  });
}

/** The byte lines in the order of the packet, which need not be that of the file. */
function readByteLines(entries: readonly Entry[], log: Log): ByteLine[] {
  const lines: (ByteLine | undefined)[] = [];
  for (const entry of entries) {
    const { key } = entry;
    const [, number, mark] = BYTE_KEY.exec(key.text) ?? [];
    const index = Number(number) - 1;
    if (!(index >= 0 && index < MAX_PACKET_LENGTH)) {
      log.refuse('the key', key, `byte1 to byte${MAX_PACKET_LENGTH}, then o if it is optional`);
      continue;
    }
    const earlier = lines[index];
    if (earlier) log.warn(key, `this ${key.text} replaces the one on line ${earlier.key.line}`);
    lines[index] = { key, bits: readBits(entry, log), optional: Boolean(mark) };
  }
  return lines.flatMap((line, index) => {
    if (!line) return [];
    const before = lines[index - 1];
    if (index && !before) log.error(line.key, `byte${index} is missing`);
    if (index ? before?.optional && !line.optional : line.optional) {
      log.error(line.key, 'optional bytes must come after all others, and byte1 cannot be one');
    }
    return line;
  });
}

const isSync = ({ text }: Span): boolean => text === '0' || text === '1';

/** Warns of sync bits that are missing, or that will not be checked. */
function reviewSync(group: Span, lines: readonly ByteLine[], { sync }: DgtSetup, log: Log): void {
  const found = lines.flatMap(({ bits }) =>
    bits.flatMap((bit, column) => (isSync(bit) ? { bit, column } : [])),
  );
  if (!found.length) log.warn(group, 'with no sync bits, a lost byte spoils all that follows');
  const stray = found.find(({ column }) => column !== found[0]!.column);
  if (!stray || sync === 'all') return;
  // A first byte that holds every fixed bit is a header, and is checked whole.
  const isHeader = !lines.slice(1).some(({ bits }) => bits.some(isSync));
  const checked = isHeader ? 'only the first byte is' : 'only columns that hold a 1 are';
  log.warn(stray.bit, `sync bits are in more than one column; ${checked} checked`);
}

/** Warns of fields that decode, but probably not as their author meant. */
function reviewFields(group: Span, lines: readonly ByteLine[], setup: DgtSetup, log: Log): void {
  const seen = new Set<string>();
  for (const { bits, optional } of lines) {
    for (const bit of bits) {
      if (isSync(bit) || bit.text === '?') continue;
      const name = bit.text.replace('!', '');
      if (seen.has(name)) log.warn(bit, `${name} is given twice`);
      if (optional && /^[xy]/.test(name)) log.warn(bit, `${name} is in an optional byte`);
      seen.add(name);
    }
  }
  // Pressure stands in for this one.
  if (setup.tipPressure) seen.add('b0');
  for (const letter of 'xybzuvwij') {
    const isAxis = letter === 'x' || letter === 'y';
    let hasHigherBit = false;
    for (let index = 30; index >= 0; index--) {
      const bit = `${letter}${index}`;
      if (seen.has(bit)) hasHigherBit = true;
      else if (hasHigherBit || (isAxis && index === 0)) log.warn(group, `${bit} is missing`);
    }
  }
}

export function readFormat({ name, entries }: Group, setup: DgtSetup, log: Log): DgtFormat {
  const patterns: Entry[] = [];
  const bytes: Entry[] = [];
  for (const entry of entries) {
    if (/^ascii$/i.test(entry.key.text)) patterns.push(entry);
    else if (/^byte/i.test(entry.key.text)) bytes.push(entry);
    else log.unknownKey(entry.key, ['ascii', 'byte1']);
  }
  if (patterns.length + Number(bytes.length > 0) !== 1) {
    log.error(name, 'format must hold either one ascii line or a line for each byte');
  }
  if (patterns[0]) return { type: 'ascii', pattern: readPattern(patterns[0], log) };

  const lines = readByteLines(bytes, log);
  log.limit(name, lines.length, MANUAL_BYTES, 'bytes in a packet');
  // Doubts about a layout that already has faults would only repeat them.
  if (lines.length && lines.every(({ bits }) => bits.length === 8)) {
    reviewSync(name, lines, setup, log);
    reviewFields(name, lines, setup, log);
  }
  const toByte = ({ bits, optional }: ByteLine): DgtByte => ({
    bits: bits.map(({ text }) => text as DgtBit),
    optional,
  });
  return { type: 'binary', bytes: lines.map(toByte) };
}
