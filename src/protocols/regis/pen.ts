import type { WorkBudget } from './budget.js';
import { type NamedColor, nearestRegister } from './colors.js';
import {
  type CharacterCell,
  type Complain,
  type Ink,
  type RegisOutput,
  stepsBetween,
} from './output.js';
import { isInRange, type Point, Scale } from './screen.js';
import { initialState, type RegisState, SOLID, type Writing } from './state.js';

/** Of one fill's outline. A VT340 takes 256. */
const MAX_CORNERS = 100_000;

const HALF_PIXEL = 0.5;

/** The work of making one point of a mark, of finding the nearest colour, and of one reply. */
const enum Cost {
  Point = 200,
  Color = 10_000,
  Reply = 10_000,
}

/** The fill whose outline is arriving. */
interface Fill {
  corners: Point[];
  start: Point;
  /** What each command inside it starts with. */
  writing: Writing;
  /** The last that any command inside it has set. */
  paint: Writing;
}

function inkOf(writing: Writing, background: number): Ink {
  const { mode, register, isNegative, pattern, planes, bitLength } = writing;
  if (mode === 'E') {
    const erasing = isNegative ? register : background;
    return { register: erasing, planes, pattern: SOLID, bitLength, gap: undefined };
  }
  return {
    register: mode === 'C' ? 'complement' : register,
    planes,
    pattern: isNegative ? pattern ^ SOLID : pattern,
    bitLength,
    gap: mode === 'R' ? background : undefined,
  };
}

/** Cuts a line where it turns back along an axis. */
function* oneWayParts(points: readonly Point[], axis: keyof Point): Generator<Point[]> {
  let [start, direction] = [0, 0];
  for (let i = 1; i < points.length; i++) {
    const step = Math.sign(points[i]![axis] - points[i - 1]![axis]);
    if (step * direction < 0) {
      yield points.slice(start, i);
      start = i - 1;
    }
    direction = step || direction;
  }
  yield points.slice(start);
}

/** What commands act on: the lasting state, the present command's controls, and the output. */
export class Pen {
  readonly state: RegisState = initialState();
  readonly complain: Complain;
  /** Without one, the position is still followed. */
  output: RegisOutput | undefined;
  scale = new Scale(this.state.addressing);
  readonly #budget: WorkBudget;
  #writing = this.state.writing;
  #fill: Fill | undefined;
  /** How far the pattern has run in this command, and where its last stroke ended. */
  #phase = 0;
  #strokeEnd: Point | undefined;

  constructor(budget: WorkBudget, complain: Complain) {
    this.#budget = budget;
    this.complain = complain;
  }

  /** The write controls of the present command. */
  get writing(): Writing {
    return this.#writing;
  }

  get isFilling(): boolean {
    return this.#fill !== undefined;
  }

  /** The position in the screen's pixels. */
  get pixel(): Point {
    return this.scale.toScreen(this.state.position);
  }

  /** Whether the budget allows more work. If not, the loss is reported. */
  mayWork(): boolean {
    return this.#budget.admit();
  }

  beginCommand(): void {
    this.#writing = this.#fill?.writing ?? this.state.writing;
    this.#phase = 0;
    this.#strokeEnd = undefined;
  }

