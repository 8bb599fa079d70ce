// Colours as sixel and ReGIS give them.

/** Red, green and blue. */
export type Rgb = readonly [number, number, number];

/** The VT340's, in percent, from DEC's manual. */
// prettier-ignore
export const VT340_COLORS: readonly Rgb[] = [
  [0, 0, 0], [20, 20, 80], [80, 13, 13], [20, 80, 20],
  [80, 20, 80], [20, 80, 80], [80, 80, 20], [53, 53, 53],
  [26, 26, 26], [33, 33, 60], [60, 26, 26], [33, 60, 33],
  [60, 33, 60], [33, 60, 60], [60, 60, 33], [80, 80, 80],
];

/** In whole percent, as xterm keeps it. DEC's hue 0 is blue, 120 red and 240 green. */
export function hlsToRgb(hue: number, lightness: number, saturation: number): Rgb {
  const reach = (Math.min(lightness, 100 - lightness) * saturation) / 100;
  const channel = (ownHue: number): number => {
    const degreesAway = 180 - Math.abs(((hue + 360 - ownHue) % 360) - 180);
    return Math.round(lightness + reach * Math.max(-1, Math.min(1, (90 - degreesAway) / 30)));
  };
  return [channel(120), channel(240), channel(0)];
}
