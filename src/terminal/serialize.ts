import { concatBytes } from '../support/bytes.js';
import { invalid } from '../support/check.js';
import type { Bytes } from '../events/index.js';
import { serializeVtx } from './dialects/vtx/serialize.js';
import { serializeXterm } from './dialects/xterm/serialize.js';
import type { Terminal } from './terminal.js';

/** Kept out of the dialects themselves, so that a program which never serializes bundles none. */
const SERIALIZERS: Readonly<Record<string, (emulation: never) => Uint8Array>> = {
  vtx: serializeVtx,
  xterm: serializeXterm,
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
  const { dialect, emulation } = terminal;
  const [extensionState, last] = emulation.extensions.serialize((text) => emulation.encode(text));
  const state =
    emulation.serialize?.(extensionState) ??
    (dialect.serialize ?? SERIALIZERS[dialect.name]!)(emulation as never);
  const early = emulation.serialize ? [] : extensionState;
  return concatBytes([state, early, last, emulation.parser.held()]);
}
