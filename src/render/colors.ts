// The colours in which HTML and SVG show a span or a row.
import { type Color, mix, readable, shorten } from '../style/index.js';
import { isDrawing } from './pieces.js';
import type { Scene, SceneRow } from './scene.js';
import type { Span } from './spans.js';

/** Colours below this index differ from theme to theme. */
const THEMED_COLORS = 16;

/** A CSS colour that gives way to the custom property of one of the first 16 colours. */
export function restylable(color: Color | undefined, css: string): string {
  const isThemed = typeof color === 'number' && color < THEMED_COLORS;
  return isThemed ? `var(--vt-color-${color},${css})` : css;
}

export function cssColor(scene: Scene, color: Color): string {
  return shorten(scene.rgb(color));
}

/** A row background's two ends. One that is absent fades the other out. */
export function gradientEnds(scene: Scene, { background }: SceneRow): string[] {
  const { from, to } = background ?? {};
  return [from, to].map((color) => (color === undefined ? 'transparent' : cssColor(scene, color)));
}

/** How far faint text fades into its background. */
export const FAINTNESS = 0.4;

/** The colours of a span; `paper` is absent where what lies behind shows through. */
export function colorsOf(scene: Scene, row: SceneRow, span: Span): { ink: string; paper?: string } {
  const { style, opaque } = span;
  const front = scene.rgb(style.fg ?? scene.colors.foreground);
  const back = scene.rgb(style.bg ?? (opaque ? 0 : scene.colors.background));
  const paper = style.inverse ? front : back;
  let ink = style.inverse ? back : front;
  if (style.faint) ink = mix(ink, paper, FAINTNESS);
  if (style.glow) ink = mix(ink, '#ffffff', 0.25);
  if (scene.isThemed && !isDrawing(span.text)) ink = readable(ink, paper);
  const isChosen = style.inverse === true || style.bg !== undefined || opaque;
  const shows = isChosen && (scene.hasBackdrop(row) || paper !== scene.rgb(0));
  return { ink: shorten(ink), paper: shows ? shorten(paper) : undefined };
}
