import type { Margins } from '../../../core/index.js';
import type { XtermJsDisposable, XtermJsTerminal } from './terminal.js';

type ScreenName = 'normal' | 'alternate';

const screenOf = ({ buffer }: XtermJsTerminal): ScreenName => buffer?.active.type ?? 'normal';

/** Follows the scrolling regions of xterm.js, which has one for each screen and shows neither. */
export class MarginTracker {
  /** A screen that is absent has no margins. */
  readonly #regions = new Map<ScreenName, Pick<Margins, 'top' | 'bottom'>>();

  /** Watches what changes them. Every sequence goes on to xterm.js. */
  follow(terminal: XtermJsTerminal): XtermJsDisposable[] {
    const { parser, buffer } = terminal;
    const regions = this.#regions;
    let shown = screenOf(terminal);
    const onScreenChange = (): void => {
      // A change to the same screen is `terminal.reset()`.
      if (screenOf(terminal) === shown) regions.clear();
      else regions.delete('alternate');
      shown = screenOf(terminal);
    };
    return [
      parser.registerCsiHandler({ final: 'r' }, (params) => {
        const [first = 0, last = 0] = params.map(Number);
        const top = first || 1;
        const bottom = Math.min(last || terminal.rows, terminal.rows);
        if (top < bottom) regions.set(screenOf(terminal), { top, bottom });
        return false;
      }),
      parser.registerCsiHandler({ intermediates: '!', final: 'p' }, () => {
        regions.delete(screenOf(terminal));
        return false;
      }),
      parser.registerEscHandler({ final: 'c' }, () => {
        regions.clear();
        return false;
      }),
      terminal.onResize(() => {
        regions.clear();
      }),
      ...(buffer ? [buffer.onBufferChange(onScreenChange)] : []),
    ];
  }

  /** Those of the screen on show. */
  of(terminal: XtermJsTerminal): Margins {
    const { cols, rows } = terminal;
    return { top: 1, bottom: rows, left: 1, right: cols, ...this.#regions.get(screenOf(terminal)) };
  }
}
