import { invalid } from '../../../core/index.js';
import type { Sequence } from '../../../protocols/tokenizer/index.js';
import { designateCharset } from '../../commands/vt/charsets.js';
import type { Dialect } from '../../dialect.js';
import type { CommandTable } from '../../emulation.js';
import { changeDynamicColors, changePalette } from '../xterm/colors.js';
import { CONTROLS, SEQUENCES } from '../xterm/commands.js';
import { XtermEmulation } from '../xterm/index.js';
import { DEFAULT_MODES, type Xterm, type XtermModes } from '../xterm/state.js';
import type { XtermJs } from './modes.js';
import * as editing from './editing.js';
import * as modes from './modes.js';
import * as reports from './reports.js';
import * as scrolling from './scrolling.js';

/** The keys of xterm's sequences that xterm.js lacks. `serialize` needs `CSI = w` and `DCS $ t`, so those stay. */
const LACKING =
  /^(ESC ([69NOVWZlm]|SP .|# [3-6]|% .)|CSI ([\^]|= c|> [Tmnqt]|\? [mrs]|" p|# .|\$ [^p]|\* .)|DCS \+ q|OSC (5|1[3-9]|22))$/;

/** National sets need no mode here. */
function designateAnyCharset(xterm: Xterm, sequence: Sequence): void {
  xterm.modes.nationalCharsets = true;
  designateCharset(xterm, sequence);
  xterm.modes.nationalCharsets = false;
}

function listCommands(): CommandTable<XtermJs> {
  const shared = Object.entries({ ...CONTROLS, ...SEQUENCES }).filter(
    ([key]) => !LACKING.test(key),
  );
  return {
    ...Object.fromEntries(shared),
    '\n': editing.lineFeed,
    '\v': editing.lineFeed,
    '\f': editing.lineFeed,
    'ESC 8': modes.restoreCursor,
    'ESC M': scrolling.reverseIndex,
    'ESC ( any': designateAnyCharset,
    'ESC ) any': designateAnyCharset,
    'ESC * any': designateAnyCharset,
    'ESC + any': designateAnyCharset,
    'CSI J': editing.eraseInDisplay,
    'CSI K': editing.eraseInLine,
    'CSI L': scrolling.editLines,
    'CSI M': scrolling.editLines,
    'CSI T': scrolling.scrollDown,
    'CSI X': editing.eraseCharacters,
    'CSI Z': editing.tabBack,
    'CSI c': reports.reportPrimaryAttributes,
    'CSI h': modes.changeAnsiModes,
    'CSI l': modes.changeAnsiModes,
    'CSI n': reports.reportStatus,
    'CSI t': reports.operateOnWindow,
    'CSI u': modes.restoreCursor,
    'CSI > c': reports.reportSecondaryAttributes,
    'CSI ? J': editing.eraseInDisplay,
    'CSI ? K': editing.eraseInLine,
    'CSI ? h': modes.changePrivateModes,
    'CSI ? l': modes.changePrivateModes,
    'CSI ? n': reports.reportStatus,
    'CSI ? $ p': modes.reportMode,
    'CSI ! p': modes.softReset,
    'CSI $ p': modes.reportMode,
    'DCS $ q': reports.reportSetting,
    'OSC 4': reports.withoutAnswers(changePalette),
    'OSC 10': reports.withoutAnswers(changeDynamicColors),
    'OSC 11': reports.withoutAnswers(changeDynamicColors),
    'OSC 12': reports.withoutAnswers(changeDynamicColors),
  };
}

let commands: CommandTable<XtermJs> | undefined;

class XtermJsEmulation extends XtermEmulation implements XtermJs {
  readonly hasLooseSyntax = true;
  mainMargins: XtermJs['mainMargins'];

  override selectCommands(): void {
    this.useCommands((commands ??= listCommands()));
  }

  override lineFeed(): void {
    editing.lineFeed(this);
  }

  override eraseInLine(sequence: Sequence): void {
    editing.eraseInLine(this, sequence);
  }

  override eraseCharacters(sequence: Sequence): void {
    editing.eraseCharacters(this, sequence);
  }

  override resize(cols: number, rows: number, byHost: boolean): void {
    this.mainMargins = undefined;
    super.resize(cols, rows, byHost);
  }
}

/**
 * The {@link xterm} dialect with the ways of xterm.js 6, for a server that mirrors a browser. It lacks
 * the sequences that xterm.js lacks, and leaves questions about colours and pixels to the front end.
 *
 * @example
 * const mirror = new Terminal({ dialect: xtermJs, cols: 120, rows: 40 });
 */
export const xtermJs: Dialect<XtermModes> = {
  name: 'xterm-js',
  defaultModes: DEFAULT_MODES,
  limits: { cols: 10_000, rows: 10_000, scrollback: 0xffff_ffff },
  start(settings) {
    // xterm.js has no sequence that changes the encoding, which `serialize` would need.
    if (settings.encoding !== 'utf-8')
      throw invalid('encoding', settings.encoding, 'utf-8 in this dialect', 'invalid-option');
    return new XtermJsEmulation(settings);
  },
};
