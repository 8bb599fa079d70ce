import { concatBytes } from '../../core/index.js';
import { Flag, type FlagSpellings, type Pen, spellPen } from '../../style/index.js';
import { byteOf } from '../../text/index.js';
import { ANSI_SYS_COMMANDS } from '../dialects/ansi-sys/commands.js';
import { MODE_NAMES } from '../dialects/ansi-sys/page.js';
import type { AnsiSys } from '../dialects/ansi-sys/state.js';
import type { ExtensionState } from './options.js';
import { serializePage, spellCursor } from './page.js';

const FLAG_SPELLINGS: FlagSpellings = [
  [Flag.Bold, 1],
  [Flag.Blink, 5],
  [Flag.Inverse, 7],
  [Flag.Hidden, 8],
];

const sgr = (pen: Pen): string => `\x1b[${spellPen(pen, FLAG_SPELLINGS)}m`;

/** A single-byte encoding has the glyphs of controls only as those controls. */
function asControl(glyph: string): string {
  const control = String.fromCharCode(byteOf(glyph));
  const prints = control < '\x80' && control !== '\x1b' && !(control in ANSI_SYS_COMMANDS);
  return prints ? control : glyph;
}

/** The modes come after the cells, which the default modes store just as they are spelled. */
export function serializeAnsiSys(page: AnsiSys, { shown }: ExtensionState): Uint8Array {
  const modes = Object.entries(MODE_NAMES).map(
    ([number, name]) => `\x1b[?${number}${page.modes[name!] ? 'h' : 'l'}`,
  );
  const cells = serializePage(page, { pen: sgr, look: () => '' });
  const rest =
    spellCursor(page) + modes.join('') + sgr(page.screen.pen) + (page.ended ? '\x1a' : '');
  const text = page.encoding === 'utf-8' ? cells : cells.replace(/[^\0-\x7f]/g, asControl);
  return concatBytes([page.encode(text), shown, page.encode(rest)]);
}
