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

/** A hyperlink. Cells with the same `url` and a non-empty `id` are one link. */
export interface Link {
  readonly url: string;
  readonly id: string;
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

export function changeExtras(pen: Pen, change: Partial<Extras>): void {
  const extras = { ...(pen.extras ?? NO_EXTRAS), ...change };
  pen.extras = extras.underlineStyle || extras.underlineColor || extras.link ? extras : undefined;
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