  /** Changes write controls for this command. If it `lasts`, for later ones too, or for this fill. */
  control(change: Partial<Writing>, lasts: boolean): void {
    const writing = (this.#writing = { ...this.#writing, ...change });
    if (this.#fill) this.#fill.paint = writing;
    if (lasts) (this.#fill ?? this.state).writing = writing;
  }

  /** Reads `[x,y]`: a signed number is a step from `from`, and an omitted one stays. */
  resolve(text: string, from = this.state.position): Point | undefined {
    const [x = '', y = ''] = text.split(',');
    const along = (value: string, old: number): number =>
      value === '' || value.startsWith('+') || value.startsWith('-')
        ? old + Number(value)
        : Number(value);
    const point = { x: along(x, from.x), y: along(y, from.y) };
    if (isInRange(point)) return point;
    this.complain('invalid-regis', 'a point is not a pair of numbers in range');
    return undefined;
  }

  /** Where a pixel vector leads. Its directions are the screen's, whichever way the axes run. */
  step(direction: number): Point {
    const { position } = this.state;
    const { x, y } = directionOf(direction);
    const { multiplier } = this.#writing;
    const { step } = this.scale;
    return {
      x: position.x + x * (step.x < 0 ? -multiplier : multiplier),
      y: position.y + y * (step.y < 0 ? -multiplier : multiplier),
    };
  }

  moveTo(point: Point): void {
    if (isInRange(point)) this.state.position = point;
  }

  lineTo(point: Point): void {
    const from = this.pixel;
    this.moveTo(point);
    const to = this.pixel;
    if (this.#fill?.corners.length) this.trace([to]);
    else this.trace(from.x === to.x && from.y === to.y ? [to] : [from, to]);
  }

  /** Draws through pixels, or adds them to the outline of a fill. The position stays. */
  trace(points: readonly Point[]): void {
    this.#budget.spend(points.length * Cost.Point);
    if (this.#fill) {
      if (this.#fill.corners.length <= MAX_CORNERS) this.#fill.corners.push(...points);
    } else if (this.#writing.shading) this.#shade(points, this.#writing.shading);
    else this.#stroke(points);
  }

  beginFill(): void {
    const { position: start, writing } = this.state;
    this.#fill = { corners: [], start, writing, paint: writing };
  }

  /** Forgets the outline so far, so that nothing is filled. */
  dropFill(): void {
    if (this.#fill) this.#fill.corners = [];
  }

  endFill(): void {
    const { corners, start, paint } = this.#fill!;
    this.#fill = undefined;
    this.state.position = start;
    if (corners.length > MAX_CORNERS) {
      this.complain('regis-too-large', `Dropped a fill: it has over ${MAX_CORNERS} corners`);
    } else if (corners.length) this.#paintArea(corners, paint);
  }

  /** Negative writing swaps the character with its cell, which replace writing paints too. */
  type(character: string, cell: CharacterCell): void {
    const ink = inkOf({ ...this.#writing, pattern: SOLID }, this.state.background);
    const { background } = this.state;
    const isSwapped = ink.pattern !== SOLID;
    const paper = isSwapped ? ink.register : ink.gap;
    const solid = { ...ink, pattern: SOLID };
    const register = isSwapped && ink.register !== 'complement' ? background : ink.register;
    const paperInk = paper === undefined ? undefined : { ...solid, register: paper };
    this.#admit()?.character(character, cell, { ...solid, register }, paperInk);
  }

  erase(): void {
    this.#admit()?.erase(this.state.background);
  }

  /** The register that is nearest to a colour. */
  registerFor(color: string): number {
    this.#budget.spend(Cost.Color);
    return nearestRegister(this.state.colors, color);
  }

  /** Changes the colour of a register, and so of all that was drawn with it. */
  defineRegister(register: number, { color, name }: NamedColor): void {
    const { state } = this;
    this.#budget.spend(Cost.Color);
    if (state.colors[register] === color || !this.mayWork()) return;
    state.colorNames = { ...state.colorNames, [register]: name };
    state.colors = state.colors.map((old, i) => (i === register ? color : old));
    this.output?.recolor(state.colors);
  }

  /** The host is waiting, so no budget refuses it. Its cost still ends a macrograph's flood. */
  reply(text: string): void {
    this.#budget.spend(Cost.Reply);
    this.output?.reply(text);
  }

  /** The output, if there is one and more work may begin. */
  #admit(): RegisOutput | undefined {
    return this.output && this.mayWork() ? this.output : undefined;
  }

  #stroke(points: readonly Point[]): void {
    const [first] = points;
    const continues = first!.x === this.#strokeEnd?.x && first!.y === this.#strokeEnd.y;
    const stroke = { points, phase: this.#phase, continues };
    this.#admit()?.stroke(stroke, inkOf(this.#writing, this.state.background));
    for (let i = 1; i < points.length; i++) this.#phase += stepsBetween(points[i - 1]!, points[i]!);
    this.#strokeEnd = points.at(-1);
  }

  #shade(points: readonly Point[], { axis, at }: NonNullable<Writing['shading']>): void {
    const reference = this.scale.toScreen({ x: at, y: at })[axis];
    const foot = (point: Point): Point => ({ ...point, [axis]: reference });
    const parts = [...oneWayParts(points, axis === 'x' ? 'y' : 'x')];
    const isClosed = stepsBetween(points[0]!, points.at(-1)!) < HALF_PIXEL;
    const isHalved = parts
      .slice(1)
      .every(([turn]) => Math.abs(turn![axis] - reference) < HALF_PIXEL);
    // A circle that is shaded to its diameter is one disc: two halves would show a seam.
    if (parts.length > 1 && isClosed && isHalved) {
      this.#paintArea(points, this.#writing);
      return;
    }
    for (const part of parts) {
      this.#paintArea([foot(part[0]!), ...part, foot(part.at(-1)!)], this.#writing, true);
    }
  }

  /** An area has no pattern, unless that is all gaps. */
  #paintArea(outline: readonly Point[], writing: Writing, isShading = false): void {
    const ink = inkOf(writing, this.state.background);
    const register = ink.pattern ? ink.register : ink.gap;
    if (register === undefined) return;
    this.#admit()?.fill(outline, { ...ink, register, pattern: SOLID }, isShading);
  }
}

/** One step on the screen: 0 is to the right, and each further one an eighth of a turn anticlockwise. */
export function directionOf(direction: number): Point {
  const angle = (direction * Math.PI) / 4;
  return { x: Math.round(Math.cos(angle)), y: -Math.round(Math.sin(angle)) };
}
