import type { Picture, PictureElement, PictureStyle } from '../../core/index.js';
import {
  ALL_PLANES,
  type CharacterCell,
  inCell,
  type Ink,
  outlineOfCell,
  PATTERN_BITS,
  type Point,
  SCREEN_HEIGHT,
  SCREEN_WIDTH,
  SOLID,
  type Stroke,
} from '../../protocols/regis/index.js';

/** One of the screen's pixels, in a picture's coordinates. */
const PIXEL = 1 / SCREEN_WIDTH;

/** The lines of the area behind a label. */
export const CELL_SIDES = 4;

/** How a mark looks, but for its colour, which a later command may still change. */
interface Look {
  readonly register: number;
  readonly style: PictureStyle;
}

interface Label {
  text: string;
  readonly cell: CharacterCell;
  /** Of its cells, if they are filled. */
  readonly paper: Look | undefined;
  /** Where a character must start to go on with it. */
  end: Point;
}

/** Lines through points, a dot if there is one point, or a line of text. */
type Mark = { readonly look: Look } & ({ points: Point[]; phase: number } | Label);

const toPicture = ({ x, y }: Point): Point => ({
  x: (x + 0.5 - SCREEN_WIDTH / 2) * PIXEL,
  y: (SCREEN_HEIGHT / 2 - y - 0.5) * PIXEL,
});

const isNear = (a: Point, b: Point): boolean => Math.hypot(a.x - b.x, a.y - b.y) < 0.01;

/** A pattern as lengths to draw and to skip. It starts with one to draw, which may be 0. */
function dashesOf({ pattern, bitLength }: Ink): number[] {
  const bits = pattern.toString(2).padStart(PATTERN_BITS, '0');
  const runs = Array.from(bits.matchAll(/(?=.)(1*)(0*)/g), ([, on, off]) => [on!, off!]).flat();
  return runs.map(({ length }) => length * bitLength * PIXEL);
}

/** The marks between two erasures of the ReGIS screen. */
export class RegisPage {
  /** The lines, dots and characters so far. */
  size = 0;
  readonly #background: number;
  readonly #marks: Mark[] = [];
  /** The last area, if shading made it. */
  #shading: Mark | undefined;
  readonly #looks = new Map<string, Look>();

  constructor(background: number) {
    this.#background = background;
  }

  stroke(stroke: Stroke, ink: Ink): void {
    const { gap, pattern } = ink;
    if (gap !== undefined && pattern !== SOLID) {
      this.#addStroke(stroke, this.#lookOf({ ...ink, register: gap, pattern: SOLID }, 'line'));
    }
    if (pattern) this.#addStroke(stroke, this.#lookOf(ink, 'line'));
  }

  fill(outline: readonly Point[], ink: Ink, isShading: boolean): void {
    const [first] = outline as [Point];
    const points = isNear(first, outline.at(-1)!) ? [...outline] : [...outline, first];
    // An outline with no area still shows its edge.
    const isFlat = (['x', 'y'] as const).some((axis) =>
      points.every((point) => point[axis] === first[axis]),
    );
    const look = this.#lookOf(ink, isFlat ? 'line' : 'area');
    this.size += Math.max(1, points.length - 1);
    const last = this.#marks.at(-1);
    const mayJoin = isShading && !isFlat && last === this.#shading && last?.look === look;
    if (mayJoin && 'points' in last && joinShading(last.points, outline)) return;
    this.#marks.push({ look, points, phase: 0 });
    this.#shading = isShading ? this.#marks.at(-1) : undefined;
  }

  character(character: string, cell: CharacterCell, ink: Ink, paperInk: Ink | undefined): void {
    const paper = paperInk && this.#lookOf(paperInk, 'area');
    const look = this.#lookOf(ink, 'text');
    const end = inCell(cell, cell.width, 0);
    const last = this.#marks.at(-1);
    const isAlike = (other: CharacterCell): boolean =>
      other.width === cell.width && other.height === cell.height && other.angle === cell.angle;
    if (
      last?.look === look &&
      'text' in last &&
      last.paper === paper &&
      isAlike(last.cell) &&
      isNear(last.end, cell.origin)
    ) {
      last.text += character;
      last.end = end;
    } else if (character !== ' ' || paper) {
      this.#marks.push({ look, text: character, cell, paper, end });
      if (paper) this.size += CELL_SIDES;
    }
    this.size++;
  }

