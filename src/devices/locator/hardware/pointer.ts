import { checkFinite, type PointerInput } from '../../../core/index.js';
import type { LocatorUnits } from '../types.js';
import { BUTTON_BITS, type Transition } from '../wire.js';
import { type Attachment, cellAt, clampToDisplay, type Pixel, type Position } from './display.js';

/** A pointer event from `LocatorSessions`, where a viewport need not match the text area. */
export interface ViewportPointer extends PointerInput {
  inViewport?: boolean;
}

/** The mouse or tablet as one session sees it: where the cursor is, and what the buttons did. */
export class Pointer {
  /** Whether this is the active session. */
  focused = true;
  /** A tablet's stylus is near enough to fix the position. */
  inProximity = false;
  /** No event has come yet, so the cursor counts as outside. */
  isUnknown = true;
  readonly #attachment: Attachment;
  #device: Pixel = { x: -1, y: -1 };
  #inViewport: boolean | undefined;
  /** Where the arrow keys have put the cursor since the device last moved. */
  #nudged: Pixel | undefined;
  #buttons = 0;
  /** Buttons that went down in this session's viewport: their release counts anywhere. */
  #grabbed = 0;
  /** Buttons that went down while another session was active: their release counts nowhere. */
  #foreign = 0;

  constructor(attachment: Attachment) {
    this.#attachment = attachment;
  }

  /** The DOM mask. An inactive session must learn nothing of the locator. */
  get buttons(): number {
    return this.focused ? this.#buttons : 0;
  }

  get pixel(): Pixel {
    return this.#nudged ?? this.#device;
  }

  /** The cross-hair of graphics input, which cannot leave the text area. */
  get crosshair(): Pixel {
    return clampToDisplay(this.#attachment.host, this.pixel);
  }

  nudge(right: number, down: number): void {
    const { x, y } = this.crosshair;
    this.#nudged = clampToDisplay(this.#attachment.host, { x: x + right, y: y + down });
  }

  /** Puts the cursor back where the device is. */
  endNudging(): void {
    this.#nudged = undefined;
  }

  /** The cursor's place, unless it is outside this session's coordinates. */
  position(units: LocatorUnits): Position | undefined {
    if (!this.focused || this.#inViewport === false) return undefined;
    const cell = cellAt(this.#attachment.host, this.pixel);
    if (!cell || !this.#isAddressable(cell)) return undefined;
    const { x, y } = this.pixel;
    return units === 'cells' ? cell : { row: Math.floor(y) + 1, col: Math.floor(x) + 1 };
  }

  /** Takes the device's new state. Returns this session's transitions, in the order of reporting. */
  track({ x, y, buttons, inViewport }: ViewportPointer): Transition[] {
    checkFinite('x of a pointer event', x);
    checkFinite('y of a pointer event', y);
    checkFinite('buttons of a pointer event', buttons);
    if (x !== this.#device.x || y !== this.#device.y) this.#nudged = undefined;
    this.#device = { x, y };
    this.#inViewport = inViewport;
    this.inProximity = true;
    this.isUnknown = false;

    const isInside = inViewport ?? cellAt(this.#attachment.host, this.pixel) !== undefined;
    const ours = isInside ? ~this.#foreign : this.#grabbed;
    const changed = this.focused ? (buttons ^ this.#buttons) & ours : 0;
    this.#buttons = buttons;
    this.#grabbed = this.focused ? (this.#grabbed | changed) & buttons : 0;
    this.#foreign = this.focused ? this.#foreign & buttons : buttons;
    return BUTTON_BITS.flatMap((bit, button) =>
      changed & bit ? [{ button, isDown: (buttons & bit) !== 0 }] : [],
    );
  }

  /** In origin mode, only the cells within the margins have coordinates. */
  #isAddressable({ row, col }: Position): boolean {
    const { modes, margins } = this.#attachment.host;
    if (!modes.origin) return true;
    return (
      row >= margins.top && row <= margins.bottom && col >= margins.left && col <= margins.right
    );
  }
}
