// SGR and links as xterm reads them, as shared Style objects.
import { fromChannels } from '../render/color.js';
import type { Color, Style } from '../terminal/index.js';
import type { Sequence } from '../tokenizer/index.js';
import { PLAIN } from './span.js';

/** Each attribute with the codes that turn it on and off. Its index is its bit in the pen's flags. */
const ATTRIBUTES = [
  ['bold', 1, 22],
  ['faint', 2, 22],
  ['italic', 3, 23],
  ['blink', 5, 25],
  ['inverse', 7, 27],
  ['hidden', 8, 28],
  ['strike', 9, 29],
  ['overline', 53, 55],
] as const;

/** By the part after `4:`, where 0 is none and 1 is plain. */
const UNDERLINE_STYLES = [undefined, undefined, 'double', 'curly', 'dotted', 'dashed'] as const;
const RAPID_BLINK = 6;
const [DIRECT, INDEXED] = [2, 5];

/** A colour is held as its index, or as this plus its RGB value. */
const RGB = 1 << 24;
const DEFAULT = -1;

/** The shared styles are forgotten at this number, so that a long log cannot fill the memory. */
const MAX_STYLES = 4096;
/** Longer addresses are never written out. */
const MAX_URL_LENGTH = 4096;

function toColor(ink: number): Color {
  return ink < RGB ? ink : fromChannels([16, 8, 0].map((shift) => (ink >> shift) & 0xff));
}

/** The index after the parameter at `index` and all that belongs to it. */
function endOfCode(sequence: Sequence, index: number, takesColor: boolean): number {
  let end = index + 1;
  while (sequence.isPart(end)) end++;
  if (end > index + 1 || !takesColor) return end;
  const model = sequence.param(index + 1);
  if (model === INDEXED) return index + 3;
  return index + (model === DIRECT ? 5 : 2);
}

/** The colour that follows 38, 48 or 58, unless it is out of range. */
function extendedInk(sequence: Sequence, index: number, end: number): number | undefined {
  const model = sequence.param(index + 1);
  if (model !== DIRECT && model !== INDEXED) return undefined;
  // The colon spelling may put a colour space before the three values.
  const first = index + (model === DIRECT && end - index > 5 ? 3 : 2);
  let ink = 0;
  for (let at = first; at < first + (model === DIRECT ? 3 : 1); at++) {
    const value = at < end ? sequence.param(at) : 0;
    if (value > 0xff) return undefined;
    ink = ink * 0x100 + value;
  }
  return model === DIRECT ? RGB + ink : ink;
}

/** The style of the next character. */
export class LogPen {
  #flags = 0;
  #underline = 0;
  #fg = DEFAULT;
  #bg = DEFAULT;
  #underlineInk = DEFAULT;
  #url = '';
  /** Absent from a change until text needs it. */
  #style: Style | undefined = PLAIN;
  readonly #styles = new Map<string | number, Style>();

  get style(): Style {
    return (this.#style ??= this.#sharedStyle());
  }

  /** SGR, `CSI n ; ... m`. */
  select(sequence: Sequence): void {
    this.#style = undefined;
    for (let at = 0, end; at < (sequence.length || 1); at = end) {
      const code = sequence.param(at);
      const takesColor = code === 38 || code === 48 || code === 58;
      end = endOfCode(sequence, at, takesColor);
      if (takesColor) this.#setInk(code, extendedInk(sequence, at, end));
      else if (end === at + 1) this.#apply(code);
      else if (code === 4 && sequence.param(at + 1) < UNDERLINE_STYLES.length) {
        this.#underline = sequence.param(at + 1);
      }
    }
  }

  /** OSC 8; an empty address ends the link. */
  link(url: string): void {
    this.#url = url.length <= MAX_URL_LENGTH ? url : '';
    this.#style = undefined;
  }

  reset(): void {
    this.#apply(0);
    this.link('');
  }

  #apply(code: number): void {
    if (code === 0) {
      this.#flags = this.#underline = 0;
      this.#fg = this.#bg = this.#underlineInk = DEFAULT;
    } else if (code >= 30 && code <= 37) this.#fg = code - 30;
    else if (code >= 40 && code <= 47) this.#bg = code - 40;
    else if (code >= 90 && code <= 97) this.#fg = code - 90 + 8;
    else if (code >= 100 && code <= 107) this.#bg = code - 100 + 8;
    else if (code === 39 || code === 49 || code === 59) this.#setInk(code - 1, DEFAULT);
    else if (code === 4) this.#underline = 1;
    else if (code === 21) this.#underline = UNDERLINE_STYLES.indexOf('double');
    else if (code === 24) this.#underline = 0;
    else this.#setAttribute(code === RAPID_BLINK ? 5 : code);
  }

  #setAttribute(code: number): void {
    ATTRIBUTES.forEach((attribute, bit) => {
      if (code === attribute[1]) this.#flags |= 1 << bit;
      if (code === attribute[2]) this.#flags &= ~(1 << bit);
    });
  }

  #setInk(code: number, ink: number | undefined): void {
    if (ink === undefined) return;
    if (code === 38) this.#fg = ink;
    else if (code === 48) this.#bg = ink;
    else this.#underlineInk = ink;
  }

  #sharedStyle(): Style {
    const isColored = this.#fg !== DEFAULT || this.#bg !== DEFAULT;
    if (!isColored && !this.#flags && !this.#underline && !this.#url) return PLAIN;
    const key = this.#key();
    let style = this.#styles.get(key);
    if (!style) {
      if (this.#styles.size === MAX_STYLES) this.#styles.clear();
      this.#styles.set(key, (style = this.#newStyle()));
    }
    return style;
  }

  /** The usual styles have a number, which is much quicker to look up than a string. */
  #key(): string | number {
    if (!this.#url && !this.#underline && this.#fg < RGB && this.#bg < RGB) {
      return ((this.#fg + 1) * 257 + this.#bg + 1) * 256 + this.#flags;
    }
    const underline = this.#underline && `${this.#underline}:${this.#underlineInk}`;
    return `${this.#flags} ${this.#fg} ${this.#bg} ${underline} ${this.#url}`;
  }

  #newStyle(): Style {
    const style: Style = {};
    ATTRIBUTES.forEach(([name], bit) => {
      if (this.#flags & (1 << bit)) style[name] = true;
    });
    if (this.#fg !== DEFAULT) style.fg = toColor(this.#fg);
    if (this.#bg !== DEFAULT) style.bg = toColor(this.#bg);
    if (this.#underline) {
      style.underline = true;
      style.underlineStyle = UNDERLINE_STYLES[this.#underline];
      if (this.#underlineInk !== DEFAULT) style.underlineColor = toColor(this.#underlineInk);
    }
    if (this.#url) style.link = { url: this.#url, id: '' };
    return style;
  }
}
