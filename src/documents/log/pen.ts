import {
  changeExtras,
  Ink,
  newPen,
  type Pen,
  readRendition,
  readStyle,
  type Style,
  withLink,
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
  #saved: Pen | undefined;
  /** Absent from a change until text needs it. */
  #style: Style | undefined = PLAIN;
  readonly #styles = new Map<string | number, Style>();

  get style(): Style {
    return (this.#style ??= this.#sharedStyle(this.#pen));
  }

  /** The style with more attributes, for one character. */
  styleWith(flags: number): Style {
    return this.#sharedStyle({ ...this.#pen, flags: this.#pen.flags | flags });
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

  save(): void {
    this.#saved = { ...this.#pen };
  }

  /** With nothing saved it gives the default pen. A link lasts until it is ended. */
  restore(): void {
    this.#pen = withLink(this.#saved ?? newPen(), this.#pen.extras?.link);
    this.#style = undefined;
  }

  reset(): void {
    this.#saved = undefined;
    this.#pen = newPen();
    this.#style = PLAIN;
  }

  #sharedStyle(pen: Pen): Style {
    const key = this.#key(pen);
    if (key === 0) return PLAIN;
    let style = this.#styles.get(key);
    if (!style) {
      if (this.#styles.size === MAX_STYLES) this.#styles.clear();
      this.#styles.set(key, (style = readStyle(pen)));
    }
    return style;
  }

  /** The usual styles have a number, which is much quicker to look up than a string. */
  #key({ flags, fg, bg, extras }: Pen): string | number {
    if (!extras && !((fg | bg) & Ink.Direct))
      return (((flags << INDEXED_BITS) | fg) << INDEXED_BITS) | bg;
    const rest =
      extras && `${extras.underlineStyle} ${extras.underlineColor} ${extras.link?.url ?? ''}`;
    return `${flags} ${fg} ${bg} ${rest ?? ''}`;
  }
}
