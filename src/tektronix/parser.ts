import type { Graphics, Problem } from '../events/index.js';
import {
  Control,
  DASHES,
  FIRST_LINE_SELECTOR,
  LAST_LINE_SELECTOR,
  LINE_SELECTORS_PER_GROUP,
  TEXT_SIZES,
} from './device.js';
import { Page } from './page.js';
import { Plotter } from './plotter.js';
import { SavedTextFilter } from './saved-text.js';

const SPACE = 0x20;
const DELETE = 0x7f;
const PARITY_BIT = 0x80;
const FIRST_UTF8_LEAD = 0xc2;
const FIRST_CSI_FINAL = 0x40;

/** Enough to tell the two control sequences that matter from all others. */
const MAX_CSI_LENGTH = 8;

/** Finds the escape sequences in one stream, and gives the other bytes to a plotter. */
export class Parser {
  readonly #page = new Page();
  readonly #plotter = new Plotter(this.#page);
  readonly #filter = new SavedTextFilter((byte, offset) => {
    this.#accept(byte, offset);
  });
  #state: 'ground' | 'escape' | 'csi' | 'osc' = 'ground';
  #csi = '';
  #offset = 0;
  #escapeOffset = 0;
  #previous = Control.Null;
  /** Whether the stream has left Tektronix mode, and now speaks to a text terminal. */
  #isAway = false;
  /** Whether any byte of an address had bit 7 set. Undefined until one has come. */
  #hasParity: boolean | undefined;

  write(chunk: Uint8Array): (Graphics | Problem)[] {
    this.#filter.write(chunk);
    return this.#page.take();
  }

  end(): (Graphics | Problem)[] {
    this.#filter.flush();
    this.#plotter.finish();
    if (this.#state !== 'ground' && !this.#isAway) {
      const message = 'the stream ends inside an escape sequence';
      this.#page.report('truncated-command', message, this.#escapeOffset);
    }
    this.#page.close();
    return this.#page.take();
  }

  #accept(raw: number, offset: number): void {
    const byte = raw & ~PARITY_BIT;
    this.#offset = offset;
    if (this.#state === 'ground' && !this.#isAway) this.#watchParity(raw);
    // A text terminal gets UTF-8, whose bytes must not pass for controls.
    if (raw === byte || !this.#isAway || this.#hasParity) this.#read(byte);
    this.#previous = byte;
  }

  /** Bit 7 is ignored. If only text sets it, it was no parity bit, and a label is garbled. */
  #watchParity(raw: number): void {
    if (this.#plotter.mode !== 'text')
      this.#hasParity = this.#hasParity === true || raw >= PARITY_BIT;
    else if (raw >= FIRST_UTF8_LEAD && this.#hasParity === false) {
      this.#page.report('non-ascii-text', 'text is not ASCII; bit 7 is ignored', this.#offset);
    }
  }

  #read(byte: number): void {
    if (this.#state === 'escape') this.#escape(byte);
    else if (byte < SPACE) this.#control(byte);
    else if (this.#state === 'csi') this.#collectCsi(byte);
    else if (this.#state === 'ground' && !this.#isAway) this.#plotter.data(byte, this.#offset);
  }

  /** A control also ends a CSI or OSC sequence, so that a damaged one cannot swallow the plot. */
  #control(byte: Control): void {
    this.#state = byte === Control.Escape ? 'escape' : 'ground';
    if (byte === Control.Escape) this.#escapeOffset = this.#offset;
    if (byte === Control.VectorMode || byte === Control.PointMode) this.#isAway = false;
    if (this.#isAway) return;
    if (byte === Control.Bell && this.#previous === Control.VectorMode) this.#plotter.lowerPen();
    else this.#plotter.control(byte);
  }

  #escape(byte: number): void {
    const character = String.fromCharCode(byte);
    this.#state = 'ground';
    if (character === '[') {
      this.#state = 'csi';
      this.#csi = '';
    } else if (character === ']') this.#state = 'osc';
    else if (byte < SPACE) this.#escapedControl(byte);
    else if (byte === DELETE) this.#state = 'escape';
    else if (!this.#isAway && character !== '\\') this.#selectStyle(byte);
  }

  #escapedControl(byte: Control): void {
    switch (byte) {
      case Control.FormFeed:
        this.#isAway = false;
        this.#plotter.clear();
        break;
      case Control.PointMode:
        this.#plotter.setMode('special-point');
        break;
      case Control.Cancel:
      case Control.Substitute:
        this.#plotter.setMode('bypass');
        break;
      case Control.EndOfText:
        this.#isAway = true;
        break;
      // The terminal goes on waiting for the byte that ends the sequence.
      case Control.LineFeed:
      case Control.Return:
        this.#state = 'escape';
        break;
      default:
        this.#control(byte);
    }
  }

  #selectStyle(byte: number): void {
    const size = TEXT_SIZES.find(({ selector }) => selector === byte);
    if (size) this.#plotter.setTextSize(size);
    else if (byte >= FIRST_LINE_SELECTOR && byte <= LAST_LINE_SELECTOR) {
      this.#plotter.dash = DASHES[byte % LINE_SELECTORS_PER_GROUP];
    } else {
      const message = `ESC ${String.fromCharCode(byte)} is not a Tektronix 4010 or 4014 command`;
      this.#page.report('unknown-opcode', message, this.#escapeOffset);
    }
  }

  /** DECTEK, `CSI ? 38 h` and `l`, enters and leaves Tektronix mode. Others are skipped. */
  #collectCsi(byte: number): void {
    if (this.#csi.length < MAX_CSI_LENGTH) this.#csi += String.fromCharCode(byte);
    if (byte < FIRST_CSI_FINAL) return;
    this.#state = 'ground';
    if (this.#csi === '?38h') this.#isAway = false;
    else if (this.#csi === '?38l') this.#isAway = true;
  }
}
