// A TCP server plots a function as an RFC 292 stream, and a client displays what it receives.
//
//   node docs/examples/plot.mjs [FILE.svg]
import { once } from 'node:events';
import { writeFile } from 'node:fs/promises';
import { connect, createServer } from 'node:net';
import { toAsyncIterator } from 'vtwire/events';
import {
  encodeGraphics,
  GraphicsPen,
  PictureDecoder,
  pictureToBraille,
  pictureToSvg,
} from 'vtwire/rfc292';

function plot(pen) {
  pen.text(5, 1.2, 'y = exp(-x/4) cos 3x,  0 <= x <= 10', { align: 'center' });
  pen.rectangle(0, -1, 10, 2).line(0, 0, 10, 0);
  for (let x = 0; x <= 10; x += 2) {
    pen.line(x, -1, x, -1.03).text(x, -1.13, String(x), { align: 'center' });
  }
  for (let y = -1; y <= 1; y += 0.5) {
    pen.line(0, y, -0.12, y).text(-0.35, y, y.toFixed(1), { align: 'right' });
  }
  const xs = Array.from({ length: 401 }, (_, i) => i / 40);
  pen.polyline(xs.map((x) => ({ x, y: Math.exp(-x / 4) * Math.cos(3 * x) })));
}

// The serving host draws in its own coordinates. The window leaves room for the labels.
const server = createServer((socket) => {
  const pen = new GraphicsPen({ window: { left: -1.3, right: 10.5, bottom: -1.25, top: 1.3 } });
  socket.end(encodeGraphics(pen.picture(plot)));
});
await once(server.listen(0, '127.0.0.1'), 'listening');

// The using host knows nothing of the plot but the bytes.
const client = connect(server.address().port, '127.0.0.1');
const svgFile = process.argv[2];
for await (const event of toAsyncIterator(new PictureDecoder(), client)) {
  if (event.type === 'problem') console.error(event.message);
  else {
    console.log(pictureToBraille(event));
    if (svgFile) await writeFile(svgFile, pictureToSvg(event, { title: 'A damped cosine' }));
  }
}
server.close();