  toPicture(colors: readonly string[], complete: boolean): Picture {
    const styles = new Map<Look, PictureStyle>();
    for (const look of this.#looks.values()) {
      styles.set(look, { color: colors[look.register]!, ...look.style });
    }
    const elements = this.#marks.flatMap((mark, shape) => {
      const style = styles.get(mark.look)!;
      if ('text' in mark) {
        const paper = mark.paper && linesOf(outlineOfLabel(mark), shape, styles.get(mark.paper)!);
        return [...(paper ?? []), ...(mark.text.trim() ? [textOf(mark, style)] : [])];
      }
      const offset = style.dashes && mark.phase ? { dashOffset: mark.phase * PIXEL } : undefined;
      return linesOf(mark.points, shape, offset ? { ...style, ...offset } : style);
    });
    const frame = { width: SCREEN_WIDTH, height: SCREEN_HEIGHT };
    return { type: 'picture', elements, complete, frame, background: colors[this.#background]! };
  }

  #addStroke({ points, phase, continues }: Stroke, look: Look): void {
    const last = this.#marks.at(-1);
    const goesOn =
      last?.look === look && 'points' in last && isNear(last.points.at(-1)!, points[0]!);
    // Programs begin a line with a dot, which the line then covers.
    if (goesOn && (continues || !look.style.dashes)) last.points.push(...points.slice(1));
    else this.#marks.push({ look, points: [...points], phase });
    this.size += Math.max(1, points.length - 1);
  }

  /** A picture has no pixels to combine with, so a mark is taken to lie on the background. */
  #lookOf(ink: Ink, kind: 'line' | 'area' | 'text'): Look {
    const [under, { planes, pattern, bitLength }] = [this.#background, ink];
    const painted = ink.register === 'complement' ? under ^ ALL_PLANES : ink.register;
    const register = (painted & planes) | (under & ~planes);
    const key = `${kind} ${register} ${pattern} ${pattern === SOLID ? 0 : bitLength}`;
    let look = this.#looks.get(key);
    if (!look) {
      const style: PictureStyle = register === under ? { erases: true } : {};
      if (kind === 'area') style.fill = 'evenodd';
      if (kind === 'line') style.lineWidth = PIXEL;
      if (pattern !== SOLID) Object.assign(style, { dashes: dashesOf(ink), lineCap: 'butt' });
      this.#looks.set(key, (look = { register, style }));
    }
    return look;
  }
}

/**
 * Extends a closed area of shading by the next, if that goes on from it in the same direction. Apart,
 * the two would show a seam.
 */
function joinShading(area: Point[], next: readonly Point[]): boolean {
  const [end, endFoot, startFoot] = area.slice(-3) as [Point, Point, Point];
  const [foot, start, ...rest] = next as [Point, Point, ...Point[]];
  const nextFoot = next.at(-1)!;
  const goesOn = (axis: keyof Point): boolean =>
    (endFoot[axis] - startFoot[axis]) * (nextFoot[axis] - foot[axis]) > 0;
  if (!isNear(end, start) || !isNear(endFoot, foot) || !(goesOn('x') || goesOn('y'))) return false;
  area.splice(-2, 2, ...rest, startFoot);
  return true;
}

function outlineOfLabel({ text, cell }: Label): Point[] {
  const width = cell.width * Array.from(text).length;
  return [...outlineOfCell({ ...cell, width }), cell.origin];
}

function linesOf(points: readonly Point[], shape: number, style: PictureStyle): PictureElement[] {
  const [first, ...rest] = points.map(toPicture) as [Point, ...Point[]];
  if (!rest.length) return [{ kind: 'dot', ...first, style }];
  return rest.map(({ x: x2, y: y2 }, i) => {
    const { x: x1, y: y1 } = rest[i - 1] ?? first;
    return { kind: 'line', x1, y1, x2, y2, shape, style };
  });
}

function textOf({ text, cell }: Label, style: PictureStyle): PictureElement {
  const { width, height, angle } = cell;
  return {
    kind: 'text',
    // The origin is the centre of the cell's first pixel.
    ...toPicture(inCell(cell, -0.5, (height - 1) / 2)),
    text: text.trimEnd(),
    characterWidth: width * PIXEL,
    characterHeight: height * PIXEL,
    ...(angle && { angle }),
    style,
  };
}
