import type { Decoder, WireEvent } from './wire-event.js';

/**
 * Wraps a decoder as a Web stream from bytes to events.
 *
 * @example
 * const tokens = response.body.pipeThrough(toTransformStream(new Tokenizer()));
 */
export function toTransformStream<E extends WireEvent>(
  decoder: Decoder<E>,
): TransformStream<Uint8Array, E> {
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
  for await (const chunk of source) yield* decoder.write(chunk);
  yield* decoder.end();
}
