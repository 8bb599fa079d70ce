// The settings that a canvas's `save` keeps, and what they make of a shape or of text.
import type { PictureStyle } from '../../core/index.js';
import { CHARACTER_ASPECT } from '../../protocols/rfc292/index.js';
import { type Rgba, spellCssColor } from '../../style/index.js';
import {
  ALIGNMENTS,
  type Box,
  clipToConvex,
  type GraphicsPoint,
  type Polyline,
} from '../geometry.js';
import { DEFAULT_MITER_LIMIT, type Nib } from '../marks/marks.js';
import { cellsOf, FONT_ADVANCE, FONT_DROP, pointOf, type TextRun } from '../marks/text.js';
import { BASELINES, DEFAULT_FONT } from './font.js';
import { FlatGradient } from './gradient.js';
import { apply, determinant, IDENTITY, stretchOf } from './matrix.js';

export type Paint = Rgba | FlatGradient;

/** Settings that a picture cannot show, at the values that ask for nothing. */
export const NO_EFFECTS = {
  globalCompositeOperation: 'source-over',
  filter: 'none',
  letterSpacing: '0px',
  wordSpacing: '0px',
  shadowColor: 'rgba(0, 0, 0, 0)',
  shadowBlur: 0,
  shadowOffsetX: 0,
  shadowOffsetY: 0,
};

export type Effects = typeof NO_EFFECTS;

export function effectsOf(source: Effects): Effects {
  const names = Object.keys(NO_EFFECTS) as (keyof Effects)[];
  return Object.fromEntries(names.map((name) => [name, source[name]])) as Effects;
}

export class State {
  transform = IDENTITY;
  clip: Box | undefined;
  /** Convex outlines that clip further, inside that box. A picture cannot hold them. */
  convexClips: readonly Polyline[] = [];
  fill: Paint = [0, 0, 0, 255];
  stroke: Paint = [0, 0, 0, 255];
  alpha = 1;
  lineWidth = 1;
  lineCap: Nib['cap'] = 'butt';
  lineJoin: Nib['join'] = 'miter';
  miterLimit = DEFAULT_MITER_LIMIT;
  dashes: readonly number[] = [];
  dashOffset = 0;
  font = DEFAULT_FONT;
  textAlign: TextRun['align'] | 'start' | 'end' = 'start';
  textBaseline: keyof typeof BASELINES = 'alphabetic';
  direction: 'inherit' | 'ltr' | 'rtl' = 'inherit';

  copy(): State {
    return Object.assign(new State(), this);
  }

  get align(): TextRun['align'] {
    if (this.textAlign !== 'start' && this.textAlign !== 'end') return this.textAlign;
    return (this.textAlign === 'start') === (this.direction === 'rtl') ? 'right' : 'left';
  }

  /** What the convex clips leave of an area. */
  cut(outlines: readonly Polyline[]): Polyline[] {
    return outlines
      .map((outline) => this.convexClips.reduce((rest, clip) => clipToConvex(clip, rest), outline))
      .filter(({ length }) => length > 0);
  }

  /** Undefined if painting with it would show nothing. */
  colorOf(paint: Paint): string | undefined {
    const [red, green, blue, alpha] = paint instanceof FlatGradient ? paint.color : paint;
    const shows = alpha * this.alpha > 0 && determinant(this.transform) !== 0;
    return shows ? spellCssColor([red, green, blue, alpha * this.alpha]) : undefined;
  }

  /** `unit` is the size of a pixel in the picture's coordinates. */
  lineStyle(unit: number): PictureStyle {
    const scale = Math.sqrt(Math.abs(determinant(this.transform))) * unit;
    const { lineCap, lineJoin, miterLimit, dashes, dashOffset } = this;
    const style: PictureStyle = { lineWidth: this.lineWidth * scale, lineCap, lineJoin };
    if (miterLimit !== DEFAULT_MITER_LIMIT) style.miterLimit = miterLimit;
    if (dashes.length) style.dashes = dashes.map((length) => length * scale);
    if (dashes.length && dashOffset) style.dashOffset = dashOffset * scale;
    return style;
  }

  textRun(text: string, { x, y }: GraphicsPoint, maxWidth: number): TextRun {
    const { transform, font, align } = this;
    const cells = cellsOf(text);
    const advance = Math.min(font.size * FONT_ADVANCE, maxWidth / cells);
    const stretch = stretchOf(transform);
    const middle = y + (BASELINES[this.textBaseline] - FONT_DROP) * font.size;
    const anchored = {
      text,
      origin: apply(transform, x, middle),
      advance: advance * stretch.x,
      height: font.size * FONT_ADVANCE * CHARACTER_ASPECT * stretch.y,
      angle: -Math.atan2(transform.b, transform.a),
      align,
    };
    const origin = pointOf(anchored, -cells * anchored.advance * ALIGNMENTS[align], 0);
    return { ...anchored, origin };
  }
}
