/**
 * The `Uint8Array` that vtwire returns, which `WebSocket.send`, `Blob` and `Response` accept. It is
 * `Uint8Array<ArrayBuffer>`, spelled so that TypeScript before 5.7 can read it.
 */
export type Bytes = ReturnType<typeof Uint8Array.of>;

/** One byte for each character, for text that is known to be ASCII or Latin-1. */
export function latin1Bytes(text: string): Bytes {
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

export function concatBytes(parts: readonly ArrayLike<number>[]): Bytes {
  const bytes = new Uint8Array(parts.reduce((total, part) => total + part.length, 0));
  let at = 0;
  for (const part of parts) {
    bytes.set(part, at);
    at += part.length;
  }
  return bytes;
}
