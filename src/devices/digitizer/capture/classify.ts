// A capture is raw bytes, a dump of them, or text that is neither. An ASCII tablet's bytes can pass
// for hex and letters can pass for a mouse's sync bytes, so the devices help to tell.
import { type Bytes, latin1Bytes, VtwireError } from '../../../core/index.js';
import type { Dgt } from '../dgt/types.js';
import { survey } from '../packets/survey.js';
import { decodeText, latin1Text, quote } from '../text.js';
import { checkNotRecoded, mayBeRecoded, withoutAddedReturns, withWordsReversed } from './damage.js';
import { readDump, UNCLEAR_RADIX } from './dump.js';
import { BYTE_DUMPERS, type Warn } from './lines.js';
import type { Reading } from './words.js';
import { isScriptLog, withoutBanners, withoutStamps } from './wrappers.js';

/** Bytes that are looked at to tell the kinds apart. */
export const HEAD_LENGTH = 4096;

/** The share of bytes in packets at which text is taken for a device's own bytes. */
const enum Convincing {
  AsciiPackets = 0.5,
  /** Bytes above 127 that are not UTF-8 are rare in text. */
  BinaryInLatin1 = 0.7,
  BinaryInText = 0.9,
}

/** A difference in share that settles the radix or the order of bytes. */
const CLEAR_LEAD = 0.1;
/** Fewer bytes than this can fit in another order by chance. */
const MIN_BYTES_TO_REORDER = 32;

