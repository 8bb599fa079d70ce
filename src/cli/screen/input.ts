// A terminal's stream, from a file in any encoding.
import { readOutput } from '../../documents/output/index.js';
import { type Encoding, encodeText } from '../../protocols/tokenizer/index.js';
import type { TextEncoding } from '../../text/index.js';
import type { Invocation, Option } from '../command.js';

/** Bytes written at once, which bounds the events that are held. */
const CHUNK_LENGTH = 1 << 16;

/** Bytes in which a recorder's header or its first frames show. */
const WRAPPING_LENGTH = 2 << 20;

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

/** The first output of the input, and the reader, which knows what that was wrapped in. */
export function startOf({ values }: Invocation, { head }: Peeked): ReturnType<typeof readOutput> {
  const encoding = values.encoding as TextEncoding | undefined;
  return readOutput(head.subarray(0, WRAPPING_LENGTH), { encoding });
}

/** The encoding to make a tokenizer or a terminal with. Any other reaches it as strings. */
export function sinkEncoding(chosen: TextEncoding | undefined): Encoding {
  return chosen === 'utf-8' || chosen === 'latin1' ? chosen : 'cp437';
}

/** Decoded text for that sink. CP437 goes back to bytes, so that a problem's offset is the file's. */
export function forSink(text: string, encoding: TextEncoding | undefined): Uint8Array | string {
  return encoding === 'cp437' ? encodeText(text, encoding) : text;
}
