import fc from 'fast-check';

export const utf8 = (text) => new TextEncoder().encode(text);

/** One byte for each character, as in `'\x9b1m'`. */
export const latin1 = (text) => new Uint8Array(Buffer.from(text, 'latin1'));

export const ofType = (type, events) => events.filter((event) => event.type === type);

/** The bytes of all `send` events, one character each. */
export const sent = (events) =>
  Buffer.concat(ofType('send', events).map((event) => event.bytes)).toString('latin1');

export const problemCodes = (events) => ofType('problem', events).map((event) => event.code);

/** Chunk sizes for {@link split}. */
export const chunkSizes = fc.array(fc.integer({ min: 1, max: 12 }), { minLength: 1, maxLength: 8 });

/** Cuts bytes or a string into chunks, cycling through the sizes. */
export function split(data, sizes = [1]) {
  const chunks = [];
  for (let at = 0; at < data.length; at += chunks.at(-1).length) {
    chunks.push(data.slice(at, at + sizes[chunks.length % sizes.length]));
  }
  return chunks;
}

/** Every event of a whole stream. */
export const decodeAll = (decoder, chunks) => [
  ...chunks.flatMap((chunk) => decoder.write(chunk)),
  ...decoder.end(),
];

/** Joins adjacent text tokens, the one thing that chunking may change. */
export function joinText(events) {
  const joined = [];
  for (const event of events) {
    if (event.type === 'text' && joined.at(-1)?.type === 'text') {
      joined.push({ type: 'text', text: joined.pop().text + event.text });
    } else joined.push(event);
  }
  return joined;
}
