/**
 * The `Uint8Array` that vtwire returns, which `WebSocket.send`, `Blob` and `Response` accept. It is
 * `Uint8Array<ArrayBuffer>`, spelled so that TypeScript before 5.7 can read it.
 */
export type Bytes = ReturnType<typeof Uint8Array.of>;
