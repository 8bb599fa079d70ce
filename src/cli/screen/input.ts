// A terminal's stream, from a file in any encoding.
import type { Decoder, WireEvent } from '../../core/index.js';
import type { Encoding } from '../../protocols/tokenizer/index.js';
import { decodeText, detectEncoding, type TextEncoding } from '../../text/index.js';
import type { Option } from '../command.js';

/** Bytes that may wait for their encoding to become clear. */
const MAX_UNDECIDED = 1 << 16;
/** A byte-order mark, or two characters of UTF-16. */
const MIN_SAMPLE = 4;
/** Bytes written at once, which bounds the events that are held. */
const CHUNK_LENGTH = 1 << 16;

export type Chunks = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

export const ENCODING_OPTION: Option = {
  value: 'NAME',
  choices: ['utf-8', 'cp437', 'windows-1252', 'latin1', 'utf-16le', 'utf-16be'],
  help: 'utf-8, cp437, windows-1252, latin1, utf-16le or utf-16be; the default is found from the bytes',
};

export interface Peeked {
  /** The start of the input. */
  head: Buffer;
  /** The head is all of it. */
  isWhole: boolean;
  /** The input from its start, head included. */
  chunks: AsyncGenerator<Uint8Array>;
}

/** Reads on until more than `length` bytes have come, and puts them back. */
export async function peek(source: AsyncGenerator<Uint8Array>, length: number): Promise<Peeked> {
  const held: Uint8Array[] = [];
  let size = 0;
  while (size <= length) {
    const next = await source.next();
    if (next.done) break;
    held.push(next.value);
    size += next.value.length;
  }
  const head = Buffer.concat(held.splice(0));
  async function* chunks(): AsyncGenerator<Uint8Array> {
    for (let at = 0; at < head.length; at += CHUNK_LENGTH)
      yield head.subarray(at, at + CHUNK_LENGTH);
    yield* source;
  }
  return { head, isWhole: size <= length, chunks: chunks() };
}

/** All of an input, for a reader that cannot take it in parts. */
export async function holdAll(
  chunks: AsyncGenerator<Uint8Array>,
  maxBytes: number,
  what: string,
): Promise<Buffer> {
  const { head, isWhole } = await peek(chunks, maxBytes);
  if (!isWhole) throw new Error(`${what} may have at most ${maxBytes} bytes`);
  return head;
}

const isAscii = (byte: number): boolean => byte < 0x80;

/** The encoding that these bytes show, if they show any. A stream cannot turn into UTF-16. */
function settledEncoding(bytes: Uint8Array, isStart: boolean): TextEncoding | undefined {
  const found = detectEncoding(bytes);
  return (found.startsWith('utf-16') ? isStart : !bytes.every(isAscii)) ? found : undefined;
}

/**
 * Gives bytes for CP437, and strings for Unicode. ASCII is the same in UTF-8 and CP437, so it passes
 * at once, and the choice is made where the stream first goes beyond it.
 */
async function* recode(
  chunks: Chunks,
  encoding?: TextEncoding,
): AsyncGenerator<Uint8Array | string> {
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  let held: Uint8Array = new Uint8Array();
  let passed = 0;
  const release = (): Uint8Array | string => {
    const bytes = held;
    held = new Uint8Array();
    encoding ??= settledEncoding(bytes, passed === 0);
    passed += bytes.length;
    if (encoding === 'windows-1252') return decodeText(bytes, encoding);
    if (!encoding?.startsWith('utf')) return bytes;
    return (decoder ??= new TextDecoder(encoding)).decode(bytes, { stream: true });
  };
  for await (const chunk of chunks) {
    held = held.length ? Buffer.concat([held, chunk]) : chunk;
    const endsCleanly = isAscii(held.at(-1) ?? 0) && passed + held.length >= MIN_SAMPLE;
    if (encoding || endsCleanly || held.length >= MAX_UNDECIDED) yield release();
  }
  yield release();
  if (decoder) yield decoder.decode();
}

/** A tokenizer or a terminal. */
type Sink<E extends WireEvent> = Decoder<E> & { write(chunk: Uint8Array | string): E[] };

/** The encoding to make a sink with. Any other reaches it as strings, which it takes as they are. */
export function sinkEncoding(chosen: TextEncoding | undefined): Encoding {
  return chosen === 'utf-8' || chosen === 'latin1' ? chosen : 'cp437';
}

/** Writes the whole input to a sink, and yields the events of each part. */
export async function* feed<E extends WireEvent>(
  sink: Sink<E>,
  chunks: Chunks,
  chosen: TextEncoding | undefined,
): AsyncGenerator<E[]> {
  for await (const chunk of chosen === sinkEncoding(chosen) ? chunks : recode(chunks, chosen)) {
    for (let at = 0; at < chunk.length; at += CHUNK_LENGTH) {
      yield sink.write(chunk.slice(at, at + CHUNK_LENGTH));
    }
  }
  yield sink.end();
}
