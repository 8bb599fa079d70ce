import { serializePage } from '../../terminal/dialects/serialize-page.js';
import { Flag, type Pen } from '../../terminal/screen/pen.js';
import { spellPen, type FlagSpellings } from '../../terminal/spell.js';
import { MODE_NAMES } from './page.js';
import type { AnsiSys } from './state.js';

const FLAG_SPELLINGS: FlagSpellings = [
  [Flag.Bold, 1],
  [Flag.Blink, 5],
  [Flag.Inverse, 7],
  [Flag.Hidden, 8],
];

const sgr = (pen: Pen): string => `\x1b[${spellPen(pen, FLAG_SPELLINGS)}m`;

/** The modes come after the cells, which the default modes store just as they are spelled. */
export function serializeAnsiSys(page: AnsiSys): string {
  const modes = Object.entries(MODE_NAMES).map(
    ([number, name]) => `\x1b[?${number}${page.modes[name!] ? 'h' : 'l'}`,
  );
  const cells = serializePage(page, { pen: sgr, look: () => '' });
  return cells + modes.join('') + sgr(page.screen.pen) + (page.ended ? '\x1a' : '');
}
