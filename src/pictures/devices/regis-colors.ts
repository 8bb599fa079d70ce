// Choosing the sixteen colours of a ReGIS screen.
import type { Rgba } from '../../style/index.js';

const REGISTERS = 16;

function squaredGap(a: Rgba, b: Rgba): number {
  return (a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2 + (a[2] - b[2]) ** 2;
}

/**
 * The background, and then up to fifteen of the colours. Each is the one that is least like those
 * before it, which keeps the series of a chart apart.
 */
export function chooseRegisters(background: Rgba, colors: readonly Rgba[]): Rgba[] {
  const registers = [background];
  const gaps = colors.map(() => Infinity);
  while (registers.length < REGISTERS) {
    let farthest = 0;
    colors.forEach((color, i) => {
      gaps[i] = Math.min(gaps[i]!, squaredGap(color, registers.at(-1)!));
      if (gaps[i] > gaps[farthest]!) farthest = i;
    });
    if (!gaps[farthest]) break;
    registers.push(colors[farthest]!);
  }
  return registers;
}

/** The register for a colour. Only the background itself gets the background's, or it would vanish. */
export function registerFor(
  registers: readonly Rgba[],
  color: Rgba,
): { number: number; isExact: boolean } {
  const gaps = registers.map((register) => squaredGap(register, color));
  const number = gaps.indexOf(gaps[0] ? Math.min(...gaps.slice(1)) : 0);
  return { number, isExact: gaps[number] === 0 };
}

/** As `H120L50S100`. DEC's hue 0 is blue, 120 red and 240 green. */
export function spellHls(color: Rgba): string {
  const [red, green, blue] = [color[0] / 255, color[1] / 255, color[2] / 255];
  const [most, least] = [Math.max(red, green, blue), Math.min(red, green, blue)];
  const spread = most - least;
  const lightness = (most + least) / 2;
  if (!spread) return `H0L${Math.round(lightness * 100)}S0`;
  let sixths = 6 + (red - green) / spread;
  if (most === red) sixths = 2 + (green - blue) / spread;
  else if (most === green) sixths = 4 + (blue - red) / spread;
  const saturation = spread / (1 - Math.abs(2 * lightness - 1));
  return `H${Math.round(sixths * 60) % 360}L${Math.round(lightness * 100)}S${Math.round(saturation * 100)}`;
}
