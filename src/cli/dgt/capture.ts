// A capture is raw bytes or a hex dump of them, and an ASCII tablet's bytes can pass for hex.
import { PacketDecoder, parseHexDump, type Dgt } from '../../digitizer/index.js';
import { MAX_HELD_BYTES } from '../files.js';
import { inFile } from './load.js';

type Kind = 'raw' | 'hex';

/** Bytes that are looked at to tell the two apart. */
const HEAD_LENGTH = 4096;

/** An opening comment, three pairs of hex digits, two groups of four, or a long run. */
const LIKE_A_DUMP =
  /^\W*#|(\b(0x)?[\da-f]{2}(\W{1,3}|$)){3}|\b[\da-f]{4} [\da-f]{4}\b|[\da-f]{12}/i;

/** The share of samples among the events that these bytes give. */
function cleanness(dgt: Dgt, bytes: Uint8Array): number {
  const events = new PacketDecoder(dgt).write(bytes);
  return events.filter(({ type }) => type === 'sample').length / (events.length || 1);
}

/** The head as text, near enough for its kind to show, if it has no control bytes. */
function asText(head: Buffer): string | undefined {
  const text = head.toString('latin1');
  const isWide = /^(\xff\xfe|\xfe\xff|([\s!-~]\0){2}|(\0[\s!-~]){2})/.test(text);
  const narrow = isWide ? head.toString('utf16le', text.search(/^(\xfe\xff|\0)/) + 1) : text;
  return /[\x01-\x08\x0e-\x19\x1b-\x1f]|\0[^\0]/.test(narrow) ? undefined : narrow;
}

function tryHexDump(source: Uint8Array): Uint8Array | undefined {
  try {
    return parseHexDump(source);
  } catch {
    return undefined;
  }
}

/** Undefined while more of the capture is needed to tell. */
function detect(dgt: Dgt, head: Buffer, isEnough: boolean): Kind | undefined {
  // One byte of UTF-16 looks like a control.
  if (head.length < 4 && !isEnough) return undefined;
  const text = asText(head);
  if (text === undefined) return 'raw';
  const isAscii = dgt.format?.type === 'ascii';
  const asRaw = isAscii ? cleanness(dgt, head) : 0;
  const hasCommas = dgt.format?.type === 'ascii' && dgt.format.pattern.includes(',');
  if (hasCommas && asRaw === 1) return 'raw';
  if (!isEnough) return undefined;

  const wholeLines =
    head.length < HEAD_LENGTH ? head : head.subarray(0, head.lastIndexOf('\n') + 1);
  const dumped = tryHexDump(wholeLines);
  if (dumped?.length) return cleanness(dgt, dumped) >= asRaw ? 'hex' : 'raw';
  // A dump with a slip in it must get the dump reader's message, not be decoded as packets.
  return LIKE_A_DUMP.test(text) && asRaw <= 0.5 && cleanness(dgt, head) < 1 ? 'hex' : 'raw';
}

/** The device's bytes in a capture. Raw ones flow through as they come; a dump is read whole. */
export async function* readCapture(
  dgt: Dgt,
  source: AsyncIterable<Uint8Array>,
  name: string,
  given: string | undefined,
): AsyncGenerator<Uint8Array> {
  let kind = given;
  const held: Uint8Array[] = [];
  let length = 0;
  const head = (): Buffer => Buffer.concat(held, Math.min(length, HEAD_LENGTH));
  for await (const chunk of source) {
    held.push(chunk);
    length += chunk.length;
    kind ??= detect(dgt, head(), length >= HEAD_LENGTH);
    if (kind === 'raw') yield* held.splice(0);
    else if (length > MAX_HELD_BYTES) {
      throw new Error(`${name}: a hex dump may be at most ${MAX_HELD_BYTES} bytes long`);
    }
  }
  kind ??= detect(dgt, head(), true);
  if (kind === 'raw') yield* held;
  else yield inFile(name, () => parseHexDump(Buffer.concat(held)));
}
