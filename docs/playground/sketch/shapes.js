// A shape is `{ tool, points, text? }`, in the pad's pixels. A pen's points are its path; the other
// tools keep where the drag began and where it is now.
import { svg } from '../shared/dom.js';

/** The side of the pad. */
export const SIZE = 400;
/** A display has 72 characters to a line, and a monospaced one is 0.6 em wide. */
const FONT_SIZE = SIZE / 72 / 0.6;

const distance = (from, to) => Math.hypot(to.x - from.x, to.y - from.y);

/** Each tool draws twice: as SVG for the pad, and with a `GraphicsPen` for the wire. */
export const TOOLS = {
  pen: {
    preview: ({ points }) =>
      svg('polyline', { points: [points[0], ...points].map(({ x, y }) => `${x},${y}`).join(' ') }),
    draw: (pen, { points }) =>
      points.length > 1 ? pen.polyline(points) : pen.dot(points[0].x, points[0].y),
  },
  rectangle: {
    preview: ({ points: [from, to = from] }) =>
      svg('path', { d: `M${from.x} ${from.y}H${to.x}V${to.y}H${from.x}Z` }),
    draw: (pen, { points: [from, to = from] }) =>
      pen.rectangle(from.x, from.y, to.x - from.x, to.y - from.y),
  },
  circle: {
    preview: ({ points: [from, to = from] }) =>
      svg('circle', { cx: from.x, cy: from.y, r: distance(from, to) }),
    draw: (pen, { points: [from, to = from] }) => pen.circle(from.x, from.y, distance(from, to)),
  },
  text: {
    preview: ({ points, text }) => svg('text', { ...points.at(-1), 'font-size': FONT_SIZE }, text),
    draw: (pen, { points, text }) => pen.text(points.at(-1).x, points.at(-1).y, text),
  },
};

function shape(tool, ...pairs) {
  return { tool, points: pairs.map(([x, y]) => ({ x, y })) };
}

function wave(y, left, right) {
  const xs = Array.from({ length: (right - left) / 5 + 1 }, (_, i) => left + 5 * i);
  return shape('pen', ...xs.map((x) => [x, y + 4 * Math.sin(x / 8)]));
}

/** A sailing boat. */
export function firstSketch() {
  return [
    shape('pen', [90, 260], [290, 260], [256, 296], [120, 296], [90, 260]),
    shape('pen', [190, 260], [190, 60], [158, 70], [190, 80]),
    shape('pen', [200, 90], [276, 246], [200, 246], [200, 90]),
    shape('pen', [180, 116], [108, 246], [180, 246], [180, 116]),
    shape('circle', [318, 84], [348, 84]),
    wave(312, 40, 360),
    wave(336, 90, 310),
    { ...shape('text', [156, 278]), text: 'ARPANET 1972' },
  ];
}
