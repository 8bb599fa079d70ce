import { PictureContext, pictureToPixels } from 'vtwire/rfc292';

/** A context of this size, after `draw` has drawn on it. */
export function contextOf(draw, width = 100, height = width) {
  const context = new PictureContext({ width, height });
  draw(context);
  return context;
}

export const drawn = (...args) => contextOf(...args).picture;

const round = (value) => Math.round(value * 100) / 100 + 0;

/** A point of a picture, in the pixels of its frame. */
export function pixelOf({ frame: { width, height } }, x, y) {
  const scale = Math.max(width, height);
  return [round(x * scale + width / 2), round(height / 2 - y * scale)];
}

export const ofKind = (kind, { elements }) => elements.filter((element) => element.kind === kind);

/** Each line as `x1 y1 x2 y2`, in the pixels of the frame. */
export const linesOf = (picture) =>
  ofKind('line', picture).map(({ x1, y1, x2, y2 }) =>
    [...pixelOf(picture, x1, y1), ...pixelOf(picture, x2, y2)].join(' '),
  );

export const textsOf = (picture) => ofKind('text', picture).map(({ text }) => text);

/** Each row, with `#` where a pixel's green is low, as in black on white. */
export function rowsOf(picture, options) {
  const { width, height, data } = pictureToPixels(picture, options);
  return Array.from({ length: height }, (_, y) =>
    Array.from({ length: width }, (_, x) => (data[(y * width + x) * 4 + 1] < 128 ? '#' : '.')).join(
      '',
    ),
  );
}

export const pixelAt = ({ width, data }, x, y) => [
  ...data.slice((y * width + x) * 4, (y * width + x + 1) * 4),
];

/** The codes of the problems that an output reports, each once and in the order of the alphabet. */
export function droppedBy(output, picture, options) {
  const problems = [];
  output(picture, { ...options, problems });
  return [...new Set(problems.map(({ code }) => code))].sort();
}

/** Strokes lines through `x, y, x, y, …` with these settings. */
export function stroke(context, points, { dashes = [], ...settings } = {}) {
  Object.assign(context, settings).setLineDash(dashes);
  context.beginPath();
  for (let i = 0; i < points.length; i += 2) context.lineTo(points[i], points[i + 1]);
  context.stroke();
}
