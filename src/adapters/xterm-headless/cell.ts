import type { Color, Link, Style } from '../../core/index.js';
import type { CellReader } from '../../entries/terminal.js';
import type { IBufferCell } from './types.js';

// A style is two words, laid out as in xterm.js, since programs compare modes with literal numbers.
const enum Mode {
  Palette16 = 0x1000000,
  Palette256 = 0x2000000,
  Rgb = 0x3000000,
  Mask = 0x3000000,
  ColorMask = 0xffffff,
}

const enum Fg {
  Inverse = 1 << 26,
  Bold = 1 << 27,
  Underline = 1 << 28,
  Blink = 1 << 29,
  Invisible = 1 << 30,
  Strikethrough = 1 << 31,
}

const enum Bg {
  Italic = 1 << 26,
  Dim = 1 << 27,
  HasExtended = 1 << 28,
  Overline = 1 << 30,
}

/** By the number in `SGR 4:n`. */
const UNDERLINE_STYLES = [null, undefined, 'double', 'curly', 'dotted', 'dashed'];

/** What a `CellReader` has in common with a `Style`. */
type Flags = Omit<Style, 'fg' | 'bg'>;

function fgFlags({ inverse, bold, underline, blink, hidden, strike }: Flags): number {
  return (
    (inverse ? Fg.Inverse : 0) |
    (bold ? Fg.Bold : 0) |
    (underline ? Fg.Underline : 0) |
    (blink ? Fg.Blink : 0) |
    (hidden ? Fg.Invisible : 0) |
    (strike ? Fg.Strikethrough : 0)
  );
}

function bgFlags({ italic, faint, underline, link, overline }: Flags): number {
  return (
    (italic ? Bg.Italic : 0) |
    (faint ? Bg.Dim : 0) |
    (underline || link ? Bg.HasExtended : 0) |
    (overline ? Bg.Overline : 0)
  );
}

/** `index` is -1 for a colour that is not of the palette. */
function packColor(index: number, rgb: number | undefined): number {
  if (index >= 0) return index | (index < 16 ? Mode.Palette16 : Mode.Palette256);
  return rgb === undefined ? 0 : rgb | Mode.Rgb;
}

function packStyleColor(color: Color | undefined): number {
  if (typeof color === 'string') return packColor(-1, parseInt(color.slice(1), 16));
  return packColor(color ?? -1, undefined);
}

const colorOf = (word: number): number => (word & Mode.Mask ? word & Mode.ColorMask : -1);
const isPalette = (word: number): boolean => (word & Mode.Mask) !== 0 && !isRgb(word);
const isRgb = (word: number): boolean => (word & Mode.Mask) === Mode.Rgb;

/** Numbers for links, which only private members tell. */
export class LinkIds {
  /** Programs look a number up at once, so only this many are remembered. */
  static readonly #kept = 4096;
  readonly #ids = new Map<string, number>();
  readonly #links = new Map<number, Link>();
  #last = 0;

  idOf(link: Link): number {
    const key = `${link.id};${link.url}`;
    if (!this.#ids.has(key)) {
      if (this.#ids.size === LinkIds.#kept) this.#ids.clear();
      this.#ids.set(key, ++this.#last);
      this.#links.set(this.#last, link);
      this.#links.delete(this.#last - 2 * LinkIds.#kept);
    }
    return this.#ids.get(key)!;
  }

  getLinkData(id: number): { id: string | undefined; uri: string } | undefined {
    const link = this.#links.get(id);
    return link && { id: link.id || undefined, uri: link.url };
  }
}

/** The rare parts of a style, as the private `cell.extended` gives them. */
interface Extended {
  readonly underlineStyle: number;
  readonly underlineColor: number;
  readonly urlId: number;
}

const NOT_EXTENDED: Extended = { underlineStyle: 0, underlineColor: 0, urlId: 0 };

function extendedOf({ link, underlineStyle, underlineColor }: Style, links: LinkIds): Extended {
  return {
    // xterm.js shows a link by a dashed underline.
    underlineStyle: UNDERLINE_STYLES.indexOf(link ? 'dashed' : underlineStyle),
    underlineColor: packStyleColor(underlineColor),
    urlId: link ? links.idOf(link) : 0,
  };
}

export class BufferCell implements IBufferCell {
  chars = '';
  width = 0;
  fg = 0;
  bg = 0;
  extended = NOT_EXTENDED;

  /** A blank cell in the style of a pen. */
  static of(style: Style, links: LinkIds): BufferCell {
    const cell = new BufferCell();
    cell.fg = packStyleColor(style.fg) | fgFlags(style);
    cell.bg = packStyleColor(style.bg) | bgFlags(style);
    if (cell.hasExtendedAttrs()) cell.extended = extendedOf(style, links);
    return cell;
  }

  /** Takes the style of a reader's present cell. */
  loadStyle(reader: CellReader, links: LinkIds): void {
    this.fg = packColor(reader.fgIndex, reader.fg) | fgFlags(reader);
    this.bg = packColor(reader.bgIndex, reader.bg) | bgFlags(reader);
    this.extended = this.hasExtendedAttrs() ? extendedOf(reader.style, links) : NOT_EXTENDED;
  }

  getWidth(): number { return this.width; }

  getChars(): string { return this.chars; }

  getCode(): number {
    const { chars } = this;
    const first = chars.codePointAt(0) ?? 0;
    return chars.length > (first > 0xffff ? 2 : 1) ? chars.charCodeAt(chars.length - 1) : first;
  }

  getFgColorMode(): number { return this.fg & Mode.Mask; }

  getBgColorMode(): number { return this.bg & Mode.Mask; }

  getFgColor(): number { return colorOf(this.fg); }

  getBgColor(): number { return colorOf(this.bg); }

  isBold(): number { return this.fg & Fg.Bold; }

  isItalic(): number { return this.bg & Bg.Italic; }

  isDim(): number { return this.bg & Bg.Dim; }

  isUnderline(): number { return this.bg & Bg.HasExtended ? 1 : 0; }

  isBlink(): number { return this.fg & Fg.Blink; }

  isInverse(): number { return this.fg & Fg.Inverse; }

  isInvisible(): number { return this.fg & Fg.Invisible; }

  isStrikethrough(): number { return this.fg & Fg.Strikethrough; }

  isOverline(): number { return this.bg & Bg.Overline; }

  isFgRGB(): boolean { return isRgb(this.fg); }

  isBgRGB(): boolean { return isRgb(this.bg); }

  isFgPalette(): boolean { return isPalette(this.fg); }

  isBgPalette(): boolean { return isPalette(this.bg); }

  isFgDefault(): boolean { return (this.fg & Mode.Mask) === 0; }

  isBgDefault(): boolean { return (this.bg & Mode.Mask) === 0; }

  isAttributeDefault(): boolean { return this.fg === 0 && this.bg === 0; }

  /** Private in the original. */
  hasExtendedAttrs(): number { return this.bg & Bg.HasExtended; }
}
