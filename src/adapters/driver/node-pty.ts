// On Linux, Node takes a short read from a pty that has hung up for the end of its output, though
// the kernel still holds some kilobytes. So node-pty loses the last output of a program that prints
// and ends. The descriptor is still open when the stream ends, and the rest can be read from it.

/** What node-pty has on Unix, beyond its types. */
interface UnixPty {
  ptsName: string;
  fd: number;
  on(event: 'end', listener: () => void): void;
}

interface Files {
  readSync(fd: number, buffer: Uint8Array): number;
}

interface Globals {
  process?: { getBuiltinModule?: (name: 'node:fs') => Files };
}

const READ_SIZE = 4096;

function isUnixPty(pty: object): pty is UnixPty {
  const { ptsName, fd, on } = pty as Partial<UnixPty>;
  return typeof ptsName === 'string' && typeof fd === 'number' && typeof on === 'function';
}

/** Gives no bytes once none are left. */
function read(files: Files, fd: number): Uint8Array {
  const buffer = new Uint8Array(READ_SIZE);
  try {
    return buffer.subarray(0, files.readSync(fd, buffer));
  } catch {
    // A pty that has hung up says with EIO that it is empty.
    return new Uint8Array();
  }
}

/** Gives a listener the output that node-pty would drop, before the exit. Any other pty is left alone. */
export function onDroppedOutput(pty: object, listener: (bytes: Uint8Array) => void): void {
  // An import would keep this module out of browsers.
  const files = (globalThis as Globals).process?.getBuiltinModule?.('node:fs');
  if (!files || !isUnixPty(pty)) return;
  pty.on('end', () => {
    for (let bytes; (bytes = read(files, pty.fd)).length;) listener(bytes);
  });
}
