// Slips that plain JavaScript lets through. Each must throw our own error, which names the argument.
import { expect, test } from 'vitest';
import * as vtwire from '../src/entries/index.js';

const dgt = vtwire.dgtProfile('calcomp-23');
const terminal = new vtwire.Terminal({ dialect: vtwire.xterm });
const { picture } = new vtwire.GraphicsDisplay();
const bytes = Uint8Array.of(0);
const area = { left: 0, bottom: 0, right: 1, top: 1 };

async function expectRefusal(call, name) {
  await expect(async () => call()).rejects.toMatchObject({
    name: 'VtwireError',
    message: expect.stringMatching(`^${name} must be `),
  });
}

test.each(
  Object.entries({
    Locator: () => new vtwire.Locator('tablet'),
    configure: () => new vtwire.Locator().configure(132, 24),
    LocatorAddon: () => new vtwire.LocatorAddon('tablet'),
    LocatorReportDecoder: () => new vtwire.LocatorReportDecoder('latin1'),
    encodeLocatorMode: () => vtwire.encodeLocatorMode('on', 'pixels'),
    encodeLocatorKeys: () => vtwire.encodeLocatorKeys({}, true),
    openDigitizer: () => vtwire.openDigitizer(dgt, new vtwire.SimulatedTablet(dgt), 'point'),
    parseControlPoints: () => vtwire.parseControlPoints('', ','),
    GraphicsDecoder: () => new vtwire.GraphicsDecoder(20),
    GraphicsDisplay: () => new vtwire.GraphicsDisplay(7),
    GraphicsPen: () => new vtwire.GraphicsPen(640, 480),
    text: () => new vtwire.GraphicsPen().text(0, 0, 'a', 'center'),
    pictureToBraille: () => vtwire.pictureToBraille(picture, 40),
    pictureToSvg: () => vtwire.pictureToSvg(picture, 400),
    readArt: () => vtwire.readArt(bytes, 'latin1'),
    toAnsi: () => vtwire.toAnsi(terminal, 'rgb'),
    toHtml: () => vtwire.toHtml(terminal, true),
    toSvg: () => vtwire.toSvg(terminal, 'A title'),
  }),
)('%s refuses a bare value in place of its options', (_name, call) =>
  expectRefusal(call, 'options'),
);

test.each([
  ['decoder', () => vtwire.toTransformStream(vtwire.Tokenizer)],
  ['decoder', () => vtwire.toAsyncIterator([bytes], new vtwire.Tokenizer()).next()],
  ['source', () => vtwire.toAsyncIterator(new vtwire.Tokenizer()).next()],
  ['source', () => vtwire.toAsyncIterator(new vtwire.Tokenizer(), bytes).next()],
  ['tokens', () => vtwire.encodeTokens({ type: 'text', text: 'a' })],
  ['params', () => vtwire.encodeTokens([{ type: 'csi', final: 'm' }])],
  [
    'extensions',
    () => new vtwire.Terminal({ dialect: vtwire.vtx, extensions: new vtwire.Locator() }),
  ],
  ['extensions', () => new vtwire.Terminal({ dialect: vtwire.vtx, extensions: [vtwire.Locator] })],
  ['bounds', () => vtwire.encodeLocatorRectangle(1, 1, 5, 5)],
  ['report', () => vtwire.encodeLocatorReport()],
  ['session', () => new vtwire.LocatorSessions().add()],
  ['deviceAttributes', () => new vtwire.LocatorAddon({ deviceAttributes: '62;4' })],
  ['onProblem', () => new vtwire.LocatorAddon({ onProblem: true })],
  ['terminal', () => new vtwire.LocatorAddon().activate(terminal)],
  ['event', () => new vtwire.LocatorAddon().input()],
  ['event', () => new vtwire.LocatorSessions().input()],
  ['event', () => new vtwire.PointerBridge(dgt, { width: 1, height: 1, area }).handle([])],
])('a wrong %s is named (%#)', (name, call) => expectRefusal(call, name));
