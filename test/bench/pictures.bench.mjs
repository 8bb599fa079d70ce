// A drawing of 100,000 segments on its way to each output, beside four that are a quarter as
// long. Work that grows linearly takes as long for both; quadratic work takes four times as long.
import { encodeRegis } from 'vtwire/regis';
import {
  encodeGraphics,
  paintPicture,
  PictureContext,
  pictureToBraille,
  pictureToGraphics,
  pictureToPixels,
  pictureToSvg,
} from 'vtwire/rfc292';
import { encodeSixel } from 'vtwire/sixel';
import { encodeTektronix } from 'vtwire/tektronix';
import { printTable, ratio } from './measure.mjs';

const SIZE = { width: 800, height: 480 };
const SEGMENTS = 100_000;
const ROUNDS = 2;

const MAX_RATIO = 2.5;

/** A noisy signal, whose segments are about as long however many there are. */
function trace(context, segments) {
  for (let i = 0; i <= segments; i++) {
    const x = (i / segments) * SIZE.width;
    context.lineTo(x, 240 + 150 * Math.sin(x / 60) + 12 * Math.sin(i * i));
  }
}

const DRAWINGS = {
  'dashed line': (context, segments) => {
    context.strokeStyle = 'steelblue';
    context.lineWidth = 2;
    context.setLineDash([9, 4]);
    trace(context, segments);
    context.stroke();
  },
  area: (context, segments) => {
    context.fillStyle = 'rgba(70, 130, 180, 0.5)';
    context.moveTo(0, SIZE.height);
    trace(context, segments);
    context.lineTo(SIZE.width, SIZE.height);
    context.fill();
  },
  'small boxes': (context, segments) => {
    for (let i = 0; i < segments / 4; i++) {
      context.fillStyle = `hsl(${i % 360}, 70%, 50%)`;
      context.fillRect(400 + 390 * Math.sin(i * i), 240 + 230 * Math.sin(i), 6, 6);
    }
  },
};

const OUTPUTS = {
  SVG: (picture) => pictureToSvg(picture),
  canvas: (picture) => paintPicture(picture, new PictureContext(SIZE)),
  sixel: (picture) => encodeSixel(pictureToPixels(picture)),
  braille: (picture) => pictureToBraille(picture),
  ReGIS: (picture) => encodeRegis(picture),
  Tektronix: (picture) => encodeTektronix(picture),
  'RFC 292': (picture) => encodeGraphics(pictureToGraphics(picture)),
};

function leastCpuMilliseconds(run) {
  const times = Array.from({ length: ROUNDS }, () => {
    globalThis.gc?.();
    const start = process.cpuUsage();
    run();
    const { user, system } = process.cpuUsage(start);
    return (user + system) / 1000;
  });
  return Math.min(...times);
}

const rows = Object.entries(DRAWINGS).flatMap(([drawing, draw]) => {
  const record = (segments) => {
    const context = new PictureContext(SIZE);
    draw(context, segments);
    return context.picture;
  };
  const jobs = [1, 4].map((parts) => Array.from({ length: parts }, () => record(SEGMENTS / parts)));
  const steps = { PictureContext: (_, parts) => record(SEGMENTS / parts), ...OUTPUTS };
  return Object.entries(steps).map(([step, run]) => {
    // The results are kept, so that both jobs leave the collector as much to do.
    const [whole, quarters] = jobs.map((pictures) =>
      leastCpuMilliseconds(() => pictures.map((picture) => run(picture, pictures.length))),
    );
    if (whole > quarters * MAX_RATIO) process.exitCode = 1;
    return {
      drawing,
      step,
      'CPU ms': whole.toFixed(0),
      'against four quarters': ratio(whole, quarters),
    };
  });
});
printTable('A drawing of 100,000 segments', rows);