/** A control that no text has. Colours in a log, and a last Ctrl-Z or zeros, are text. */
const CONTROL = /[\x01-\x08\x0e-\x19\x1c-\x1f]|\0[^\0]|\x1a[^\0\x1a]|\x1b[^[]/;
/** A colour, a move of the cursor, a mode, a title or a character set. */
const ESCAPE_SEQUENCE = /\x1b(?:\[\??[\d;]+[a-z]|\]\d+;|\(B)/gi;
/** Packets can spell fewer sequences than this by chance. */
const MIN_SEQUENCES = 3;
const MAX_SHARE_OF_CONTROLS = 0.02;
const UTF_16 = /^(\xff\xfe|\xfe\xff|([\s\x1b!-~]\0){2}|(\0[\s\x1b!-~]){2})/;
/** Whole lines of words. Every format with sync bits breaks such a run within a few bytes. */
const PREAMBLE = /^(?:(?=[ -~]*[a-z]{3})[ -~\t]{8,200}\r?\n(?:\r?\n)?){1,20}/i;
/** An opening comment, three pairs of hex digits, two groups of four or eight, or a long run. */
const LIKE_A_DUMP =
  /^\W*#|(\b(0x)?[\da-f]{2}(\W{1,3}|$)){3}|\b[\da-f]{4} [\da-f]{4}\b|\b[\da-f]{8} [\da-f]{8}\b|[\da-f]{12}/i;

const headOf = (bytes: Uint8Array): Uint8Array => bytes.subarray(0, HEAD_LENGTH);

/** Mostly words, as in a log with a bell or a stray zero in it. */
function isProse(text: string): boolean {
  return text.replace(/[A-Z]?[a-z]{2,}[ \n]/g, '').length < text.length * 0.6;
}

/** As in the log of a shell, with its escape sequences, a bell or a few backspaces. */
function isTerminalOutput(text: string): boolean {
  if ((text.match(ESCAPE_SEQUENCE)?.length ?? 0) >= MIN_SEQUENCES) return true;
  return text.split(CONTROL).length - 1 <= text.length * MAX_SHARE_OF_CONTROLS;
}

function isText(bytes: Uint8Array): boolean {
  const head = latin1Text(headOf(bytes));
  const wholeUnits = bytes.subarray(0, head.length - (head.length % 2));
  const text = UTF_16.test(head) ? decodeText(wholeUnits) : head;
  return isTerminalOutput(text) || isProse(text);
}

/** How well the best of the devices fits. */
function fitOf(devices: readonly Dgt[], bytes: Uint8Array): number {
  return Math.max(0, ...devices.map((dgt) => survey(dgt, headOf(bytes)).share));
}

/** How well text fits as the device's own bytes; 0 if not well enough to be believed. */
function rawFitOf(dgt: Dgt, bytes: Uint8Array): number {
  const head = headOf(bytes);
  const { share } = survey(dgt, head);
  const text = latin1Text(head);
  if (dgt.format?.type === 'ascii') {
    return share >= Convincing.AsciiPackets || !/[a-z]{3}/i.test(text) ? share : 0;
  }
  const hasStrayHighByte = /(^|[^\x80-\xff])[\x80-\xbf]|[\xc0-\xff][^\x80-\xbf]/.test(text);
  return share >= (hasStrayHighByte ? Convincing.BinaryInLatin1 : Convincing.BinaryInText)
    ? share
    : 0;
}

/** The bytes without what a terminal program has put among them. */
function unwrap(bytes: Uint8Array, warn: Warn): Bytes {
  const log = latin1Text(bytes);
  let text = withoutBanners(log);
  // An ASCII device's line ends are its own, and do no harm.
  if (isScriptLog(log) && CONTROL.test(text)) text = withoutAddedReturns(text);
  const firstLine = text.slice(0, 100).split(/[\r\n]/, 1)[0]!;
  if (withoutStamps(firstLine) !== firstLine) text = withoutStamps(text);
  const preamble = PREAMBLE.exec(text)?.[0];
  if (preamble && CONTROL.test(text.slice(0, HEAD_LENGTH))) {
    warn(`left out the text before the packets: ${quote(preamble.trim())}`);
    text = text.slice(preamble.length);
  }
  return latin1Bytes(text);
}

/** Whether the start of a capture already shows it to be the device's bytes and nothing else. */
export function isPlainlyRaw(head: Uint8Array, devices: readonly Dgt[]): boolean {
  // One byte of UTF-16 looks like a control.
  if (head.length < 4 || unwrap(head, () => undefined).length < head.length) return false;
  if (!isText(head)) return !mayBeRecoded(latin1Text(head));
  return devices.some((dgt) => {
    const { format } = dgt;
    if (head.length >= HEAD_LENGTH && rawFitOf(dgt, head) >= Convincing.BinaryInText) {
      return !LIKE_A_DUMP.test(latin1Text(headOf(head))) || format?.type === 'ascii';
    }
    if (format?.type !== 'ascii' || !format.pattern.includes(',')) return false;
    const { packets, noise } = survey(dgt, headOf(head));
    return packets.length > 0 && noise === 0;
  });
}

/** `xxd -e` and `od -An -x` print words low byte first, and nothing in their text says so. */
function checkByteOrder(bytes: Uint8Array, fit: number, devices: readonly Dgt[]): void {
  const head = headOf(bytes);
  if (head.length < MIN_BYTES_TO_REORDER || fit >= Convincing.BinaryInText) return;
  const least = Math.max(fit + CLEAR_LEAD, Convincing.BinaryInText);
  const size = [2, 4, 8].find((size) => fitOf(devices, withWordsReversed(head, size)) > least);
  if (size === undefined) return;
  throw new VtwireError(
    'invalid-hex-dump',
    `this dump seems to hold words of ${size} bytes, low byte first; make it with ${BYTE_DUMPERS}`,
  );
}

/** Lets the devices decide what the text of a dump leaves open. */
function settle(
  { bytes, isLikeNumbers, doubt }: Reading,
  devices: readonly Dgt[],
  warn: Warn,
): Bytes {
  const fit = fitOf(devices, bytes);
  if (isLikeNumbers && fit < Convincing.BinaryInText) {
    const message =
      'these seem to be numbers rather than bytes; if they are hex, set the input option';
    throw new VtwireError('invalid-hex-dump', message);
  }
  if (!doubt) {
    checkByteOrder(bytes, fit, devices);
    return bytes;
  }
  const lead = fit - fitOf(devices, doubt.otherBytes);
  if (lead > CLEAR_LEAD) return bytes;
  const [likely, other] = doubt.radix === 16 ? ['hex', 'decimal'] : ['decimal', 'hex'];
  const isOther = lead < -CLEAR_LEAD && fit < Convincing.BinaryInLatin1;
  if (!isOther && !doubt.isLikely) {
    throw new VtwireError(
      'invalid-hex-dump',
      `${UNCLEAR_RADIX}; set the input option to say which`,
    );
  }
  warn(
    `${UNCLEAR_RADIX}, and were read as ${isOther ? other : likely}; the input option says which`,
  );
  return isOther ? doubt.otherBytes : bytes;
}

/** The device's bytes in a whole capture of any kind. */
export function deviceBytes(capture: Uint8Array, devices: readonly Dgt[], warn: Warn): Bytes {
  const raw = unwrap(capture, warn);
  if (!isText(raw)) {
    checkNotRecoded(latin1Text(headOf(raw)));
    return raw;
  }
  const asRaw = Math.max(0, ...devices.map((dgt) => rawFitOf(dgt, raw)));
  const remarks: string[] = [];
  const remark = (message: string): void => void remarks.push(message);
  let dumped: Bytes;
  try {
    dumped = settle(readDump(capture, undefined, remark), devices, remark);
  } catch (error) {
    // A dump with a slip in it must get the dump reader's message, not be decoded as packets.
    const isDump = LIKE_A_DUMP.test(decodeText(headOf(raw)));
    if (asRaw > (isDump ? Convincing.AsciiPackets : 0)) return raw;
    const { message } = error as VtwireError;
    if (isDump || message.startsWith(UNCLEAR_RADIX)) throw error;
    throw new VtwireError(
      'invalid-hex-dump',
      `this is text that holds no packet of this format, and no dump of bytes (${message}); ` +
        'if the device did send it, set the input option to raw',
      { cause: error },
    );
  }
  if (asRaw > fitOf(devices, dumped)) return raw;
  remarks.forEach((message) => {
    warn(message);
  });
  return dumped;
}
