import { checkChoice, type LineDash } from '../../core/index.js';
import { addressBytes } from './address.js';
import {
  Control,
  DASHES,
  FIRST_LINE_SELECTOR,
  type Point,
  TEXT_SIZES,
  type TextSize,
} from './device.js';

/** Writes marks, with no more changes of mode and style than they need. */
export class PageWriter {
  /** One character for each byte. */
  #output = '';
  #mode = Control.TextMode;
  #address: Point | undefined;
  /** Unknown at first: a clear leaves a terminal's styles as they were. */
  #lineSelector: number | undefined;
  #textSelector: number | undefined;

  constructor() {
    // tek2plot loses the byte after a clear unless that is GS.
    this.#send(Control.Escape, Control.FormFeed, Control.VectorMode);
  }

  line(from: Point, to: Point, dash: LineDash | undefined): void {
    if (dash !== undefined) checkChoice('dash', dash, DASHES.slice(1));
    this.#selectLine(FIRST_LINE_SELECTOR + DASHES.indexOf(dash));
    const isThere = this.#address?.x === from.x && this.#address.y === from.y;
    if (this.#mode !== Control.VectorMode || !isThere) this.#moveTo(from);
    this.#sendAddress(to);
  }

  dot(point: Point): void {
    if (this.#mode !== Control.PointMode) this.#enter(Control.PointMode);
    this.#sendAddress(point);
  }

  text(start: Point, text: string, size: TextSize): void {
    this.#selectText(size.selector);
    this.#moveTo(start);
    this.#enter(Control.TextMode);
    this.#output += text;
  }

  /** Leaves the terminal in text mode at the bottom left, with its default styles. */
  finish(): string {
    this.#selectLine(FIRST_LINE_SELECTOR);
    this.text({ x: 0, y: 0 }, '', TEXT_SIZES[0]);
    return this.#output;
  }

  #selectLine(selector: number): void {
    if (selector !== this.#lineSelector) this.#send(Control.Escape, selector);
    this.#lineSelector = selector;
  }

  #selectText(selector: number): void {
    if (selector !== this.#textSelector) this.#send(Control.Escape, selector);
    this.#textSelector = selector;
  }

  #moveTo(point: Point): void {
    this.#enter(Control.VectorMode);
    this.#sendAddress(point);
  }

  #enter(mode: Control): void {
    this.#send(mode);
    this.#mode = mode;
  }

  #sendAddress(point: Point): void {
    this.#send(...addressBytes(point, this.#address));
    this.#address = point;
  }

  #send(...bytes: number[]): void {
    this.#output += String.fromCharCode(...bytes);
  }
}
