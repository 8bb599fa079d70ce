import type { Color, Style } from '../../core/index.js';
import type { PackedCell } from '../../entries/terminal.js';
import type { LinkIds } from './link-ids.js';
import type { IBufferCell } from './types.js';

/** The colours of a `PackedCell`. */
const enum Packed {
  Indexed = 0x100,
  Direct = 0x1000000,
  IndexMask = 0xff,
  RgbMask = 0xffffff,
}

/** Its flags. */
const enum Bit {
  Bold = 1 << 0,
  Faint = 1 << 1,
  Italic = 1 << 2,
  Underline = 1 << 3,
  Blink = 1 << 4,
  Inverse = 1 << 5,
  Hidden = 1 << 6,
  Strike = 1 << 7,
  Overline = 1 << 8,
  HasRareParts = 1 << 13,
}

const FLAG_NAMES = [
  'bold',
  'faint',
  'italic',
  'underline',
  'blink',
  'inverse',
  'hidden',
  'strike',
  'overline',
] as const;

/** xterm.js's numbers for the kinds of colour, which programs compare with literals. */
const enum Mode {
  Default = 0,
  Palette16 = 0x1000000,
  Palette256 = 0x2000000,
  Rgb = 0x3000000,
}

/** By the number in `SGR 4:n`. */
const UNDERLINE_STYLES = [null, undefined, 'double', 'curly', 'dotted', 'dashed'];

function modeOf(color: number): Mode {
  if (color < Packed.Indexed) return Mode.Default;
  if (color >= Packed.Direct) return Mode.Rgb;
  return color < Packed.Indexed + 16 ? Mode.Palette16 : Mode.Palette256;
}

function valueOf(color: number): number {
  if (color < Packed.Indexed) return -1;
  return color & (color >= Packed.Direct ? Packed.RgbMask : Packed.IndexMask);
}

function packColor(color: Color | undefined): number {
  if (typeof color === 'string') return Packed.Direct | parseInt(color.slice(1), 16);
  return color === undefined ? 0 : Packed.Indexed | color;
}

/** The rare parts of a style, as the private `cell.extended` gives them. */
interface Extended {
  readonly underlineStyle: number;
  readonly underlineColor: number;
  readonly urlId: number;
}

export class BufferCell implements IBufferCell, PackedCell {
  code = 0;
  width = 0;
  fg = 0;
  bg = 0;
  flags = 0;
  /** Each of these counts only while `code` or `flags` says so, which spares most cells two stores. */
  #cluster = '';
  #rare: Extended | undefined;

  /** A blank cell in the style of a pen. */
  static of(style: Style, links: LinkIds): BufferCell {
    const cell = new BufferCell();
    cell.fg = packColor(style.fg);
    cell.bg = packColor(style.bg);
    cell.flags = FLAG_NAMES.reduce<number>(
      (flags, name, bit) => flags | (Number(style[name] ?? 0) << bit),
      0,
    );
    cell.complete('', style, links);
    return cell;
  }

  /** Whether the five numbers leave something out. */
  get isIncomplete(): boolean {
    return this.code < 0 || this.flags >= Bit.HasRareParts;
  }

  complete(
    text: string,
    { link, underline, underlineStyle, underlineColor }: Style,
    links: LinkIds,
  ): void {
    this.#cluster = text;
    if (!link && !underline) {
      this.flags &= ~Bit.HasRareParts;
      return;
    }
    // xterm.js shows a link by a dashed underline.
    this.flags |= Bit.HasRareParts | Bit.Underline;
    const color = packColor(underlineColor);
    this.#rare = {
      underlineStyle: UNDERLINE_STYLES.indexOf(link ? 'dashed' : underlineStyle),
      underlineColor: modeOf(color) | Math.max(0, valueOf(color)),
      urlId: link ? links.idOf(link) : 0,
    };
  }

  getWidth(): number {
    return this.width;
  }

  getChars(): string {
    const { code } = this;
    if (code <= 0) return code === 0 ? '' : this.#cluster;
    return code <= 0xffff ? String.fromCharCode(code) : String.fromCodePoint(code);
  }

  getCode(): number {
    return this.code < 0 ? this.#cluster.charCodeAt(this.#cluster.length - 1) : this.code;
  }

  getFgColorMode(): number {
    return modeOf(this.fg);
  }

  getBgColorMode(): number {
    return modeOf(this.bg);
  }

  getFgColor(): number {
    return valueOf(this.fg);
  }

  getBgColor(): number {
    return valueOf(this.bg);
  }

  isBold(): number {
    return this.flags & Bit.Bold;
  }

  isItalic(): number {
    return this.flags & Bit.Italic;
  }

  isDim(): number {
    return this.flags & Bit.Faint;
  }

  isUnderline(): number {
    return this.flags & Bit.Underline;
  }

  isBlink(): number {
    return this.flags & Bit.Blink;
  }

  isInverse(): number {
    return this.flags & Bit.Inverse;
  }

  isInvisible(): number {
    return this.flags & Bit.Hidden;
  }

  isStrikethrough(): number {
    return this.flags & Bit.Strike;
  }

  isOverline(): number {
    return this.flags & Bit.Overline;
  }

  isFgRGB(): boolean {
    return this.fg >= Packed.Direct;
  }

  isBgRGB(): boolean {
    return this.bg >= Packed.Direct;
  }

  isFgPalette(): boolean {
    return !this.isFgDefault() && !this.isFgRGB();
  }

  isBgPalette(): boolean {
    return !this.isBgDefault() && !this.isBgRGB();
  }

  isFgDefault(): boolean {
    return this.fg === 0;
  }

  isBgDefault(): boolean {
    return this.bg === 0;
  }

  isAttributeDefault(): boolean {
    return (this.fg | this.bg | this.flags) === 0;
  }

  /** Private in the original, like the next. */
  hasExtendedAttrs(): number {
    return this.isUnderline();
  }

  get extended(): Extended {
    if (this.flags & Bit.HasRareParts) return this.#rare!;
    return { underlineStyle: this.isUnderline() ? 1 : 0, underlineColor: 0, urlId: 0 };
  }
}
