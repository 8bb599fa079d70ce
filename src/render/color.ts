// Arithmetic on colours written `#rrggbb`.

export function channels(color: string): number[] {
  const rgb = parseInt(color.slice(1), 16);
  return [rgb >> 16, (rgb >> 8) & 0xff, rgb & 0xff];
}

/** The colour that lies `amount` of the way, from 0 to 1, between two others. */
export function mix(from: string, to: string, amount: number): string {
  const target = channels(to);
  const mixed = channels(from).map((value, i) => Math.round(value + (target[i]! - value) * amount));
  return `#${mixed.map((value) => value.toString(16).padStart(2, '0')).join('')}`;
}

/** `#a50` for `#aa5500`: every VGA colour has such a form. */
export function shorten(color: string): string {
  return color.replace(/^#(.)\1(.)\2(.)\3$/, '#$1$2$3');
}

const CUBE_LEVELS = [0, 95, 135, 175, 215, 255];

/** The nearest of colours 16 to 255, which no terminal's theme changes. */
export function nearestFixedIndex(color: string): number {
  const rgb = channels(color);
  const distance = (other: number[]): number =>
    rgb.reduce((sum, value, i) => sum + (value - other[i]!) ** 2, 0);
  const steps = rgb.map((value) => (value < 48 ? 0 : Math.max(1, Math.floor((value - 35) / 40))));
  const mean = rgb.reduce((sum, value) => sum + value) / 3;
  const greyStep = Math.max(0, Math.min(23, Math.round((mean - 8) / 10)));
  const greyIsNearer =
    distance(rgb.map(() => 8 + 10 * greyStep)) < distance(steps.map((step) => CUBE_LEVELS[step]!));
  return greyIsNearer ? 232 + greyStep : 16 + steps.reduce((index, step) => index * 6 + step);
}
