import type { Graphics, LineDash, Problem } from '../../core/index.js';
import { addressBytes, AddressReader } from './address.js';
import { Beam } from './beam.js';
import { Control, DASHES, FIRST_LINE_SELECTOR, type Point, type TextSize } from './device.js';
import { Page } from './page.js';

/** What the bytes from space to DEL mean. In `bypass` they mean nothing. */
export type Mode = 'text' | 'vector' | 'point' | 'special-point' | 'incremental' | 'bypass';

const SPACE = 0x20;
const DELETE = 0x7f;

/** In incremental mode, a step is a letter whose low bits are its directions. */
const STEP_LETTERS = 'ABDEFHIJ';
const enum Step {
  East = 1,
  West = 2,
  North = 4,
  South = 8,
}

/** The terminal's modes: what each byte outside an escape sequence draws. */
export class Plotter {
  dash: LineDash | undefined;
  readonly #page: Page;
  readonly #beam = new Beam();
  readonly #address = new AddressReader();
  #addressOffset = 0;
  #mode: Mode = 'text';
  #isPenDown = false;
  /** In special point mode, whether the intensity byte before the next address has come. */
  #hasIntensity = false;
  /** The text that is arriving. It ends with its line, which bounds it. */
  #label: { start: Point; text: string; offset: number } | undefined;

  constructor(page: Page) {
    this.#page = page;
  }

  get mode(): Mode {
    return this.#mode;
  }

  get position(): Point {
    return this.#beam.position;
  }

  /** The bytes that give a fresh plotter what outlasts a clear: the styles, the last address and the pen. */
  get lastingState(): number[] {
    const line = FIRST_LINE_SELECTOR + DASHES.indexOf(this.dash);
    const styles = [Control.Escape, this.#beam.size.selector, Control.Escape, line];
    const address = [Control.VectorMode, ...addressBytes(this.#address.last, undefined)];
    return [...styles, ...address, ...(this.#isPenDown ? [] : [Control.VectorMode])];
  }

  /** The text that is still arriving, as a page of its own. */
  get unfinishedText(): (Graphics | Problem)[] {
    const page = new Page();
    this.#writeLabel(page);
    return page.take();
  }

  setMode(mode: Mode): void {
    this.#mode = mode;
    this.#hasIntensity = false;
    if (mode === 'vector') this.#isPenDown = false;
  }

  setTextSize(size: TextSize): void {
    this.#beam.size = size;
  }

  lowerPen(): void {
    this.#isPenDown = true;
  }

  clear(): void {
    this.#page.clear();
    this.#beam.home();
    this.setMode('text');
  }

  /** Takes a byte from space to DEL. */
  data(byte: number, offset: number): void {
    switch (this.#mode) {
      case 'text':
        this.#type(byte, offset);
        break;
      case 'incremental':
        this.#step(byte, offset);
        break;
      case 'special-point':
        if (this.#hasIntensity) this.#readAddress(byte, offset);
        else this.#hasIntensity = true;
        break;
      case 'vector':
      case 'point':
        this.#readAddress(byte, offset);
        break;
      case 'bypass':
    }
  }

  /** Takes a byte below space. */
  control(byte: Control): void {
    if (this.#address.isPartial && isPadding(byte)) return;
    this.finish();
    switch (byte) {
      case Control.VectorMode:
        this.setMode('vector');
        break;
      case Control.PointMode:
        this.setMode('point');
        break;
      case Control.IncrementalMode:
        this.setMode('incremental');
        break;
      case Control.TextMode:
        this.setMode('text');
        break;
      case Control.Return:
        this.#beam.toMargin();
        this.setMode('text');
        break;
      case Control.LineFeed:
        // Between addresses it only breaks a file into lines.
        if (this.#mode === 'text' || this.#mode === 'incremental') this.#beam.down();
        break;
      case Control.Bell:
      case Control.Backspace:
      case Control.Tab:
      case Control.VerticalTab:
        if (this.#mode === 'bypass') this.setMode('text');
        this.#moveBeam(byte);
        break;
      default:
    }
  }

  /** Ends the text or the address that is arriving. */
  finish(): void {
    this.#endLabel();
    if (!this.#address.isPartial) return;
    this.#address.discard();
    this.#page.report('truncated-command', 'an address is cut short', this.#addressOffset);
  }

  #moveBeam(byte: Control): void {
    if (byte === Control.Backspace) this.#beam.back();
    else if (byte === Control.Tab) this.#beam.forward();
    else if (byte === Control.VerticalTab) this.#beam.up();
  }

  #type(byte: number, offset: number): void {
    if (byte === DELETE) {
      this.#endLabel();
      return;
    }
    if (byte !== SPACE) this.#label ??= { start: this.#beam.position, text: '', offset };
    if (this.#label) this.#label.text += String.fromCharCode(byte);
    const hasWrapped = this.#beam.forward();
    if (hasWrapped) this.#endLabel();
  }

  #endLabel(): void {
    this.#writeLabel(this.#page);
    this.#label = undefined;
  }

  #writeLabel(page: Page): void {
    if (!this.#label) return;
    const { start, text, offset } = this.#label;
    page.text(start, text.trimEnd(), this.#beam.size, offset);
  }

  #readAddress(byte: number, offset: number): void {
    if (!this.#address.isPartial) this.#addressOffset = offset;
    const point = this.#address.read(byte);
    if (!point) return;
    if (this.#mode === 'vector') {
      this.#travel(point, this.#addressOffset);
      this.#isPenDown = true;
    } else {
      this.#page.dot(point, this.#addressOffset);
      this.#beam.position = point;
      this.#hasIntensity = false;
    }
  }

  #step(byte: number, offset: number): void {
    const letter = String.fromCharCode(byte);
    if (letter === ' ' || letter === 'P') this.#isPenDown = letter === 'P';
    if (!STEP_LETTERS.includes(letter)) return;
    const towards = (step: Step): number => (byte & step ? 1 : 0);
    const { x, y } = this.#beam.position;
    this.#travel(
      {
        x: x + towards(Step.East) - towards(Step.West),
        y: y + towards(Step.North) - towards(Step.South),
      },
      offset,
    );
  }

  #travel(to: Point, offset: number): void {
    if (this.#isPenDown) this.#page.line(this.#beam.position, to, this.dash, offset);
    this.#beam.position = to;
  }
}

/** What a slow line or a text file may put in the middle of an address. */
function isPadding(byte: Control): boolean {
  return [Control.Null, Control.Idle, Control.Return, Control.LineFeed].includes(byte);
}
