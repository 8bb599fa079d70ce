import { type Bytes, concatBytes, invalid } from '../../core/index.js';
import type { Terminal } from '../terminal.js';
import { serializeAnsiSys } from './ansi-sys.js';
import {
  checkSerializeOptions,
  type ExtensionState,
  type Extent,
  type SerializeOptions,
} from './options.js';
import { serializeVtx } from './vtx.js';
import { serializeRows } from './xterm-rows.js';
import { serializeXterm } from './xterm.js';

type Serializer = (emulation: never, extensions: ExtensionState, extent: Extent) => Uint8Array;

/** By dialect. They stand apart from it, so that a terminal that is never serialized bundles none. */
const SERIALIZERS: Readonly<Record<string, Serializer>> = {
  xterm: serializeXterm,
  vtx: serializeVtx,
  'ansi-sys': serializeAnsiSys,
};

/**
 * Plain escape sequences that bring a fresh terminal, with the same options and the present size,
 * to this one's state. xterm.js and xterm take them too. They are bytes because the state may
 * include half of a character.
 *
 * @example
 * const copy = new Terminal({ dialect: xterm, cols: terminal.cols, rows: terminal.rows });
 * copy.write(serialize(terminal));
 */
export function serialize(terminal: Terminal, options?: SerializeOptions): Bytes {
  if (!(Object(terminal) as Partial<Terminal>).emulation)
    throw invalid('terminal', terminal, 'a Terminal');
  const { emulation } = terminal;
  // `terminals.map(serialize)` passes an index here, and could before there were options.
  const extent = checkSerializeOptions(typeof options === 'number' ? undefined : options);
  const { extensions, screen, parser } = emulation;
  const keepsShown = extent.alternateScreen || screen.grid === screen.main;
  if (extent.range && emulation.name === 'xterm')
    return serializeRows(screen, keepsShown ? screen.grid : screen.main, extent.range);
  const { modes, scrollback } = extent;
  const [shown, last] = extensions.serialize(modes, keepsShown, scrollback);
  const hidden = (): Uint8Array => extensions.serializeHiddenScreen(modes, scrollback);
  const state = SERIALIZERS[emulation.name]!(emulation as never, { hidden, shown }, extent);
  return concatBytes([state, last, parser.held()]);
}
