import type { Link } from '../core/index.js';

export const enum Flag {
  Bold = 1 << 0,
  Faint = 1 << 1,
  Intensity = Bold | Faint,
  Italic = 1 << 2,
  Underline = 1 << 3,
  Blink = 1 << 4,
  Inverse = 1 << 5,
  Vt100 = Bold | Underline | Blink | Inverse,
  Hidden = 1 << 6,
  Strike = 1 << 7,
  Overline = 1 << 8,
  Protected = 1 << 9,
  Glow = 1 << 10,
  Outline = 1 << 11,
  Shadow = 1 << 12,
  /** Only in a stored style: the row keeps {@link Extras} for the cell. */
  HasExtras = 1 << 13,
}

/** A colour in 25 bits: one of these, plus the palette index or the RGB value. */
export const enum Ink {
  Default = 0,
  Indexed = 0x100,
  /** The default background, but hiding what lies behind the text. */
  Opaque = 0x200,
  Direct = 0x1000000,
  Mask = 0x1ffffff,
}

/** The numbers of `SGR 4:n`. */
export const enum Underline {
  None = 0,
  Plain = 1,
  Double = 2,
  Last = 5,
}

/** The rare parts of a style. Never changed, so cells can share one. */
export interface Extras {
  /** As in `SGR 4:n`; 0 for the plain underline. */
  readonly underlineStyle: number;
  readonly underlineColor: number;
  readonly link: Link | undefined;
}

export interface Pen {
  flags: number;
  fg: number;
  bg: number;
  extras: Extras | undefined;
}

export const NO_EXTRAS: Extras = { underlineStyle: 0, underlineColor: 0, link: undefined };

export function newPen(): Pen {
  return { flags: 0, fg: Ink.Default, bg: Ink.Default, extras: undefined };
}

/**
 * Extras that were made lately, so that equal ones are one object. They never change, so all
 * terminals share them.
 */
const recentExtras = /* @__PURE__ */ new Map<string, Extras>();
let recentLength = 0;

/** Characters in the keys of {@link recentExtras}, above which it starts afresh. */
const MAX_RECENT_LENGTH = 0x10000;

/** A longer link is known by its identity. Its text would make a dear key, and the links' budget holds few. */
const MAX_SHARED_LINK_LENGTH = 256;

function shareExtras(extras: Extras): Extras {
  const { underlineStyle, underlineColor, link } = extras;
  const isShort = link !== undefined && link.url.length + link.id.length <= MAX_SHARED_LINK_LENGTH;
  const key = `${underlineStyle};${underlineColor};${isShort ? `${link.id};${link.url}` : ''}`;
  const known = recentExtras.get(key);
  if (known && (isShort || known.link === link)) return known;
  recentLength += key.length;
  if (recentLength > MAX_RECENT_LENGTH) {
    recentExtras.clear();
    recentLength = key.length;
  }
  recentExtras.set(key, extras);
  return extras;
}

export function changeExtras(pen: Pen, change: Partial<Extras>): void {
  const old = pen.extras ?? NO_EXTRAS;
  const { underlineStyle = old.underlineStyle, underlineColor = old.underlineColor } = change;
  const link = 'link' in change ? change.link : old.link;
  if (
    underlineStyle === old.underlineStyle &&
    underlineColor === old.underlineColor &&
    link === old.link
  )
    return;
  const isPlain = underlineStyle === 0 && underlineColor === 0 && link === undefined;
  pen.extras = isPlain ? undefined : shareExtras({ underlineStyle, underlineColor, link });
}

/** A copy of a pen with another link. */
export function withLink(pen: Pen, link: Link | undefined): Pen {
  const copy = { ...pen };
  if (link ?? pen.extras) changeExtras(copy, { link });
  return copy;
}

export function sameLink(a: Link | undefined, b: Link | undefined): boolean {
  return a?.url === b?.url && a?.id === b?.id;
}

export function samePen(a: Pen, b: Pen): boolean {
  const x = a.extras ?? NO_EXTRAS;
  const y = b.extras ?? NO_EXTRAS;
  return (
    a.flags === b.flags &&
    a.fg === b.fg &&
    a.bg === b.bg &&
    x.underlineStyle === y.underlineStyle &&
    x.underlineColor === y.underlineColor &&
    sameLink(x.link, y.link)
  );
}
