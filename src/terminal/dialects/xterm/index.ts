import type { Input } from '../../../core/index.js';
import { Byte, ParsedSequence } from '../../../protocols/tokenizer/index.js';
import { XTERM_COLORS } from '../../../style/index.js';
import { printCharacter } from '../../commands/vt/print.js';
import type { Dialect } from '../../dialect.js';
import { Emulation } from '../../emulation.js';
import { runCommon } from '../../feed/shortcut.js';
import { Screen } from '../../screen/screen.js';
import type { Appearance, Settings } from '../../settings.js';
import type { Colors, CursorLook } from '../../types.js';
import { readColors } from './colors.js';
import { CONTROLS, SEQUENCES, VT52_SEQUENCES } from './commands.js';
import { sendKey, sendPaste, sendText } from './keys.js';
import { Mouse } from './mouse.js';
import { replyCsi } from './reply.js';
import { resizeScreens } from './screens.js';
import {
  DEFAULT_MODES,
  type HostColors,
  LastingState,
  type Xterm,
  type XtermModes,
  XtermState,
} from './state.js';
import { cursorShape, resetCursorStyle } from './style.js';
import { continueAddress } from './vt52.js';

const FIRST_8_BIT_CONTROL = 0x80;

class XtermEmulation extends Emulation<XtermModes> implements Xterm {
  readonly name = 'xterm';
  readonly modes = { ...DEFAULT_MODES };
  state = new XtermState();
  readonly lasting = new LastingState();
  readonly baseColors = XTERM_COLORS;
  readonly #mouse = new Mouse();

  constructor(settings: Settings) {
    super(settings, new Screen(settings.cols, settings.rows, settings.scrollback));
    resetCursorStyle(this);
    this.selectCommands();
  }

  get colors(): Colors {
    return readColors(this);
  }

  takeCommon(start: number, isUtf8: boolean): number {
    return runCommon(this, start, isUtf8);
  }

  ascii(bytes: Uint8Array, start: number, end: number): void {
    for (let i = start; i < end; i++) {
      if (this.state.address) continueAddress(this, this.state.address, bytes[i]!);
      else printCharacter(this, bytes[i]!);
    }
  }

  text(codePoints: Int32Array, count: number): void {
    this.state.address = undefined;
    for (let i = 0; i < count; i++) printCharacter(this, codePoints[i]!);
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

  /** The default cursor's blinking shows unless the host has chosen otherwise. */
  override followAppearance(previous: Appearance): void {
    const { modes, state, settings } = this;
    if (!state.cursorShape && modes.cursorBlink === previous.cursor.blink)
      modes.cursorBlink = settings.cursor.blink;
  }

  cursorLook(): CursorLook {
    const { cursorVisible, cursorBlink } = this.modes;
    return { visible: cursorVisible, shape: cursorShape(this), thick: false, blink: cursorBlink };
  }

  override get hostPalette(): HostColors['palette'] {
    return this.state.colors.palette;
  }

  override paletteColor(index: number): string {
    return this.state.colors.palette[index] ?? super.paletteColor(index);
  }
}

/** xterm at VT420 level: a fixed screen with scrollback, Unicode 17, and xterm's keys and mouse. */
export const xterm: Dialect<XtermModes> = {
  name: 'xterm',
  defaultModes: DEFAULT_MODES,
  start: (settings) => new XtermEmulation(settings),
};
