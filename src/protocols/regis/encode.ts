// Writes ReGIS commands, with no more changes of settings than the marks need.

/** A pixel of the screen. */
interface Pixel {
  readonly x: number;
  readonly y: number;
}

/** A pattern of lines: eight bits, each of which lasts so many pixels. */
export interface LinePattern {
  bits: string;
  multiplier: number;
}

export interface TextCell {
  /** A character is 9 times this wide. */
  size: number;
  /** A character is 10 times this high. */
  height: number;
  /** Anticlockwise. */
  degrees: number;
}

/** `DCS 1 p` drops any command that an earlier string left open. */
const ENTER = '\x1bP1p';
const LEAVE = '\x1b\\';

const SOLID = 'P1';

/** The write controls that an earlier picture may have changed, and then their defaults. */
const PLAIN_WRITING = 'W(V,N0,F15,S0,M1)';
const DEFAULTS = 'W(I7,P1,P(M2))T(D0,S1)';

export class RegisWriter {
  readonly #commands: string[];
  #position: string | undefined;
  #register: number | undefined;
  #pattern: string | undefined;
  #cell: string | undefined;

  /** Starts a picture by erasing the screen to the first of `colors`, each as in `H120L50S100`. */
  constructor(colors: readonly string[]) {
    const registers = colors.map((color, number) => `S(M${number}(A${color}))`);
    this.#commands = ['S(A[0,0][799,479])', ...registers, PLAIN_WRITING, 'S(I0)S(E)'];
  }

  /** Lines through the points, or a dot if they are all the same. */
  line(points: readonly Pixel[], register: number, pattern?: LinePattern): void {
    this.#select(register, pattern ? `P${pattern.bits}(M${pattern.multiplier})` : SOLID);
    const [first, ...rest] = spellPoints(points);
    this.#commands.push(`${this.#moveTo(first!)}V${rest.join('') || '[]'}`);
    this.#position = rest.at(-1) ?? first;
  }

  /** Fills one closed outline. */
  fill(points: readonly Pixel[], register: number): void {
    const [first, ...rest] = spellPoints(points);
    // Terminals fill nothing of an outline with fewer than three corners.
    if (rest.length < 3) {
      this.line(points, register);
      return;
    }
    this.#select(register, SOLID);
    this.#commands.push(`${this.#moveTo(first!)}F(V${rest.join('')})`);
  }

  /** Printable ASCII, from the top left of its first cell. */
  text(corner: Pixel, text: string, register: number, { size, height, degrees }: TextCell): void {
    this.#select(register, SOLID);
    // The angle before the size turns the string, and the one after it each character.
    const cell = `(D${degrees},S${size},D${degrees},H${height})`;
    const move = this.#moveTo(spellPoints([corner])[0]!);
    this.#commands.push(
      `${move}T${cell === this.#cell ? '' : cell}'${text.replaceAll("'", "''")}'`,
    );
    this.#cell = cell;
    this.#position = undefined;
  }

  /** The whole string, which leaves the writing controls at their defaults. */
  finish(): string {
    return `${ENTER}${this.#commands.join('')}${DEFAULTS}${LEAVE}`;
  }

  #select(register: number, pattern: string): void {
    if (register !== this.#register) this.#commands.push(`W(I${register})`);
    if (pattern !== this.#pattern) this.#commands.push(`W(${pattern})`);
    this.#register = register;
    this.#pattern = pattern;
  }

  #moveTo(point: string): string {
    const command = point === this.#position ? '' : `P${point}`;
    this.#position = point;
    return command;
  }
}

/** Less each point that repeats the one before. */
function spellPoints(points: readonly Pixel[]): string[] {
  return points.map(({ x, y }) => `[${x},${y}]`).filter((point, i, all) => point !== all[i - 1]);
}
