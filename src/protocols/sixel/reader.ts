import type { Bitmap, Problem } from '../../core/index.js';
import type { Rgb } from '../../style/index.js';
import { Bands, paintColumn } from './bands.js';
import { BAND_HEIGHT, Char } from './format.js';
import { Limit, problem } from './limits.js';
import { type DefinedColors, Registers } from './registers.js';

const enum Size {
  MaxParams = 5,
  /** Numbers and columns stop growing here, far past every limit and short of overflow. */
  MaxNumber = 1 << 26,
}

const NO_COMMAND = 0;

/** What paints before any is selected. Terminals differ; this is libsixel's. */
const FIRST_REGISTER = 15;

/** ESC, CAN, SUB and ST. */
const isTerminator = (byte: number): boolean =>
  byte === 0x1b || byte === 0x18 || byte === 0x1a || byte === 0x9c;

/** Reads the data of one sixel string, in pieces that may end anywhere. */
export class SixelReader {
  /** The data has met a byte that ends a string. */
  isTerminated = false;
  readonly #bands = new Bands();
  readonly #registers: Registers;
  /** The command whose parameters are being read, those that are complete, and the present one. */
  #command = NO_COMMAND;
  readonly #params = [0, 0, 0, 0, 0];
  #paramCount = 0;
  #number = 0;
  #x = 0;
  /** The furthest column that this band has come to. */
  #reach = 0;
  #ink: number;
  #declaredWidth = 0;
  #declaredHeight = 0;
  #repeated = 0;

  constructor(registerCount: number = Limit.Registers, colors: DefinedColors = new Map()) {
    this.#registers = new Registers(registerCount, colors);
    this.#ink = this.#registers.select(FIRST_REGISTER);
  }

  /** The larger of the declared and the painted width, after {@link end}. */
  get width(): number {
    return Math.max(this.#bands.width, Math.min(this.#declaredWidth, Limit.Side));
  }

  /** The larger of the declared and the painted height, after {@link end}. */
  get height(): number {
    return Math.max(this.#bands.height, Math.min(this.#declaredHeight, Limit.Side));
  }

  /** Returns how far it read. Bytes that mean nothing are skipped, even within a number. */
  write(bytes: Uint8Array): number {
    let at = 0;
    for (; at < bytes.length && !this.isTerminated; at++) {
      at = this.#readColumns(bytes, at);
      if (at < bytes.length) this.#readOther(bytes[at]!);
    }
    return Math.min(at, bytes.length);
  }

  /** Ends the data, and reports the limits that it passed. */
  end(): Problem[] {
    this.#endCommand();
    this.#bands.finishBand(Math.max(this.#reach, this.#x));
    const problems: Problem[] = [];
    if (this.#bands.isCut || Math.max(this.#declaredWidth, this.#declaredHeight) > Limit.Side) {
      problems.push(problem('image-too-large', `Cut a picture to ${Limit.Side} pixels a side`));
    }
    if (this.#repeated > Limit.Repeated) {
      const message = `Left out a picture's repeats after they had painted ${Limit.Repeated} pixels`;
      problems.push(problem('too-much-painting', message));
    }
    return problems;
  }

  /** The picture, cut or padded to this size. With no `background`, that is transparent. */
  toPicture(width: number, height: number, background: Rgb | undefined): Bitmap {
    return this.#bands.toPicture(width, height, this.#registers.toPalette(background));
  }

  /**
   * Reads columns, digits, repeats and plain selections, which are nearly all of the data, with the
   * state in local variables. Returns the index of the first byte that is something else.
   */
  #readColumns(bytes: Uint8Array, start: number): number {
    let { present, capacity } = this.#bands;
    let command = this.#command;
    let number = this.#number;
    let x = this.#x;
    let ink = this.#ink;
    let at = start;
    for (; at < bytes.length; at++) {
      const byte = bytes[at]!;
      if (byte >= Char.Blank && byte <= Char.Full) {
        const bits = byte - Char.Blank;
        if (command === NO_COMMAND && x < capacity) {
          paintColumn(present, x++, bits, ink);
          continue;
        }
        let count = 1;
        if (command === Char.Repeat) count = number || 1;
        else if (command !== NO_COMMAND) ink = this.#runCommand(command, number);
        command = NO_COMMAND;
        if (bits && count === 1 && x < capacity) paintColumn(present, x, bits, ink);
        else if (bits) {
          this.#paintRun(x, count, bits, ink);
          ({ present, capacity } = this.#bands);
        }
        if (x < Size.MaxNumber) x += count;
      } else if (byte >= Char.Zero && byte <= Char.Nine) {
        if (number < Size.MaxNumber) number = number * 10 + byte - Char.Zero;
      } else if (byte >= Char.Repeat && byte <= Char.Color) {
        if (command > Char.Repeat) ink = this.#runCommand(command, number);
        command = byte;
        number = 0;
      } else break;
    }
    this.#command = command;
    this.#number = number;
    this.#x = x;
    return at;
  }

  #readOther(byte: number): void {
    if (byte === Char.Separator && this.#command > Char.Repeat) {
      if (this.#paramCount < Size.MaxParams) this.#params[this.#paramCount++] = this.#number;
      this.#number = 0;
    } else if (byte === Char.Return || byte === Char.NextBand) {
      this.#endCommand();
      this.#reach = Math.max(this.#reach, this.#x);
      this.#x = 0;
      if (byte === Char.Return) return;
      this.#bands.finishBand(this.#reach);
      this.#reach = 0;
    } else if (isTerminator(byte)) this.isTerminated = true;
  }

  #paintRun(start: number, count: number, bits: number, ink: number): void {
    const bands = this.#bands;
    const end = start + count > bands.capacity ? bands.reserve(start + count) : start + count;
    if (end - start > 1) {
      if (this.#repeated <= Limit.Repeated) this.#repeated += (end - start) * BAND_HEIGHT;
      if (this.#repeated > Limit.Repeated) return;
    }
    const { present } = bands;
    for (let x = start; x < end; x++) paintColumn(present, x, bits, ink);
  }

  /** A repeat with no column is dropped, as on the VT340. */
  #endCommand(): void {
    if (this.#command > Char.Repeat) this.#runCommand(this.#command, this.#number);
    this.#command = NO_COMMAND;
  }

  /** Runs `#` or `"`, given its last parameter. Returns the ink from now on. */
  #runCommand(command: number, last: number): number {
    if (command === Char.Color && !this.#paramCount) {
      return (this.#ink = this.#registers.select(last));
    }
    const params = [...this.#params.slice(0, this.#paramCount), last];
    this.#paramCount = 0;
    if (command === Char.Color) {
      const [register = 0, space = 0, x = 0, y = 0, z = 0] = params;
      this.#registers.define(register, space, x, y, z);
      this.#ink = this.#registers.select(register);
    } else {
      this.#declaredWidth = params[2] ?? this.#declaredWidth;
      this.#declaredHeight = params[3] ?? this.#declaredHeight;
    }
    return this.#ink;
  }
}
