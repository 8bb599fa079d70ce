import { standardColor, type Theme, VGA_COLORS } from '../../style/index.js';
import type { Page } from '../commands/page/context.js';
import { printOnPage } from '../commands/page/print.js';
import { Emulation } from '../emulation.js';
import { Screen } from '../screen/screen.js';
import type { Appearance, Settings } from '../settings.js';
import type { Colors } from '../types.js';

const SOFT_HYPHEN = 0xad;
const BYTE_ORDER_MARK = 0xfeff;

function themeColors({ foreground, background, cursor }: Theme): Colors {
  return { foreground: foreground ?? 7, background: background ?? 0, cursor: cursor ?? 7 };
}

/** What the dialects with a growing page share. */
export abstract class PageEmulation<Modes extends object> extends Emulation<Modes> implements Page {
  abstract readonly maxCount: number;
  colors: Colors;
  savedX = 0;
  savedY = 0;
  lastPrinted = 0;
  full = false;

  constructor(settings: Settings) {
    super(settings, new Screen(settings.cols, 1, 0));
    this.colors = themeColors(settings.theme);
  }

  /** A colour that the host has changed stays. */
  override followAppearance({ theme }: Appearance): void {
    const [before, after] = [themeColors(theme), themeColors(this.settings.theme)];
    for (const name of ['foreground', 'background', 'cursor'] as const) {
      if (this.colors[name] === before[name]) this.colors[name] = after[name];
    }
  }

  paletteColor(index: number): string {
    return this.settings.theme.palette?.[index] ?? standardColor(index, VGA_COLORS);
  }

  get paletteSource(): unknown {
    return VGA_COLORS;
  }

  /** A page's height follows its contents. */
  protected heightFor(): number {
    return this.screen.rows;
  }

  /** All text reaches the page through this. */
  print(codes: ArrayLike<number>, start: number, end: number): void {
    printOnPage(this, codes, start, end);
  }

  ascii(bytes: Uint8Array, start: number, end: number): void {
    this.print(bytes, start, end);
  }

  text(codePoints: Int32Array, count: number): void {
    let start = 0;
    for (let i = 0; i < count; i++) {
      if (codePoints[i] !== SOFT_HYPHEN && codePoints[i] !== BYTE_ORDER_MARK) continue;
      this.print(codePoints, start, i);
      start = i + 1;
    }
    this.print(codePoints, start, count);
  }

  resize(cols: number): void {
    this.screen.cols = cols;
    this.screen.resetMargins();
  }
}
