import type { Extension, ExtensionHooks, TerminalHost } from '../../core/index.js';
import { RegisSession } from '../../protocols/regis/index.js';
import { Painter } from './painter.js';

const REGIS_ATTRIBUTE = 3;

/**
 * Draws ReGIS in a terminal's cells as it arrives, as a VT340 does, and lists 3 in DA1. The screen
 * of 800 by 480 is stretched over the text area. The picture is read as any image is, through
 * `terminal.images`. With a `Locator`, `R(P(I))` asks the user for a point on it. One instance can
 * serve any number of terminals.
 *
 * @example
 * const terminal = new Terminal({ dialect: xterm, extensions: [new RegisGraphics()] });
 * terminal.write('\x1bP1pW(I2)P[400,240]C[+100]\x1b\\');
 * const svg = toSvg(terminal);
 */
export class RegisGraphics implements Extension {
  /** Called by the terminal. */
  attach(host: TerminalHost): ExtensionHooks {
    const session = host.shared(RegisSession);
    session.drawOn(new Painter(host, session.budget));
    const { watchers, sequences } = session.takeHooks();
    return {
      watchers,
      sequences: {
        ...sequences,
        // A locator further on must see the string end. What the dialect hands back has been drawn.
        'DCS p': (token, next) => [
          ...(token.type === 'dcs' ? session.end(token) : []),
          ...next().filter(({ type }) => type !== 'dcs'),
        ],
      },
      deviceAttributes: [REGIS_ATTRIBUTE],
      reset: (kind) => {
        if (kind === 'full') session.reset();
        return [];
      },
      // A locator spells the state itself, since its request must follow that.
      serialize: (options) =>
        session.hasLocator && options?.modes !== false
          ? ''
          : session.serialize(host.inWatchedString),
    };
  }
}
