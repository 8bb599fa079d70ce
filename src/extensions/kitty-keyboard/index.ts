import type {
  Extension,
  ExtensionHooks,
  ExtensionHost,
  Input,
  SequenceHandler,
} from '../../core/index.js';
import { withReturns } from '../../protocols/keys/index.js';
import { encodeKey, encodeText } from './encode.js';
import { Flag, FlagStack } from './flags.js';

/** The second parameter of `CSI = u`. */
const enum Change {
  Replace = 1,
  Add,
  Remove,
}

/** A handler that takes the first two parameters. As in the dialect, a colon voids the sequence. */
function withParams(act: (first?: number, second?: number) => void): SequenceHandler {
  return (token, next) => {
    if (token.type !== 'csi' || token.params.some(Array.isArray)) return next();
    const [first, second] = token.params as (number | null)[];
    act(first ?? undefined, second ?? undefined);
    return [];
  };
}

/** `undefined` leaves the input to the dialect. */
function encode(event: Input, flags: number): string | undefined {
  if (event.type === 'key') return encodeKey(event, flags);
  const embedsText = flags & Flag.AllKeys && flags & Flag.Text;
  return event.type === 'text' && embedsText ? encodeText(withReturns(event.text)) : undefined;
}

/**
 * kitty's keyboard protocol, with all five flags. Programs that ask for it can tell Shift+Enter
 * from Enter and Ctrl+I from Tab, and hear of releases. Until one asks, keys are the dialect's.
 *
 * - `CSI ? u` asks for the flags, and is answered with `CSI ? flags u`.
 * - `CSI > flags u` pushes flags, and `CSI < n u` pops n entries.
 * - `CSI = flags ; how u` replaces (1), adds to (2) or takes from (3) the top entry.
 *
 * Each screen has a stack of 8 entries, and RIS and DECSTR empty both.
 *
 * @example
 * const terminal = new Terminal({ dialect: xterm, extensions: [new KittyKeyboard()] });
 */
export class KittyKeyboard implements Extension {
  /** Called by each terminal that is given this extension. Each has its own flags. */
  attach(host: ExtensionHost): ExtensionHooks {
    const main = new FlagStack();
    const alternate = new FlagStack();
    const shown = (): FlagStack => (host.modes.alternateScreen ? alternate : main);
    const hidden = (): FlagStack => (host.modes.alternateScreen ? main : alternate);
    return {
      sequences: {
        'CSI ? u': () => [host.reply(`\x1b[?${shown().flags}u`)],
        'CSI > u': withParams((flags = 0) => {
          shown().push(flags);
        }),
        'CSI < u': withParams((count = 1) => {
          shown().pop(count);
        }),
        'CSI = u': withParams((flags = 0, how = Change.Replace) => {
          if (how === Change.Replace) shown().flags = flags;
          else if (how === Change.Add) shown().flags |= flags;
          else if (how === Change.Remove) shown().flags &= ~flags;
        }),
      },
      input(event, next) {
        const { flags } = shown();
        const data = flags && !host.modes.keyboardLocked ? encode(event, flags) : undefined;
        if (data === undefined) return next(event);
        return data ? [host.reply(data)] : [];
      },
      reset() {
        for (const stack of [main, alternate]) stack.clear();
        return [];
      },
      serialize: (options) =>
        options?.modes === false || options?.screen === false ? '' : shown().serialize(),
      serializeHiddenScreen: ({ modes }) => (modes ? hidden().serialize() : ''),
    };
  }
}
