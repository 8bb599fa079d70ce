import {
  type Extension,
  type ExtensionHooks,
  type ExtensionHost,
  invalid,
  type SequenceHandler,
} from '../../core/index.js';
import type { ShellCommand } from './command.js';
import { BRACKETED_PASTE, Session } from './session.js';

export type { ShellCommand };

/**
 * Follows the marks that a shell puts around each command, `OSC 133 ; letter ; option ... ST`, to
 * give the commands as ranges of the main screen. An instance serves one terminal.
 *
 * - `A` starts a prompt; with `k=s`, a continuation prompt. `B` starts the input.
 * - `C` starts the output, and may give the command as `cmdline_url`. `D ; status` ends the command.
 *
 * VS Code's `OSC 633` has the same four letters, and gives the command with `E`.
 *
 * When the width changes between `A` and `C`, the prompt is blanked for the shell to repaint, as far
 * as it is sure to be the prompt. `A;redraw=last` limits that to the cursor's line, which is all that
 * bash repaints, and `A;redraw=0` forbids it.
 *
 * @example
 * const marks = new PromptMarks();
 * const terminal = new Terminal({ dialect: xterm, extensions: [marks] });
 * const output = marks.commands.findLast(({ state }) => state === 'finished')?.output;
 * if (output) console.log(terminal.text(output));
 */
export class PromptMarks implements Extension {
  #session: Session | undefined;

  /** The newest 4,096 commands that are still on the screen or in the scrollback, oldest first. */
  get commands(): ShellCommand[] {
    return this.#session?.history.list() ?? [];
  }

  /** Called by the terminal that is given this extension. */
  attach(host: ExtensionHost): ExtensionHooks {
    if (this.#session)
      throw invalid('a PromptMarks', 'shared', 'in one terminal', 'invalid-option');
    const session = (this.#session = new Session(host));
    const mark: SequenceHandler = (token, next) =>
      (token.type === 'osc' ? session.mark(token.data) : undefined) ?? next();
    return {
      sequences: {
        'OSC 133': mark,
        'OSC 633': mark,
        'CSI J': (token, next) =>
          token.type === 'csi' ? [...session.erase(token.params[0] ?? 0), ...next()] : next(),
        'CSI ? l': (token, next) => {
          if (token.type === 'csi') session.resetModes(token.params);
          return next();
        },
      },
      watchedModes: [BRACKETED_PASTE],
      beforeResize: (cols) => session.beforeResize(cols),
      resize() {
        session.afterResize();
        return [];
      },
      reset(kind) {
        if (kind === 'full') session.clear();
        return [];
      },
      // The marks are on the main screen, whether that is on show or hidden.
      serialize: (options) =>
        host.modes.alternateScreen || options?.screen === false ? '' : session.serialize(),
      serializeHiddenScreen: () => (host.modes.alternateScreen ? session.serialize() : ''),
    };
  }
}
