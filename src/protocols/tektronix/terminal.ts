import { type Graphics, latin1Bytes, type Problem } from '../../core/index.js';
import { Control, WIDTH } from './device.js';
import { ENTER_MODE, REPORTED_SIZE, spellPosition } from './mode.js';
import { ParityJudge } from './parity.js';
import { Parser, type Signal } from './parser.js';

/** The bytes that are kept of one page: eight for each of the marks that a display admits. */
const MAX_PAGE_BYTES = 4 << 20;

/** What a 4014 in text mode, at its first margin and with no printer, says of itself. */
const STATUS = '4';

/** In a record, a query gives way to a byte that does the same to the page and asks nothing. */
const SILENT: Partial<Record<Signal, Control>> = {
  enquiry: Control.Null,
  crosshair: Control.Cancel,
};

/** XON and XOFF belong to the line, and may come in the middle of anything. */
export const isFlowControl = (byte: Control): boolean =>
  byte === Control.Xon || byte === Control.Xoff;

/** A Tektronix inside a text terminal. Unlike a decoder it holds no byte back, since a host may wait. */
export class TektronixTerminal {
  readonly #parser = new Parser();
  readonly #parity = new ParityJudge();
  /** All that has come since the last clear. Nothing shorter would restore half of an address. */
  #record: number[] = [];

  /** The answer to `ESC ENQ`. */
  get status(): string {
    const { x, y } = this.#parser.plotter.position;
    const unit = WIDTH / REPORTED_SIZE.width;
    return STATUS + spellPosition(Math.floor(x / unit), Math.floor(y / unit));
  }

  /** The commands for a line of text that has not ended. */
  get unfinishedText(): (Graphics | Problem)[] {
    return this.#parser.plotter.unfinishedText;
  }

  /** Takes the switch into the mode, which the text terminal has read. */
  enter(): void {
    for (const byte of latin1Bytes(ENTER_MODE)) this.#accept(byte);
  }

  read(raw: number): Signal | undefined {
    this.#parity.count(raw);
    const byte = this.#parser.toAscii(raw, 0, this.#parity.canTell && this.#parity.hasParity);
    return byte === undefined || isFlowControl(byte) ? undefined : this.#accept(byte);
  }

  /** The commands and problems since the last call. A problem's offset means nothing here. */
  take(): (Graphics | Problem)[] {
    return this.#parser.page.take();
  }

  /** What brings a fresh terminal to this state, and leaves it in the mode only if it `isOn`. */
  serialize(isOn: boolean): Uint8Array {
    const ending = this.#isFull ? `\x1f${isOn ? ENTER_MODE : '\x1b\x03'}` : '';
    return Uint8Array.from(this.#record.concat([...latin1Bytes(ending)]));
  }

  get #isFull(): boolean {
    return this.#record.length === MAX_PAGE_BYTES;
  }

  #accept(byte: number): Signal | undefined {
    const { page, plotter } = this.#parser;
    const signal = this.#parser.read(byte, 0);
    if (signal === 'clear') {
      const clear = [Control.Escape, Control.FormFeed];
      this.#record = [...latin1Bytes(ENTER_MODE), ...plotter.lastingState, ...clear];
    } else if (!this.#isFull) {
      this.#record.push((signal && SILENT[signal]) ?? byte);
      if (this.#record.length === MAX_PAGE_BYTES) {
        const message = `a page has ${MAX_PAGE_BYTES} bytes; serialize leaves out the rest`;
        page.report('picture-too-large', message, 0);
      }
    }
    return signal;
  }
}
