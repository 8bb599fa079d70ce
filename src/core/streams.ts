import { invalid } from './error.js';
import type { Decoder, WireEvent } from './events/wire-event.js';

function checkDecoder(decoder: Partial<Decoder<WireEvent>> | undefined): void {
  if (typeof decoder?.write === 'function' && typeof decoder.end === 'function') return;
  throw invalid('decoder', decoder, 'an object with write and end, such as new Tokenizer()');
}

/** A lone chunk is iterable too, but over numbers. */
function checkSource(source: unknown): void {
  const isIterable = [Symbol.asyncIterator, Symbol.iterator].some((key) => key in Object(source));
  if (isIterable && !ArrayBuffer.isView(source)) return;
  throw invalid('source', source, 'a stream or an array of chunks');
}

/**
 * Wraps a decoder as a Web stream from bytes to events.
 *
 * @example
 * const tokens = response.body.pipeThrough(toTransformStream(new Tokenizer()));
 */
export function toTransformStream<E extends WireEvent>(
  decoder: Decoder<E>,
): TransformStream<Uint8Array, E> {
  checkDecoder(decoder);
  return new TransformStream({
    transform(chunk, controller) {
      for (const event of decoder.write(chunk)) controller.enqueue(event);
    },
    flush(controller) {
      for (const event of decoder.end()) controller.enqueue(event);
    },
  });
}

/**
 * Runs a decoder over a source of chunks, such as a Node stream, and yields each event.
 *
 * @example
 * for await (const token of toAsyncIterator(new Tokenizer(), process.stdin)) console.log(token);
 */
export async function* toAsyncIterator<E extends WireEvent>(
  decoder: Decoder<E>,
  source: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
): AsyncGenerator<E, void, undefined> {
  checkDecoder(decoder);
  checkSource(source);
  for await (const chunk of source) yield* decoder.write(chunk);
  yield* decoder.end();
}
