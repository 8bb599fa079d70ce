import {
  Control,
  DASHES,
  FIRST_LINE_SELECTOR,
  LAST_LINE_SELECTOR,
  LINE_SELECTORS_PER_GROUP,
  TEXT_SIZES,
} from './device.js';
import { Page } from './page.js';
import { PARITY_BIT } from './parity.js';
import { Plotter } from './plotter.js';

const SPACE = 0x20;
const QUESTION_MARK = 0x3f;
const DELETE = 0x7f;
const FIRST_CSI_FINAL = 0x40;

/** The lowest first bytes of the UTF-8 characters that have one, two and three bytes more. */
const UTF8_LEADS = [0xc0, 0xe0, 0xf0] as const;

/** NUL and DEL with bit 7 set, which pad a plot whether or not the rest of it has parity. */
const MARKED_PADDING = [0x80, 0xff];

/** Enough to tell the two control sequences that matter from all others. */
const MAX_CSI_LENGTH = 8;

/** What a byte asks of a terminal, besides drawing. */
export type Signal = 'clear' | 'leave' | 'enquiry' | 'crosshair';

/** Finds the escape sequences in one stream, and gives the other bytes to a plotter. */
export class Parser {
  readonly page = new Page();
  readonly plotter = new Plotter(this.page);
  #state: 'ground' | 'escape' | 'csi' | 'osc' = 'ground';
  #csi = '';
  #offset = 0;
  #escapeOffset = 0;
  #previous = Control.Null;
  /** Whether the stream has left Tektronix mode, and now speaks to a text terminal. */
  #isAway = false;
  /** How many more bytes the last character has, if it is UTF-8. */
  #continuations = 0;

  /**
   * What a byte stands for, if anything. Less its bit 7, Latin-1 would turn "25°" into "250", and
   * UTF-8 could pass for controls; so in text that bit counts, unless the stream `hasParity`.
   */
  toAscii(byte: number, offset: number, hasParity: boolean): number | undefined {
    if (byte >= PARITY_BIT && this.#expectsText && !hasParity) {
      if (this.#continuations && byte < UTF8_LEADS[0]) {
        this.#continuations--;
        return undefined;
      }
      if (!MARKED_PADDING.includes(byte)) return this.#replace(byte, offset);
    }
    this.#continuations = 0;
    return byte & ~PARITY_BIT;
  }

  /** Takes a byte from {@link toAscii}. */
  read(byte: number, offset: number): Signal | undefined {
    let signal: Signal | undefined;
    this.#offset = offset;
    if (this.#state === 'escape') signal = this.#escape(byte);
    else if (byte < SPACE) this.#control(byte);
    else if (this.#state === 'csi') signal = this.#collectCsi(byte);
    else if (this.#state === 'ground' && !this.#isAway) this.plotter.data(byte, offset);
    this.#previous = byte;
    return signal;
  }

  end(): void {
    this.plotter.finish();
    if (this.#state !== 'ground' && !this.#isAway) {
      const message = 'the stream ends inside an escape sequence';
      this.page.report('truncated-command', message, this.#escapeOffset);
    }
    this.page.close();
  }

  get #expectsText(): boolean {
    if (this.#isAway || this.#state === 'osc') return true;
    return this.#state === 'ground' && this.plotter.mode === 'text';
  }

  /** Takes the first byte of a character that is not ASCII. */
  #replace(byte: number, offset: number): number | undefined {
    this.#continuations = UTF8_LEADS.filter((lead) => byte >= lead).length;
    if (this.#isAway || this.#state === 'osc') return undefined;
    this.page.report('non-ascii-text', 'a character is not ASCII, and shows as ?', offset);
    return QUESTION_MARK;
  }

  /** A control also ends a CSI or OSC sequence, so that a damaged one cannot swallow the plot. */
  #control(byte: Control): void {
    this.#state = byte === Control.Escape ? 'escape' : 'ground';
    if (byte === Control.Escape) this.#escapeOffset = this.#offset;
    if (byte === Control.VectorMode || byte === Control.PointMode) this.#isAway = false;
    if (this.#isAway) return;
    if (byte === Control.Bell && this.#previous === Control.VectorMode) this.plotter.lowerPen();
    else this.plotter.control(byte);
  }

  #escape(byte: number): Signal | undefined {
    const character = String.fromCharCode(byte);
    this.#state = 'ground';
    if (character === '[') {
      this.#state = 'csi';
      this.#csi = '';
    } else if (character === ']') this.#state = 'osc';
    else if (byte < SPACE) return this.#escapedControl(byte);
    else if (byte === DELETE) this.#state = 'escape';
    else if (!this.#isAway && character !== '\\') this.#selectStyle(byte);
    return undefined;
  }

  #escapedControl(byte: Control): Signal | undefined {
    switch (byte) {
      case Control.FormFeed:
        this.#isAway = false;
        this.plotter.clear();
        return 'clear';
      case Control.PointMode:
        this.plotter.setMode('special-point');
        break;
      case Control.Cancel:
      case Control.Substitute:
        this.plotter.setMode('bypass');
        return byte === Control.Substitute ? 'crosshair' : undefined;
      case Control.Enquiry:
        return 'enquiry';
      case Control.EndOfText:
        this.#isAway = true;
        return 'leave';
      // The terminal goes on waiting for the byte that ends the sequence.
      case Control.LineFeed:
      case Control.Return:
        this.#state = 'escape';
        break;
      default:
        this.#control(byte);
    }
    return undefined;
  }

  #selectStyle(byte: number): void {
    const size = TEXT_SIZES.find(({ selector }) => selector === byte);
    if (size) this.plotter.setTextSize(size);
    else if (byte >= FIRST_LINE_SELECTOR && byte <= LAST_LINE_SELECTOR) {
      this.plotter.dash = DASHES[byte % LINE_SELECTORS_PER_GROUP];
    } else {
      const message = `ESC ${String.fromCharCode(byte)} is not a Tektronix 4010 or 4014 command`;
      this.page.report('unknown-opcode', message, this.#escapeOffset);
    }
  }

  /** DECTEK, `CSI ? 38 h` and `l`, enters and leaves Tektronix mode. Others are skipped. */
  #collectCsi(byte: number): Signal | undefined {
    if (this.#csi.length < MAX_CSI_LENGTH) this.#csi += String.fromCharCode(byte);
    if (byte < FIRST_CSI_FINAL) return undefined;
    this.#state = 'ground';
    if (this.#csi === '?38h') this.#isAway = false;
    if (this.#csi !== '?38l') return undefined;
    this.#isAway = true;
    return 'leave';
  }
}
