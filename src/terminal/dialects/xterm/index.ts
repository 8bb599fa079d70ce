import type { Input, Send } from '../../../core/index.js';
import {
  Byte,
  encodeReply,
  ParsedSequence,
  Parser,
  type Sequence,
} from '../../../protocols/tokenizer/index.js';
import { standardColor, XTERM_COLORS } from '../../../style/index.js';
import { Widths } from '../../../text/index.js';
import { eraseCharacters, eraseInLine } from '../../commands/vt/erase.js';
import { printCharacter } from '../../commands/vt/print.js';
import { lineFeed } from '../../commands/vt/scroll.js';
import type { Dialect } from '../../dialect.js';
import { Emulation } from '../../emulation.js';
import { runCommon } from '../../feed/shortcut.js';
import { type ShortcutHandler, WindowParser } from '../../feed/window-parser.js';
import { Archive } from '../../screen/archive/archive.js';
import { Screen } from '../../screen/screen.js';
import type { Appearance, Settings } from '../../settings.js';
import type { Colors, CursorLook } from '../../types.js';
import { readColors } from './colors.js';
import { CONTROLS, SEQUENCES, VT52_SEQUENCES } from './commands.js';
import { sendKey, sendPaste, sendText } from './keys.js';
import { watchForPrompt } from './line-editor.js';
import { Mouse } from './mouse.js';
import { replyCsi } from './reply.js';
import { resizeScreens } from './screens.js';
import { DEFAULT_MODES, LastingState, type Xterm, type XtermModes, XtermState } from './state.js';
import { cursorShape, resetCursorStyle } from './style.js';
import { continueAddress } from './vt52.js';

const FIRST_8_BIT_CONTROL = 0x80;

export class XtermEmulation extends Emulation<XtermModes> implements Xterm, ShortcutHandler {
  readonly name = 'xterm';
  readonly modes = { ...DEFAULT_MODES };
  state = new XtermState();
  readonly lasting = new LastingState();
  readonly #mouse = new Mouse();

  constructor(settings: Settings) {
    super(settings, new Screen(settings.cols, settings.rows, settings.scrollback));
    this.screen.widths = Widths.of(settings.widths);
    this.screen.main.archive = new Archive(settings.cols, this.screen.styles);
    resetCursorStyle(this);
    this.selectCommands();
  }

  get colors(): Colors {
    return readColors(this);
  }

  protected override newParser(): Parser {
    return new WindowParser(this, { encoding: this.settings.encoding });
  }

  takeCommon(start: number, isUtf8: boolean): number {
    return runCommon(this, start, isUtf8);
  }

  ascii(bytes: Uint8Array, start: number, end: number): void {
    for (let i = start; i < end; i++) {
      if (this.state.address) continueAddress(this, this.state.address, bytes[i]!);
      else this.#print(bytes[i]!);
    }
  }

  text(codePoints: Int32Array, count: number): void {
    this.state.address = undefined;
    for (let i = 0; i < count; i++) this.#print(codePoints[i]!);
  }

  #print(code: number): void {
    printCharacter(this, code);
    this.extensions.notices?.deliverMoves();
  }

  lineFeed(): void {
    lineFeed(this);
  }

  eraseInLine(sequence: Sequence): void {
    eraseInLine(this, sequence);
  }

  eraseCharacters(sequence: Sequence): void {
    eraseCharacters(this, sequence);
  }

  override csi(sequence: Sequence): void {
    watchForPrompt(this, sequence);
    super.csi(sequence);
  }

  /** After S8C1T, with 8-bit controls. */
  override replyOf(text: string): Send {
    return { type: 'send', bytes: encodeReply(text, this.encoding, this.modes.eightBitControls) };
  }

  protected heightFor(rows: number): number {
    return rows;
  }

  override control(code: number): void {
    if (code < FIRST_8_BIT_CONTROL || this.encoding !== 'latin1') {
      super.control(code);
      return;
    }
    // An 8-bit control is its escape sequence. In UTF-8, xterm gives it no meaning.
    const sequence = new ParsedSequence();
    sequence.id = code - Byte.EightBitOffset;
    this.esc(sequence);
  }

  selectCommands(): void {
    this.useCommands(this.modes.vt52 ? VT52_SEQUENCES : SEQUENCES, CONTROLS);
  }

  input(event: Input): void {
    if (event.type === 'pointer') this.#mouse.track(this, event);
    else if (event.type === 'focus') {
      if (this.modes.focusEvents) replyCsi(this, event.focused ? 'I' : 'O');
    } else if (this.modes.keyboardLocked) return;
    else if (event.type === 'key') sendKey(this, event);
    else if (event.type === 'text') sendText(this, event.text);
    else sendPaste(this, event.text);
  }

  resize(cols: number, rows: number, byHost: boolean): void {
    resizeScreens(this, cols, rows, byHost);
  }

  override followAppearance(previous: Appearance): void {
    const { screen, modes, state, settings } = this;
    screen.widths = Widths.of(settings.widths);
    screen.main.setScrollbackLimit(settings.scrollback);
    // The default cursor's blinking shows unless the host has chosen otherwise.
    if (!state.cursorShape && modes.cursorBlink === previous.cursor.blink)
      modes.cursorBlink = settings.cursor.blink;
  }

  cursorLook(): CursorLook {
    const { cursorVisible, cursorBlink } = this.modes;
    return { visible: cursorVisible, shape: cursorShape(this), thick: false, blink: cursorBlink };
  }

  get paletteSource(): unknown {
    return this.state.colors.palette;
  }

  paletteColor(index: number): string {
    const chosen = this.state.colors.palette[index] ?? this.settings.theme.palette?.[index];
    return chosen ?? standardColor(index, XTERM_COLORS);
  }
}

/** xterm at VT420 level: a fixed screen with scrollback, Unicode 17, and xterm's keys and mouse. */
export const xterm: Dialect<XtermModes> = {
  name: 'xterm',
  defaultModes: DEFAULT_MODES,
  start: (settings) => new XtermEmulation(settings),
};
