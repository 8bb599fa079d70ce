// The codec beside the npm package `sixel`, whose decoder is WebAssembly and whose encoder is
// JavaScript. It needs ImageMagick's `convert` and libsixel's `img2sixel` to make the pictures.
import { execFileSync } from 'node:child_process';
import peer from 'sixel';
import { decodeSixel, encodeSixel } from 'vtwire/sixel';
import { printTable, race, ratio } from './measure.mjs';

const PICTURES = {
  photo: [1280, 720, '-seed 1 plasma:fractal'.split(' ')],
  chart: [
    1280,
    720,
    [
      ...'xc:white -fill none -strokewidth 3'.split(' '),
      ...['-stroke', 'red', '-draw', 'circle 640,360 640,40'],
      ...['-stroke', 'blue', '-draw', 'line 0,0 1279,719'],
      ...'+antialias -colors 16'.split(' '),
    ],
  ],
  noise: [640, 480, 'xc:gray -seed 1 +noise Random'.split(' ')],
};

const run = (program, args, input) => execFileSync(program, args, { input, maxBuffer: 1 << 26 });

function decibels(original, sixel) {
  const { data } = decodeSixel(Buffer.from(sixel));
  let squares = 0;
  for (let i = 0; i < data.length; i++) if (i % 4 < 3) squares += (data[i] - original[i]) ** 2;
  return (10 * Math.log10((255 ** 2 * data.length * 0.75) / squares)).toFixed(1);
}

const quality = [];
const times = Object.entries(PICTURES).flatMap(([name, [width, height, drawing]]) => {
  const png = run('convert', ['-size', `${width}x${height}`, ...drawing, '-depth', '8', 'png:-']);
  const data = new Uint8Array(run('convert', ['png:-', '-depth', '8', 'rgba:-'], png));
  const sixel = new Uint8Array(run('img2sixel', [], png));
  const body = sixel.subarray(sixel.indexOf(0x71) + 1);
  const reduced = decodeSixel(sixel);
  const palette = [...new Set(new Uint32Array(reduced.data.buffer))];
  const decoder = new peer.Decoder();
  const races = {
    decode: {
      vtwire: () => decodeSixel(sixel),
      sixel() {
        decoder.init();
        decoder.decode(body);
        return decoder.data32;
      },
    },
    // Only the peer is told the palette.
    'encode 256 colours': {
      vtwire: () => encodeSixel(reduced),
      sixel: () => peer.sixelEncode(reduced.data, width, height, palette),
    },
    'quantize and encode': {
      vtwire: () => encodeSixel({ width, height, data }),
      // It dithers its input in place.
      sixel: () => peer.image2sixel(data.slice(), width, height, 256),
    },
  };
  const [ours, theirs] = Object.values(races['quantize and encode']).map((encode) => encode());
  quality.push({
    picture: name,
    'vtwire dB': decibels(data, ours),
    'sixel dB': decibels(data, theirs),
    'vtwire bytes': ours.length,
    'sixel bytes': theirs.length,
  });
  return Object.entries(races).map(([job, { vtwire, sixel }]) => {
    const seconds = race({ vtwire: () => vtwire, sixel: () => sixel }, job === 'decode' ? 31 : 7);
    return {
      picture: name,
      job,
      vtwire: (seconds.vtwire * 1000).toFixed(1),
      sixel: (seconds.sixel * 1000).toFixed(1),
      'time taken': ratio(seconds.vtwire, seconds.sixel),
    };
  });
});
printTable('Sixel codec, ms', times);
printTable('Sixel encoders at 256 colours', quality);
