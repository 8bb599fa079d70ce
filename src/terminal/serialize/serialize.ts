import { type Bytes, concatBytes, invalid } from '../../core/index.js';
import type { Terminal } from '../terminal.js';
import { serializeAnsiSys } from './ansi-sys.js';
import { serializeVtx } from './vtx.js';
import { serializeXterm } from './xterm.js';

/** `extensionState` goes after the contents of the screens, and before the cursor and the pen. */
type Serializer = (emulation: never, extensionState: Uint8Array) => Uint8Array;

/** By dialect. They stand apart from it, so that a terminal that is never serialized bundles none. */
const SERIALIZERS: Readonly<Record<string, Serializer>> = {
  xterm: serializeXterm,
  vtx: serializeVtx,
  'ansi-sys': serializeAnsiSys,
};

/**
 * Plain escape sequences that bring a fresh terminal, with the same options and the present size,
 * to this one's state. They are bytes because the state may include half of a character.
 *
 * @example
 * const copy = new Terminal({ dialect: xterm, cols: terminal.cols, rows: terminal.rows });
 * copy.write(serialize(terminal));
 */
export function serialize(terminal: Terminal): Bytes {
  if (!(Object(terminal) as Partial<Terminal>).emulation)
    throw invalid('terminal', terminal, 'a Terminal');
  const { emulation } = terminal;
  const [extensionState, last] = emulation.extensions.serialize(
    (text) => emulation.encode(text),
    true,
  );
  const state = SERIALIZERS[emulation.name]!(emulation as never, extensionState);
  return concatBytes([state, last, emulation.parser.held()]);
}
