// The CSS that HTML and SVG share.
import type { Style } from '../style/index.js';

/** A block cursor lets the character under it show through. */
export const BLOCK_CURSOR_OPACITY = 0.6;

/** The timings and the sizes are those of the original VTX client. */
export const EFFECT_RULES =
  '.vt-glow{filter:drop-shadow(0 0 3.5px currentColor)}' +
  '.vt-shadow{filter:drop-shadow(1px 1px 0 #000)}' +
  '@keyframes vt-blink{50%{opacity:0}}' +
  '@keyframes vt-marquee{from{translate:var(--vt-width)}to{translate:calc(-1*var(--vt-width))}}' +
  '@media (prefers-reduced-motion:no-preference){' +
  '.vt-blink{animation:vt-blink 1.066s step-end infinite}' +
  // Starting half-way puts the text in its place for a first look or a screenshot.
  '.vt-marquee{animation:vt-marquee 12s linear -6s infinite}}';

/** The classes of {@link EFFECT_RULES} that a style needs. Glow wins over shadow. */
export function effectClasses({ blink, glow, shadow }: Style): string {
  return [blink && 'vt-blink', glow ? 'vt-glow' : shadow && 'vt-shadow'].filter(Boolean).join(' ');
}
