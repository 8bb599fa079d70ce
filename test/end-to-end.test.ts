import { expect, test } from 'vitest';
import {
  dgtProfile,
  encodeGraphics,
  encodeLocatorTransitions,
  encodeLocatorMode,
  GraphicsDecoder,
  GraphicsDisplay,
  GraphicsPen,
  Locator,
  LocatorReportDecoder,
  openDigitizer,
  PointerBridge,
  SimulatedTablet,
  Terminal,
  xterm,
} from 'vtwire';
import { ofType } from './support/streams.js';

test('clicks on a tablet reach a host through a terminal, and come back as a picture', async () => {
  const dgt = dgtProfile('summagraphics-uiof');
  const tablet = new SimulatedTablet(dgt);
  const area = { left: 0, bottom: 0, right: 8000, top: 4000 };
  const bridge = new PointerBridge(dgt, { width: 800, height: 400, area });
  const extensions = [new Locator({ device: 'tablet' })];
  const terminal = new Terminal({ dialect: xterm, cols: 100, rows: 25, extensions });
  const host = new LocatorReportDecoder();
  terminal.write(encodeLocatorMode('on', { units: 'pixels' }));
  terminal.write(encodeLocatorTransitions('down'));

  // The driver runs the packet decoder over the simulated tablet's bytes.
  const digitizer = await openDigitizer(dgt, tablet);
  for (const [x, y] of [
    [2005, 995],
    [6005, 995],
    [4005, 2995],
  ]) {
    for (const button of [0, 1, 0]) tablet.move({ x, y, button });
  }
  const clicks = [];
  for await (const sample of digitizer) {
    const sends = ofType(
      'send',
      bridge.handle(sample).flatMap((pointer) => terminal.input(pointer)),
    );
    clicks.push(
      ...ofType(
        'locator-report',
        sends.flatMap(({ bytes }) => host.write(bytes)),
      ),
    );
    if (clicks.length === 3) break;
  }

  const pen = new GraphicsPen({ window: { left: 0, right: 800, top: 0, bottom: 800 } });
  const corners = clicks.map(({ col, row }) => ({ x: col - 1, y: row - 1 }));
  const stream = encodeGraphics(pen.picture(() => pen.polyline(corners)));
  const display = new GraphicsDisplay();
  const pictures = new GraphicsDecoder().write(stream).flatMap((event) => display.handle(event));
  expect(pictures).toEqual([
    {
      type: 'picture',
      complete: true,
      elements: [
        { kind: 'line', x1: -0.25, y1: 0.125, x2: 0.25, y2: 0.125 },
        { kind: 'line', x1: 0.25, y1: 0.125, x2: 0, y2: 0.375 },
      ],
    },
  ]);
});
