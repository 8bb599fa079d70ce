import { dgtProfile, LayerTracer } from 'vtwire/digitizer';
import { printTable, race, ratio } from './measure.mjs';

const CLICKS = 20_000;
const VERTICES_IN_A_LINE = 100;
/** Counts between vertices, and between lines: 2.5 mm. */
const STEP = 100;

const dgt = dgtProfile('calcomp-23');

/** Wavy contours that fill a square, which is as large as their number of vertices needs. */
function contours(vertices) {
  const columns = Math.ceil(Math.sqrt(vertices) / VERTICES_IN_A_LINE);
  const lines = vertices / VERTICES_IN_A_LINE;
  const features = Array.from({ length: lines }, (_, line) => {
    const [left, bottom] = [(line % columns) * VERTICES_IN_A_LINE, Math.floor(line / columns)];
    const coordinates = Array.from({ length: VERTICES_IN_A_LINE }, (_, i) => [
      (left + i) * STEP,
      bottom * STEP + Math.round(30 * Math.sin(i)),
    ]);
    return { type: 'Feature', geometry: { type: 'LineString', coordinates }, properties: {} };
  });
  const [width, height] = [columns * VERTICES_IN_A_LINE * STEP, (lines / columns) * STEP];
  return { existing: JSON.stringify({ type: 'FeatureCollection', features }), width, height };
}

const press = (button, x = 0, y = 0) => ({ type: 'sample', x, y, button, press: true, packet: {} });

/** Short lines all over the layer. Each is taken back, so that the layer keeps its size. */
function snapping(vertices) {
  const { existing, width, height } = contours(vertices);
  const tracer = new LayerTracer(dgt, { existing, snap: 1 });
  const samples = Array.from({ length: CLICKS / 2 }, (_, i) => {
    const [x, y] = [(i * 7919) % width, (i * 104_729) % height];
    return [press(1, x, y), press(1, x + 230, y + 170), press(2), press(3), press(3)];
  }).flat();
  return () => () => samples.forEach((sample) => tracer.handle(sample));
}

const SIZES = [1000, 100_000];
const seconds = race(Object.fromEntries(SIZES.map((size) => [size, snapping(size)])), 5);
printTable(
  'Snapping a click to a layer, within 1 mm',
  SIZES.map((size) => {
    const { existing } = contours(size);
    const { open } = race({ open: () => () => new LayerTracer(dgt, { existing, snap: 1 }) }, 3);
    return {
      vertices: size,
      'µs a click': ((seconds[size] / CLICKS) * 1e6).toFixed(1),
      'time taken': ratio(seconds[size], seconds[SIZES[0]]),
      'ms to open': (open * 1000).toFixed(0),
    };
  }),
);
