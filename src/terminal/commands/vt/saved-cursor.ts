import { newPen, withLink } from '../../../style/index.js';
import { DEFAULT_CHARSETS, setCharsets } from './charsets.js';
import type { Vt } from './context.js';
import { moveWithinBounds } from './cursor.js';

export function savedSlot({ screen }: Vt): number {
  return screen.grid === screen.main ? 0 : 1;
}

/** DECSC, `ESC 7`: saves the position, pending wrap, pen, charsets and origin mode. */
export function saveCursor(vt: Vt): void {
  const { x, y, pendingWrap, pen } = vt.screen;
  vt.state.savedCursors[savedSlot(vt)] = {
    x,
    y,
    pendingWrap,
    pen: withLink(pen, undefined),
    origin: vt.modes.origin,
    charsets: vt.state.charsets.single ? { ...vt.state.charsets, single: 0 } : vt.state.charsets,
  };
}

/** DECRC and SCORC, `ESC 8` or `CSI u`: restores what was saved on this screen, or the defaults. */
export function restoreCursor(vt: Vt): void {
  const { screen } = vt;
  const saved = vt.state.savedCursors[savedSlot(vt)];
  vt.modes.origin = saved?.origin ?? false;
  setCharsets(vt, { ...(saved?.charsets ?? DEFAULT_CHARSETS), single: vt.state.charsets.single });
  // A link lasts until the host ends it.
  screen.setPen(withLink(saved?.pen ?? newPen(), screen.pen.extras?.link));
  moveWithinBounds(vt, saved?.x ?? 0, saved?.y ?? 0);
  screen.pendingWrap = saved?.pendingWrap ?? false;
}
