import type { Margins, Send } from '../../../core/index.js';
import { TEKTRONIX_MODE } from '../../../protocols/tektronix/index.js';
import type { Attachment, Position } from '../hardware/display.js';
import type { DeviceLink } from '../hardware/link.js';
import type { Pointer } from '../hardware/pointer.js';
import type { Port } from '../hardware/port.js';
import type { LocatorMode, LocatorUnits } from '../types.js';
import { CSI, EventCode, MODES, send, spellReport, type Transition } from '../wire.js';

/** xterm's mouse modes, which share one switch with DECELR. */
export const MOUSE_MODES = [9, 1000, 1001, 1002, 1003];

/**
 * An armed filter rectangle. One that was set while the position was undefined has no bounds: it
 * waits for `any-position` if none was given, and is otherwise `due`.
 */
type Filter = Margins | 'any-position' | 'due';

/** What the host has selected, and RIS restores. */
interface Selection {
  mode: LocatorMode;
  units: LocatorUnits;
  down: boolean;
  up: boolean;
  filter: Filter | undefined;
}

function powerUp(): Selection {
  return { mode: 'off', units: 'cells', down: false, up: false, filter: undefined };
}

/** Corners may be given in either order. */
const isBetween = (value: number, a: number, b: number): boolean =>
  value >= Math.min(a, b) && value <= Math.max(a, b);

function setsOff(filter: Filter, at: Position | undefined): boolean {
  if (filter === 'due') return true;
  if (filter === 'any-position') return at !== undefined;
  const { top, bottom, left, right } = filter;
  return !at || !isBetween(at.row, top, bottom) || !isBetween(at.col, left, right);
}

/** The memo's text locator: which events the host wants, and the reports (DECLRP) of them. */
export class TextLocator {
  selection = powerUp();
  readonly #attachment: Attachment;
  readonly #line: DeviceLink;
  readonly #pointer: Pointer;
  readonly #port: Port;

  constructor(attachment: Attachment, line: DeviceLink, pointer: Pointer, port: Port) {
    this.#attachment = attachment;
    this.#line = line;
    this.#pointer = pointer;
    this.#port = port;
  }

  get isEnabled(): boolean {
    return this.selection.mode !== 'off' && this.#port.hasDevice;
  }

  reset(): void {
    this.selection = powerUp();
  }

  /** Any change of mode cancels the filter rectangle. */
  setMode(mode: LocatorMode): void {
    this.selection.mode = mode;
    this.selection.filter = undefined;
    this.#attachment.host.watchModes?.(this.watchedModes);
  }

  /** The private modes whose changes matter. Editors keep switching the mouse, which an idle locator need not hear. */
  get watchedModes(): number[] {
    return this.selection.mode === 'off' ? [TEKTRONIX_MODE] : [TEKTRONIX_MODE, ...MOUSE_MODES];
  }

  /** One value of DECSLE, from 0 to 4. */
  selectEvents(value: number): void {
    const { selection } = this;
    if (value === 0) {
      selection.down = selection.up = false;
      selection.filter = undefined;
    } else if (value <= 2) selection.down = value === 1;
    else selection.up = value === 3;
  }

  reports({ isDown }: Transition): boolean {
    return this.isEnabled && (isDown ? this.selection.down : this.selection.up);
  }

  /** A control sequence for the host, from what follows its CSI. */
  reply(body: string): Send {
    return send((this.#attachment.host.modes.eightBitControls ? '\x9b' : CSI) + body);
  }

  /** DECLRP. It uses up a one-shot. */
  takeReport(code: number): Send {
    const position = this.#pointer.position(this.selection.units);
    if (this.selection.mode === 'one-shot') this.setMode('off');
    return this.reply(spellReport(code, this.#pointer.buttons, position));
  }

  /** DECRQLP. */
  answerRequest(): void {
    const isAvailable = this.isEnabled && this.#pointer.focused;
    this.#line.answer(this.takeReport(isAvailable ? EventCode.Request : EventCode.Unavailable));
  }

  /** DECEFR. A bound of 0 is the present position. */
  armFilter({ top, left, bottom, right }: Margins): void {
    if (!this.isEnabled) {
      this.#line.answer(this.takeReport(EventCode.Unavailable));
      return;
    }
    const at = this.#pointer.position(this.selection.units);
    if (at) {
      const { row, col } = at;
      const bounds = {
        top: top || row,
        left: left || col,
        bottom: bottom || row,
        right: right || col,
      };
      this.selection.filter = bounds;
    } else this.selection.filter = top || left || bottom || right ? 'due' : 'any-position';
    this.#fireFilter();
  }

  /** Arms a rectangle without judging it, since a restored locator has yet to see the pointer. */
  restoreFilter(bounds: Margins): void {
    this.selection.filter = bounds;
  }

  /** While the session is locked or inactive, a rectangle stays armed. */
  checkFilter(): void {
    const { focused, isUnknown } = this.#pointer;
    if (focused && !isUnknown && !this.#line.isFull) this.#fireFilter();
  }

  /**
   * The controls that bring a fresh locator to this selection. A last parameter of 1, which the
   * memo lacks, keeps DECELR from ending a mouse mode, and DECEFR from firing at once.
   */
  serialize(): string {
    const { mode, units, down, up, filter } = this.selection;
    let text = '';
    if (mode !== 'off') text += `${CSI}${MODES.indexOf(mode)};${units === 'pixels' ? 1 : 2}'z`;
    else if (units === 'pixels') text += `${CSI}0;1;1'z`;
    if (down || up) text += `${CSI}${down ? 1 : 2};${up ? 3 : 4}'{`;
    if (typeof filter === 'object') {
      text += `${CSI}${filter.top};${filter.left};${filter.bottom};${filter.right};1'w`;
    } else if (filter) text += `${CSI}'w`;
    return text;
  }

  #fireFilter(): void {
    const { filter, units } = this.selection;
    if (!filter || !this.isEnabled || !setsOff(filter, this.#pointer.position(units))) return;
    this.selection.filter = undefined;
    this.#line.answer(this.takeReport(EventCode.Outside));
  }
}
