// The readers of files take a `DataView`, and rely on it to throw when a field lies past the end.

/** In pixels. */
export interface Size {
  width: number;
  height: number;
}

/** Bytes as characters, such as a signature. */
export function tagAt(file: DataView, start: number, length: number): string {
  let tag = '';
  for (let i = 0; i < length; i++) tag += String.fromCharCode(file.getUint8(start + i));
  return tag;
}

/** What `read` makes of these bytes, or nothing if they end before a field that it needs. */
export function readFields<T>(
  bytes: Pick<Uint8Array, 'buffer' | 'byteOffset' | 'byteLength'>,
  read: (file: DataView) => T,
): T | undefined {
  try {
    return read(new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength));
  } catch (error) {
    // By its name, since a test sandbox has error classes of its own.
    if ((error as Error).name === 'RangeError') return undefined;
    throw error;
  }
}
