import { concatBytes } from '../support/bytes.js';
import { invalid } from '../support/check.js';
import type { Bytes } from '../events/index.js';
import type { Terminal } from './terminal.js';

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
  const [extensionState, last] = emulation.extensions.serialize((text) => emulation.encode(text));
  return concatBytes([emulation.serialize(extensionState), last, emulation.parser.held()]);
}
