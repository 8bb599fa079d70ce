import {
  changeExtras,
  Ink,
  newPen,
  readRendition,
  readStyle,
  type Style,
} from '../../style/index.js';
import type { Sequence } from '../../protocols/tokenizer/index.js';
import { PLAIN } from './span.js';

/** The shared styles are forgotten at this number, so that a long log cannot fill the memory. */
const MAX_STYLES = 4096;
/** Longer addresses are never written out. */
const MAX_URL_LENGTH = 4096;
/** An indexed or default colour fits in this many bits. */
const INDEXED_BITS = 9;

/** A terminal's pen, read as shared Style objects. */
export class LogPen {
  #pen = newPen();
  /** Absent from a change until text needs it. */
  #style: Style | undefined = PLAIN;
  readonly #styles = new Map<string | number, Style>();

  get style(): Style {
    return (this.#style ??= this.#sharedStyle());
  }

  /** SGR, `CSI n ; ... m`. */
  select(sequence: Sequence): void {
    readRendition(this.#pen, sequence);
    this.#style = undefined;
  }

  /** OSC 8; an empty address ends the link. */
  link(url: string): void {
    const isKept = url !== '' && url.length <= MAX_URL_LENGTH;
    changeExtras(this.#pen, { link: isKept ? { url, id: '' } : undefined });
    this.#style = undefined;
  }

  reset(): void {
    this.#pen = newPen();
    this.#style = PLAIN;
  }

  #sharedStyle(): Style {
    const key = this.#key();
    if (key === 0) return PLAIN;
    let style = this.#styles.get(key);
    if (!style) {
      if (this.#styles.size === MAX_STYLES) this.#styles.clear();
      this.#styles.set(key, (style = readStyle(this.#pen)));
    }
    return style;
  }

  /** The usual styles have a number, which is much quicker to look up than a string. */
  #key(): string | number {
    const { flags, fg, bg, extras } = this.#pen;
    if (!extras && !((fg | bg) & Ink.Direct))
      return (((flags << INDEXED_BITS) | fg) << INDEXED_BITS) | bg;
    const rest =
      extras && `${extras.underlineStyle} ${extras.underlineColor} ${extras.link?.url ?? ''}`;
    return `${flags} ${fg} ${bg} ${rest ?? ''}`;
  }
}
