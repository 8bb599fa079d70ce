// A canvas's `font`, and the measures of text in it.
import { cellsOf, FONT_ADVANCE } from '../marks/text.js';

export interface Font {
  /** As it was given. */
  css: string;
  /** In pixels. */
  size: number;
  bold: boolean;
  italic: boolean;
}

/** What `measureText` returns: the chief members of the DOM's `TextMetrics`. */
export type PictureTextMetrics = Record<
  | 'width'
  | `actualBoundingBox${'Left' | 'Right' | 'Ascent' | 'Descent'}`
  | `fontBoundingBox${'Ascent' | 'Descent'}`,
  number
>;

export const DEFAULT_FONT: Font = { css: '10px sans-serif', size: 10, bold: false, italic: false };

/** Relative units are reckoned as for a canvas outside any page. */
const PIXELS_PER_UNIT: Readonly<Record<string, number>> = {
  px: 1,
  pt: 1.3333333333333333,
  pc: 16,
  in: 96,
  cm: 37.79527559055118,
  mm: 3.779527559055118,
  em: 10,
  rem: 16,
  '%': 0.1,
};

/** In ems: how far below each kind of `textBaseline` the alphabetic one lies. */
export const BASELINES = {
  top: 0.8,
  hanging: 0.64,
  middle: 0.33,
  alphabetic: 0,
  ideographic: -0.2,
  bottom: -0.2,
};

export function readFont(css: string): Font | undefined {
  const match = /(?:^|\s)([\d.]+(?:e[+-]?\d+)?)(px|p[tc]|in|[cm]m|r?em|%)[\s/]+\S/i.exec(css);
  const size = match ? Number(match[1]) * PIXELS_PER_UNIT[match[2]!.toLowerCase()]! : NaN;
  if (!match || !Number.isFinite(size)) return undefined;
  const face = css.slice(0, match.index);
  return {
    css,
    size,
    bold: /bold|\b[6-9]\d\d\b/i.test(face),
    italic: /italic|oblique/i.test(face),
  };
}

/** `before` is the share of the text that lies to the left of its anchor. */
export function measure(
  text: string,
  { size }: Font,
  before: number,
  baseline: keyof typeof BASELINES,
): PictureTextMetrics {
  const width = cellsOf(text) * size * FONT_ADVANCE;
  const ascent = (BASELINES.top - BASELINES[baseline]) * size;
  const descent = (BASELINES[baseline] - BASELINES.bottom) * size;
  return {
    width,
    actualBoundingBoxLeft: width * before,
    actualBoundingBoxRight: width * (1 - before),
    actualBoundingBoxAscent: ascent,
    actualBoundingBoxDescent: descent,
    fontBoundingBoxAscent: ascent,
    fontBoundingBoxDescent: descent,
  };
}
