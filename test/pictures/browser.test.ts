// Our outputs against Chromium's own canvas, given the very same calls.
import { execSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { Chart } from 'chart.js';
import { build } from 'esbuild';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { paintPicture, PictureContext, pictureToPixels, pictureToSvg } from 'vtwire/rfc292';
import { lacksPrograms } from '../support/programs.js';
import { DRAWINGS, SIZE } from './charts.mjs';
import { stroke } from './support.js';

const COLORS =
  `Gray green maroon purple darkslategrey rebeccapurple #1234 #12345678 hsl(-30,80%,40%)
  hsla(0.6turn,100%,50%,0.5) rgb(10%,50%,300%) rgba(1,2,3,50%) hsl(2rad,50%,80%)`.split(/\s+/);

const CASES = {
  ...DRAWINGS,
  'caps, joins and dashes': (context) => {
    ['butt', 'round', 'square'].forEach((lineCap, row) => {
      ['miter', 'round', 'bevel'].forEach((lineJoin, column) => {
        context.setTransform(1, 0, 0, 1, 30 + column * 200, 30 + row * 150);
        stroke(context, [0, 90, 40, 20, 80, 90, 110, 40], { lineCap, lineJoin, lineWidth: 18 });
        context.strokeRect(135, 10, 30, 60);
      });
      stroke(context, [220, 0, 340, 0, 340, 90], {
        dashes: [30, 25, 5],
        lineDashOffset: row * 20 - 12,
      });
    });
    context.resetTransform();
    stroke(context, [-5e4, 465, 5e4, 465], { dashes: [17, 13], lineCap: 'butt', lineWidth: 8 });
    stroke(context, [620, 440, 700, 430, 620, 420], { lineJoin: 'miter', miterLimit: 4 });
  },
  'arcs and round corners': (context) => {
    const shapes = [
      () => context.arc(0, 0, 50, 1, 5),
      () => context.arc(0, 0, 50, 1, 5, true),
      () => context.arc(0, 0, 50, 5, 1),
      () => context.arc(0, 0, 50, 0, 2 * Math.PI, true),
      () => context.arc(0, 0, 50, 3, 30),
      () => context.ellipse(0, 0, 60, 25, 0.5, 0, 4),
      () => context.roundRect(-50, -50, 100, 90, [5, 15, 30, { x: 50, y: 20 }]),
      () => context.roundRect(50, 50, -100, -90, [0, 40]),
      () => context.roundRect(-50, -30, 100, 60, [200, 10, 50]),
      () => [context.moveTo(-50, 50), context.arcTo(0, -60, 50, 50, 20), context.lineTo(50, 50)],
      () => [context.moveTo(50, 50), context.arcTo(0, -60, -50, 50, 30)],
      () => [context.moveTo(-50, 0), context.quadraticCurveTo(0, -120, 50, 40)],
      () => [context.moveTo(-50, 0), context.bezierCurveTo(120, -90, -120, -90, 50, 40)],
    ];
    Object.assign(context, { lineWidth: 5, fillStyle: 'gold' });
    shapes.forEach((shape, i) => {
      context.setTransform(1, 0, 0, 1, 80 + (i % 5) * 155, 80 + Math.floor(i / 5) * 155);
      context.beginPath();
      shape();
      context.fill();
      context.stroke();
    });
  },
  'rules, clips, transforms and erasing': (context) => {
    for (const rule of ['nonzero', 'evenodd']) {
      context.beginPath();
      for (let i = 0; i < 5; i++)
        context.lineTo(110 + 90 * Math.sin(i * 2.513), 110 - 90 * Math.cos(i * 2.513));
      context.fill(rule);
      context.translate(200, 0);
    }
    context.save();
    for (const corner of [20, 60]) {
      context.beginPath();
      context.rect(corner, corner, 200, 200);
      context.clip();
    }
    context.rotate(0.4);
    context.scale(2, 1);
    Object.assign(context, { fillStyle: 'teal', globalAlpha: 0.5 });
    context.fillRect(20, -20, 90, 130);
    context.restore();
    context.save();
    for (const x of [280, 320]) {
      context.beginPath();
      context.arc(x, 350, 70, 0, x === 280 ? -7 : 7, x === 280);
      context.clip();
    }
    context.fillRect(200, 300, 200, 200);
    context.restore();
    context.fillRect(-300, 280, 500, 100);
    context.clearRect(-200, 300, 100, 150);
  },
  colours: (context) => {
    COLORS.forEach((color, i) => {
      context.fillStyle = color;
      context.fillRect(i * 55, 20 * i, 100, 200);
    });
  },
};

/** Of more than a million channels, so many may differ at sharp tips. */
const STRAYS = 20;

/** Wraps a context so that it lists what is done to it. Text is left out: fonts differ. */
function recording(target) {
  const calls = [];
  const context = new Proxy(target, {
    get(_, name) {
      if (name === 'canvas') return canvas;
      if (typeof target[name] !== 'function') return target[name];
      if (name === 'fillText') return () => undefined;
      return (...args) => (calls.push([name, args]), target[name](...args));
    },
    set: (_, name, value) => (
      calls.push([name, undefined, value]),
      Reflect.set(target, name, value)
    ),
  });
  const canvas = Object.create(target.canvas, { getContext: { value: () => context } });
  return { context, calls };
}

/** The pixels of `a` whose colour is not found among, or between, the nine nearest of `b`. */
function countStrangers(a, b, width) {
  let count = 0;
  for (let i = (width + 1) * 4; i < a.length - (width + 1) * 4; i++) {
    if (Math.abs(a[i] - b[i]) <= 3) continue;
    const near = [-width, 0, width].flatMap((row) =>
      [-1, 0, 1].map((column) => b[i + (row + column) * 4]),
    );
    const slack = Math.max(3, (Math.max(...near) - Math.min(...near)) / 2);
    if (a[i] < Math.min(...near) - slack || a[i] > Math.max(...near) + slack) count++;
  }
  return count;
}

describe.skipIf(lacksPrograms('chromium'))('Chromium agrees, text and edges aside,', () => {
  let browser, tab;

  beforeAll(async () => {
    browser = await chromium.launch({
      executablePath: String(execSync('command -v chromium')).trim(),
    });
    tab = await browser.newPage();
  });

  afterAll(() => browser?.close());

  async function inChromium(job) {
    const base64 = await tab.evaluate(async ({ width, height, calls = [], svg }) => {
      const context = new OffscreenCanvas(width, height).getContext('2d', {
        willReadFrequently: true,
      });
      for (const [name, args, value] of calls) {
        if (args) context[name](...args);
        else context[name] = value;
      }
      if (svg) {
        const image = Object.assign(new Image(), {
          src: `data:image/svg+xml,${encodeURIComponent(svg)}`,
        });
        await image.decode();
        context.drawImage(image, 0, 0);
      }
      context.resetTransform();
      Object.assign(context, { globalCompositeOperation: 'destination-over', fillStyle: 'white' });
      context.fillRect(0, 0, width, height);
      const { data } = context.getImageData(0, 0, width, height);
      return btoa(Array.from(data, (byte) => String.fromCharCode(byte)).join(''));
    }, job);
    return Buffer.from(base64, 'base64');
  }

  test('with Node on a Chart.js line, given the settings that the manual names for a page', async () => {
    const contents = `
      import { BasicPlatform, Chart, registerables } from 'chart.js';
      import { PictureContext } from '../../src/pictures/index.js';
      Chart.register(...registerables);
      globalThis.draw = ({ data, options }) => {
        const context = new PictureContext({ width: 800, height: 480 });
        new Chart(context, { type: 'line', data, options, platform: BasicPlatform });
        return { lines: context.picture.elements.length, problems: context.problems };
      };`;
    const stdin = { contents, resolveDir: fileURLToPath(new URL('.', import.meta.url)) };
    const { outputFiles } = await build({ stdin, bundle: true, write: false });
    await tab.addScriptTag({ content: outputFiles[0].text });
    const data = { labels: ['a', 'b', 'c'], datasets: [{ data: [1, 3, 2] }] };
    const inPage = (options) => tab.evaluate((chart) => globalThis.draw(chart), { data, options });

    const context = new PictureContext(SIZE);
    new Chart(context, { type: 'line', data: structuredClone(data) });
    const lines = context.picture.elements.length;
    expect(await inPage({ segment: {} })).toEqual({ lines, problems: [] });
    expect(await inPage({})).toMatchObject({
      lines: lines - 2,
      problems: [{ message: expect.stringContaining('segment: {}') }],
    });
  });

  test.each(Object.keys(CASES))('on %s as pixels, as SVG and on a canvas', async (name) => {
    const original = recording(new PictureContext(SIZE));
    CASES[name](original.context);
    const { picture } = original.context;
    const expected = await inChromium({ ...picture.frame, calls: original.calls });
    expect(expected.filter((level) => level < 200).length).toBeGreaterThan(10_000);

    const painted = recording(new PictureContext(picture.frame));
    paintPicture(picture, painted.context);
    const outputs = {
      pixels: pictureToPixels(picture).data,
      svg: await inChromium({ ...picture.frame, svg: pictureToSvg(picture) }),
      canvas: await inChromium({ ...picture.frame, calls: painted.calls }),
    };
    for (const [output, actual] of Object.entries(outputs)) {
      const { width } = picture.frame;
      const strangers =
        countStrangers(actual, expected, width) + countStrangers(expected, actual, width);
      expect.soft(strangers, output).toBeLessThanOrEqual(STRAYS);
    }
  });
});
