// A hand on a Calcomp tablet, which has 1,000 counts an inch.
import { dgtProfile, encodePacket, LayerTracer, PacketDecoder } from 'vtwire/digitizer';

export const calcomp = dgtProfile('calcomp-23');
/** Counts in a millimetre. */
export const MM = 1000 / 25.4;
export const [END, UNDO, HOLE] = [2, 3, 4];

/** Moves with the first button held along a path, and then lifts it. */
export const drag = (...path) => [
  ...path.map(([x, y]) => ({ x, y, code: 0 })),
  { x: path.at(-1)[0], y: path.at(-1)[1] },
];

/** The moves for each step: a click at `[x, y]`, or a press of another button. */
export const clicks = (...steps) =>
  steps.flatMap((step) =>
    Array.isArray(step)
      ? drag(step)
      : [
          { x: 9, y: 9, code: step - 1 },
          { x: 9, y: 9 },
        ],
  );

export const square = (x, y, size) => [
  [x, y],
  [x + size, y],
  [x + size, y + size],
  [x, y + size],
];

export const captureOfMoves = (moves) =>
  Buffer.concat(moves.map((move) => encodePacket(calcomp, move)));

export const play = (listener, moves) =>
  new PacketDecoder(calcomp)
    .write(captureOfMoves(moves))
    .flatMap((sample) => listener.handle(sample));

/** A tracer that has been given the moves, and what it returned. */
export function trace(options, moves) {
  const tracer = new LayerTracer(calcomp, options);
  const changes = play(tracer, moves);
  const added = changes.filter(({ type }) => type === 'feature-added');
  return {
    tracer,
    changes,
    added,
    problems: changes.filter(({ code }) => code && code !== 'doubtful-layer'),
    /** The paths of the last feature, as pairs. */
    paths: added.at(-1)?.paths.map((path) => path.map(({ x, y }) => [x, y])),
  };
}
