import type { Extension, ExtensionHooks, TerminalHost } from '../../core/index.js';
import { Session } from './session.js';

/**
 * Gives a terminal kitty's graphics protocol, `APC G`: loading, queries, placing, deleting and
 * Unicode placeholders. Files, shared memory, animation and relative placements are answered with an
 * error. The terminal's `cellWidth` and `cellHeight` decide how many cells an image covers. One
 * instance can serve any number of terminals.
 *
 * @example
 * const terminal = new Terminal({ dialect: xterm, extensions: [new KittyImages()] });
 * terminal.write('\x1b_Ga=T,f=24,s=1,v=1,c=4,r=2;/wAA\x1b\\');
 * terminal.placements(1); // [{ image, box: { x: 0, y: 0, width: 4, height: 2 }, clip, plane }]
 */
export class KittyImages implements Extension {
  /** Called by the terminal. */
  attach(host: TerminalHost): ExtensionHooks {
    const session = new Session(host);
    return {
      sequences: {
        APC: (token, next) =>
          (token.type === 'apc' ? session.handle(token.data) : undefined) ?? next(),
      },
      reset(kind) {
        if (kind === 'full') session.reset();
        return [];
      },
      serialize: (options) => session.serialize(options?.screen !== false, options?.scrollback),
      serializeHiddenScreen: ({ scrollback }) => session.serializeHiddenScreen(scrollback),
    };
  }
}
