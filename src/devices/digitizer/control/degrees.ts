// Angles in degrees, minutes and seconds, as they are printed on maps.

export interface Angle {
  /** NaN if the parts contradict each other, as 75 minutes do, or a minus beside a W. */
  degrees: number;
  /** The map axis that a letter for the hemisphere shows. */
  axis: 'x' | 'y' | undefined;
  /** Whether it is more than two bare numbers, which could as well be two cells. */
  isPlain: boolean;
}

const PART = String.raw`(\d{1,3}(?:\.\d+)?)`;
const DEGREES = String.raw`\s?(?:[°º˚:d]|deg)`;
const MINUTES = String.raw`\s?[:'′’´\x92m]`;
const SECONDS = String.raw`\s?(?:["″”\x94]|''|′′|’’|s(?=\s?[NSEW]$))`;

function anglePattern(): RegExp {
  const after = (mark: string): string => String.raw`(?:${mark}\s?|[\s-])`;
  const seconds = `(?:${after(MINUTES)}${PART}(?:${SECONDS})?|${MINUTES})?`;
  const minutes = `(?:${after(DEGREES)}${PART}${seconds}|${DEGREES})?`;
  return new RegExp(String.raw`^([NSEW]?)\s?([+-]?)${PART}${minutes}\s?([NSEW]?)$`, 'i');
}

const ANGLE = /* @__PURE__ */ anglePattern();

/** Reads `-122 37 30`, `122°37'30"W`, `W122:37.5` or `122.625 W`. The decimal mark is a point. */
export function toAngle(cell: string): Angle | undefined {
  const text = cell.replace(/^\u2212/, '-').replace(/\s+/g, ' ');
  // In 122d37m30s the last letter is a unit, not the south.
  const [, before = '', sign, whole, minutes, seconds, after = ''] =
    ANGLE.exec(text.replace(/(m ?[\d.]+)s$/, '$1')) ?? [];
  // Two numbers with a dash between them are a range.
  if (whole === undefined || /^[\d.]+-[\d.]+$/.test(text)) return undefined;
  const letter = (before + after).toUpperCase();
  const parts = [whole, minutes, seconds].filter((part) => part !== undefined);
  const size = parts.reduce((sum, part, i) => sum + Number(part) / 60 ** i, 0);
  const axis = letter === '' ? undefined : 'NS'.includes(letter) ? 'y' : 'x';
  const isSound =
    parts.slice(1).every((part) => Number(part) < 60) &&
    !parts.slice(0, -1).some((part) => part.includes('.')) &&
    size <= (axis === 'y' ? 90 : 360) &&
    letter.length + (sign === '-' ? 1 : 0) <= 1;
  const isNegative = sign === '-' || letter === 'S' || letter === 'W';
  const degrees = isNegative ? 0 - size : size;
  return { degrees: isSound ? degrees : NaN, axis, isPlain: !/^[+-]?[\d.]+ [\d.]+$/.test(text) };
}
