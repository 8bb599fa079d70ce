import type { Input } from '../../../events/index.js';
import { selectRendition } from './style.js';
import { Id, ParsedSequence, type Sequence } from '../../../tokenizer/sequence.js';
import { DEFAULT_CHARSETS } from '../../commands/vt/charsets.js';
import { printCharacter, printText, takeAscii } from '../../commands/vt/print.js';
import { Emulation, type Settings } from '../../emulation.js';
import { Screen } from '../../screen/screen.js';
import type { Colors, CursorLook, Dialect } from '../../types.js';
import { XTERM_COLORS } from './colors.js';
import { CONTROLS, SEQUENCES, VT52_SEQUENCES } from './commands.js';
import { sendKey, sendPaste } from './keys.js';
import { trackMouse } from './mouse.js';
import { replyCsi } from './reply.js';
import { resizeScreens } from './screens.js';
import { DEFAULT_MODES, type Xterm, type XtermModes } from './state.js';
import { continueAddress } from './vt52.js';

class XtermEmulation extends Emulation<XtermModes> implements Xterm {
  readonly modes = { ...DEFAULT_MODES };
  readonly baseColors = XTERM_COLORS;
  colors = this.defaultColors();
  changedColors: Xterm['changedColors'];
  savedModes: Xterm['savedModes'];
  savedCursors: Xterm['savedCursors'] = [];
  tabStops: Xterm['tabStops'];
  charsets = DEFAULT_CHARSETS;
  translates = false;
  protection: Xterm['protection'];
  lastPrinted = 0;
  cellFull = false;
  cursorShape: Xterm['cursorShape'] = 'block';
  readonly penStack: Xterm['penStack'] = [];
  checksumBits = 0;
  address: Xterm['address'];
  iconName = '';
  titleStack: Xterm['titleStack'] = [];
  linkLength = 0;
  uncountedLinkLength = 0;
  pointer: Xterm['pointer'];

  constructor(settings: Settings) {
    super(settings, new Screen(settings.cols, settings.rows, settings.scrollback));
    this.selectCommands();
  }

  takeAscii(bytes: Uint8Array, start: number, end: number): number {
    return this.address === undefined ? takeAscii(this, bytes, start, end) : start;
  }

  ascii(bytes: Uint8Array, start: number, end: number): void {
    for (let i = start; i < end;) {
      if (this.address) continueAddress(this, this.address, bytes[i++]!);
      else printCharacter(this, bytes[i++]!);
      i = this.takeAscii(bytes, i, end);
    }
  }

  text(codePoints: Int32Array, count: number): void {
    this.address = undefined;
    printText(this, codePoints, count);
  }

  /** SGR is most of all sequences. Calling it by name lets it be inlined, which gains 5 to 10%. */
  override csi(sequence: Sequence): void {
    if (sequence.id !== Id.Sgr || this.layers.length || this.modes.vt52) super.csi(sequence);
    else {
      selectRendition(this, sequence);
      this.justPrinted = false;
    }
  }

  override control(code: number): void {
    if (code < 0x80 || this.encoding !== 'latin1') {
      super.control(code);
      return;
    }
    // An 8-bit control is its escape sequence. In UTF-8, xterm gives it no meaning.
    const sequence = new ParsedSequence();
    sequence.id = code - 0x40;
    this.esc(sequence);
  }

  selectCommands(): void {
    this.useCommands(this.modes.vt52 ? VT52_SEQUENCES : SEQUENCES, CONTROLS);
  }

  input(event: Input): void {
    if (event.type === 'pointer') trackMouse(this, event);
    else if (event.type === 'focus') {
      if (this.modes.focusEvents) replyCsi(this, event.focused ? 'I' : 'O');
    } else if (this.modes.keyboardLocked) return;
    else if (event.type === 'key') sendKey(this, event);
    else sendPaste(this, event.text);
  }

  resize(cols: number, rows: number): void {
    resizeScreens(this, cols, rows);
  }

  cursorLook(): CursorLook {
    const { cursorVisible, cursorBlink } = this.modes;
    return { visible: cursorVisible, shape: this.cursorShape, thick: false, blink: cursorBlink };
  }

  override paletteColor(index: number): string {
    return this.changedColors?.get(index) ?? super.paletteColor(index);
  }

  defaultColors(): Colors {
    const {
      foreground = '#e5e5e5',
      background = '#000000',
      cursor = foreground,
    } = this.settings.theme;
    return { foreground, background, cursor };
  }
}

/** xterm at VT420 level: a fixed screen with scrollback, Unicode 17, and xterm's keys and mouse. */
export const xterm: Dialect<XtermModes> = {
  name: 'xterm',
  defaultModes: DEFAULT_MODES,
  start: (settings) => new XtermEmulation(settings),
};
