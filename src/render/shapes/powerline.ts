// U+E0B0 to U+E0B7, the separators of Powerline prompts, which few fonts have.

/** A corner, in shares of the cell's width and height. */
export type Point = readonly [x: number, y: number];

const FIRST = 0xe0b0;
/** Of a thin separator, across the cell. */
const STROKE = 0.16;
const ARC_STEPS = 12;

export const POWERLINE = /[\ue0b0-\ue0b7]/;

/** From the top left corner, out to the right edge, and back to the bottom left. */
function edge(isRound: boolean): Point[] {
  const steps = isRound ? ARC_STEPS : 2;
  return Array.from({ length: steps + 1 }, (_, step) => {
    const angle = (Math.PI * step) / steps;
    return [Math.sin(angle), (1 - Math.cos(angle)) / 2];
  });
}

/** The outline of a separator. They come as solid and thin, right and left, pointed and round. */
export function powerlineOutline(character: string): Point[] {
  const index = character.charCodeAt(0) - FIRST;
  const [isThin, isLeft, isRound] = [index % 2 === 1, index % 4 >= 2, index >= 4];
  const outer = edge(isRound);
  const inner = outer.map(([x, y]): Point => [x * (1 - STROKE), STROKE / 2 + y * (1 - STROKE)]);
  const outline = isThin ? [...outer, ...inner.reverse()] : outer;
  return outline.map(([x, y]) => [isLeft ? 1 - x : x, y]);
}
