import {
  type Bytes,
  checkEvent,
  invalid,
  type Problem,
  type Token,
  type VtxCommand,
} from '../../core/index.js';
import { encodeTokens, type TokenizerOptions } from '../tokenizer/index.js';
import { commandToToken } from './write.js';

/**
 * For a host: turns VTX commands and tokens into bytes. Problems are skipped, so a decoder's output
 * can be passed as it is.
 *
 * @example
 * socket.write(encodeVtx([
 *   { type: 'vtx', op: 'row-size', scale: 2, widthScale: 1 },
 *   { type: 'text', text: 'Welcome' },
 * ]));
 *
 * @throws `invalid-argument` for a value out of range, or a token that would not read back as itself.
 */
export function encodeVtx(
  events: Iterable<VtxCommand | Token | Problem>,
  options?: TokenizerOptions,
): Bytes {
  if (!(Symbol.iterator in Object(events))) throw invalid('events', events, 'iterable');
  const tokens = Array.from(events, (event) => {
    checkEvent(event);
    return event.type === 'vtx' ? commandToToken(event) : event;
  });
  return encodeTokens(tokens, options);
}
