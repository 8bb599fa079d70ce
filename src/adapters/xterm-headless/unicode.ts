import { VtwireError } from '../../core/index.js';
import type { WidthFunction } from '../../entries/terminal.js';
import type { IUnicodeHandling, IUnicodeVersionProvider } from './types.js';
import { RUN_LENGTHS, RUN_WIDTHS } from './unicode-6.generated.js';

/** How a provider lays text out, in vtwire's terms. */
export interface TextLayout {
  widths: WidthFunction;
  joinsClusters: boolean;
}

function unicode6Width(codePoint: number): number {
  let end = 0;
  return RUN_WIDTHS[RUN_LENGTHS.findIndex((length) => codePoint < (end += length))]!;
}

/** One function for all terminals, so that they share its table. */
export const UNICODE_6: TextLayout = { widths: unicode6Width, joinsClusters: false };

/** The two halves of a flag, which join only as a grapheme cluster. */
const FLAG = [0x1f1eb, 0x1f1f7] as const;

function layoutOf(provider: IUnicodeVersionProvider): TextLayout {
  const joins = (before: number, code: number): boolean =>
    (provider.charProperties(code, provider.charProperties(before, 0)) & 1) === 1;
  // A provider from before xterm.js 5.4 has widths alone.
  if (!('charProperties' in (provider as object)))
    return { widths: (code) => provider.wcwidth(code), joinsClusters: false };
  return {
    widths: (code) => provider.wcwidth(code) && (provider.charProperties(code, 0) >> 1) & 3,
    joinsClusters: joins(...FLAG),
  };
}

export class UnicodeVersions implements IUnicodeHandling {
  readonly #layouts = new Map<string, () => TextLayout>([['6', () => UNICODE_6]]);
  readonly #apply: (layout: TextLayout) => void;
  #active = '6';

  constructor(apply: (layout: TextLayout) => void) {
    this.#apply = apply;
  }

  register(provider: IUnicodeVersionProvider): void {
    this.#layouts.set(provider.version, () => layoutOf(provider));
  }

  get versions(): string[] {
    // An object's order, as in the original: whole numbers come first.
    return Object.keys(Object.fromEntries(this.#layouts));
  }

  get activeVersion(): string {
    return this.#active;
  }

  set activeVersion(version: string) {
    const layout = this.#layouts.get(version);
    if (!layout) throw new VtwireError('invalid-argument', `unknown Unicode version "${version}"`);
    this.#active = version;
    this.#apply(layout());
  }
}
