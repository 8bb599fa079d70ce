import type { Input, KeyInput, Token } from '../../../core/index.js';
import { asLatinKey, isKeystroke, withReturns } from '../../../protocols/keys/index.js';
import type { Sequence } from '../../../protocols/tokenizer/index.js';
import { glyphOf } from '../../../text/index.js';
import { printOnPage } from '../../commands/page/print.js';
import type { Dialect } from '../../dialect.js';
import type { Settings } from '../../settings.js';
import type { CursorLook } from '../../types.js';
import { PageEmulation } from '../page.js';
import { encodeVtxKey } from '../vtx/keys.js';
import { ANSI_SYS_COMMANDS } from './commands.js';
import { type AnsiSys, type AnsiSysModes, initialModes, MAX_COUNT } from './state.js';

export type { AnsiSysModes };

const FIRST_C1 = 0x80;

/** The keys of BBS terminals, which VTX shares, with no Ctrl key kept back for a browser. */
function encodeKey(event: KeyInput): string {
  if (!isKeystroke(event)) return '';
  const { key, ctrlKey, altKey, metaKey } = asLatinKey(event);
  const isControl = ctrlKey && !altKey && !metaKey && /^[@-_a-z]$/.test(key);
  return isControl ? String.fromCharCode(key.charCodeAt(0) & 0x1f) : encodeVtxKey(event);
}

class AnsiSysEmulation extends PageEmulation<AnsiSysModes> implements AnsiSys {
  readonly name = 'ansi-sys';
  readonly maxCount = MAX_COUNT;
  readonly modes = initialModes();
  ended = false;

  constructor(settings: Settings) {
    super(settings);
    this.useCommands(ANSI_SYS_COMMANDS);
  }

  override print(codes: ArrayLike<number>, start: number, end: number): void {
    if (!this.ended) printOnPage(this, codes, start, end, this.modes.autowrap);
  }

  override control(code: number): void {
    if (!this.ended) super.control(code);
  }

  protected override leave(token: Token): void {
    if (token.type !== 'control' || token.code >= FIRST_C1) super.leave(token);
    else this.print([glyphOf(token.code).charCodeAt(0)], 0, 1);
  }

  override csi(sequence: Sequence): void {
    this.ended = false;
    super.csi(sequence);
  }

  input(event: Input): void {
    if (event.type === 'key') this.send(encodeKey(event));
    else if (event.type === 'paste' || event.type === 'text') this.send(withReturns(event.text));
  }

  cursorLook(): CursorLook {
    return { visible: this.modes.cursorVisible, shape: 'underline', thick: false, blink: true };
  }
}

/**
 * DOS's ANSI.SYS as BBS art expects it, on a page that grows.
 *
 * - The page starts with one row. It never scrolls, and positions count from its top.
 * - Writing the last column moves to the next row at once, until `CSI = 7 l` or `CSI ? 7 l`.
 * - CR returns, LF returns and moves down, BS moves left, BEL rings, and tab stops are 8 apart. SUB
 *   hides text until the next control sequence. The other controls print their CP437 glyphs.
 * - CUF and CUP stop at the last column. EL fills with the present background, and ED 2 homes.
 * - Bold is a bright foreground, and blink a bright background under `CSI ? 33 h`. Reverse and
 *   conceal work; underline and italics are ignored.
 * - Colours are 16, 256, or 24-bit as SGR `38;2` and `48;2` or as PabloDraw's `CSI 1;r;g;b t`
 *   (foreground) and `CSI 0;r;g;b t` (background).
 *
 * @example
 * const terminal = new Terminal({ dialect: ansiSys, encoding: 'cp437' });
 */
export const ansiSys: Dialect<AnsiSysModes> = {
  name: 'ansi-sys',
  defaultModes: /* @__PURE__ */ initialModes(),
  start: (settings) => new AnsiSysEmulation(settings),
};
