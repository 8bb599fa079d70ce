// Arithmetic on colours written `#rrggbb`.

export function hexColor(rgb: number): string {
  return `#${(rgb & 0xffffff).toString(16).padStart(6, '0')}`;
}

export function channels(color: string): number[] {
  const rgb = parseInt(color.slice(1), 16);
  return [rgb >> 16, (rgb >> 8) & 0xff, rgb & 0xff];
}

export function fromChannels(values: readonly number[]): string {
  return `#${values.map((value) => value.toString(16).padStart(2, '0')).join('')}`;
}

/** The colour that lies `amount` of the way, from 0 to 1, between two others. */
export function mix(from: string, to: string, amount: number): string {
  const target = channels(to);
  return fromChannels(
    channels(from).map((value, i) => Math.round(value + (target[i]! - value) * amount)),
  );
}

/** `#a50` for `#aa5500`: every VGA colour has such a form. */
export function shorten(color: string): string {
  return color.replace(/^#(.)\1(.)\2(.)\3$/, '#$1$2$3');
}

/** What WCAG 2 asks of ordinary text. */
const MIN_CONTRAST = 4.5;
const LIFT_STEP = 1 / 16;

/** WCAG 2's relative luminance, with the 0.05 that its ratios add. */
function brightness(color: string): number {
  const [red = 0, green = 0, blue = 0] = channels(color).map((value) => {
    const share = value / 255;
    return share <= 0.04045 ? share / 12.92 : ((share + 0.055) / 1.055) ** 2.4;
  });
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05;
}

/** An ink, moved towards white or black only as far as it takes to be read on this paper. */
export function readable(ink: string, paper: string): string {
  const back = brightness(paper);
  const stands = (color: string): boolean => {
    const front = brightness(color);
    return Math.max(front, back) / Math.min(front, back) >= MIN_CONTRAST;
  };
  if (stands(ink)) return ink;
  const target = stands('#ffffff') ? '#ffffff' : '#000000';
  let amount = LIFT_STEP;
  while (amount < 1 && !stands(mix(ink, target, amount))) amount += LIFT_STEP;
  return mix(ink, target, amount);
}
