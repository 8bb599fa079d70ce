// What lasts from one command to the next. Each member is replaced whole, so a copy is cheap.
import { DEFAULT_COLORS, REGISTER_COUNT } from './colors.js';
import { type Addressing, type Point, SCREEN_HEIGHT, SCREEN_WIDTH } from './screen.js';

/** Patterns 0 to 9, high bit first. */
export const PATTERNS = [0x00, 0xff, 0xf0, 0xe4, 0xaa, 0xea, 0x88, 0x84, 0xc8, 0x86] as const;
export const PATTERN_BITS = 8;
export const SOLID = 0xff;
export const ALL_PLANES = REGISTER_COUNT - 1;

/** The write controls, `W(…)`. */
export interface Writing {
  readonly register: number;
  /** The length of a pixel vector. */
  readonly multiplier: number;
  readonly pattern: number;
  /** Pixels for each bit of the pattern. */
  readonly bitLength: number;
  readonly isNegative: boolean;
  /** Overlay, replace, erase or complement. */
  readonly mode: 'V' | 'R' | 'E' | 'C';
  /** The bits of a pixel's register number that may change. */
  readonly planes: number;
  /** The column (`x`) or row (`y`) to which each drawn pixel extends. */
  readonly shading: { readonly axis: 'x' | 'y'; readonly at: number } | undefined;
}

/** The options of `T`. */
export interface Lettering {
  readonly size: number;
  /** In tens of pixels, in place of the size's own height. */
  readonly height: number | undefined;
  /** Degrees anticlockwise. */
  readonly angle: number;
  /** From one character to the next, in place of the size's own width. */
  readonly advance: Point | undefined;
}

export interface RegisState {
  addressing: Addressing;
  position: Point;
  /** What `(E)` goes back to; nothing for an `(S)`. */
  stack: readonly (Point | undefined)[];
  writing: Writing;
  lettering: Lettering;
  /** From `T(B)`. */
  savedLettering: Lettering | undefined;
  background: number;
  /** By register, as `#rrggbb`. */
  colors: readonly string[];
  /** How the host named those that it has changed. */
  colorNames: Readonly<Record<number, string>>;
  /** The look of the input cursor, from `S(C(In))`. */
  cursorStyle: number;
}

export function initialState(): RegisState {
  return {
    addressing: {
      topLeft: { x: 0, y: 0 },
      bottomRight: { x: SCREEN_WIDTH - 1, y: SCREEN_HEIGHT - 1 },
    },
    position: { x: 0, y: 0 },
    stack: [],
    writing: {
      register: 7,
      multiplier: 1,
      pattern: SOLID,
      bitLength: 2,
      isNegative: false,
      mode: 'V',
      planes: ALL_PLANES,
      shading: undefined,
    },
    lettering: { size: 1, height: undefined, angle: 0, advance: undefined },
    savedLettering: undefined,
    background: 0,
    colors: DEFAULT_COLORS,
    colorNames: {},
    cursorStyle: 0,
  };
}

const spellPoint = ({ x, y }: Point): string => `[${x},${y}]`;

/** A sign makes a point relative, so it is given from the origin. */
const moveTo = (point: Point): string => `P[0,0]${spellPoint(point)}`;

function spellWriting(writing: Writing): string {
  const { register, multiplier, pattern, bitLength, isNegative, mode, planes, shading } = writing;
  const bits = pattern.toString(2).padStart(PATTERN_BITS, '0');
  const controls = `W(I${register}M${multiplier}P${bits}(M${bitLength})N${Number(isNegative)}${mode}F${planes})`;
  if (!shading) return controls;
  const { axis, at } = shading;
  return `${controls}${moveTo({ x: at, y: at })}W(S${axis === 'x' ? '(X)' : '1'})`;
}

function spellLettering({ size, height, angle, advance }: Lettering): string {
  return `T(D${angle}S${size}${height ? `H${height}` : ''})${advance ? spellPoint(advance) : ''}`;
}

/** The commands that bring a fresh reader to this state. */
export function spellState(state: RegisState): string {
  const { addressing, background, cursorStyle, savedLettering } = state;
  const corners = spellPoint(addressing.topLeft) + spellPoint(addressing.bottomRight);
  const colors = Object.entries(state.colorNames).map(([register, name]) => `${register}(${name})`);
  return [
    `S(A${corners}I${background}C(I${cursorStyle})M${colors.join('')})`,
    spellWriting(state.writing),
    savedLettering ? `${spellLettering(savedLettering)}(B)` : '',
    spellLettering(state.lettering),
    ...state.stack.map((point) => (point ? `${moveTo(point)}(B)` : 'P(S)')),
    moveTo(state.position),
    ';',
  ].join('');
}
