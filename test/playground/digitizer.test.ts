import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { dgtProfile, dgtProfileNames, encodePacket, identifyDigitizer } from 'vtwire/digitizer';
import {
  download,
  drop,
  isInView,
  LAPTOP,
  MARKUP,
  nextFrame,
  open,
  PHONE,
  press,
  rows,
  tabTo,
  text,
  value,
} from './browser.js';

const PACKET = 'c4 17 38 00 1f 20';
const SAMPLE = ['3000', '4000', '76.20', '101.60', 'press 2'];

/** Runs in the page: puts a simulated tablet behind the Web Serial API. */
function plugInTablet() {
  navigator.serial.requestPort = async () => {
    const { dgtProfile, SimulatedTablet } = window.vtwire;
    const tablet = (window.tablet = new SimulatedTablet(dgtProfile('calcomp-23')));
    return {
      open: ({ baudRate, ...settings }) => tablet.open({ baud: baudRate, ...settings }),
      close: () => tablet.close(),
      readable: new ReadableStream(
        { pull: async (stream) => stream.enqueue(await tablet.read()) },
        { highWaterMark: 0 },
      ),
      writable: new WritableStream({ write: (bytes) => tablet.write(bytes) }),
    };
  };
}

async function connect() {
  const page = await open('digitizer', { prepare: plugInTablet });
  // As text, since the test runner rewrites `import` in a function.
  await page.evaluate(`import('vtwire').then((library) => void (window.vtwire = library))`);
  await page.click('#connect');
  await text(page, '#serial-status').toContain('Reading in run mode');
  return page;
}

test.each([
  ['desktop', {}],
  ['phone', PHONE],
])('decodes typed packets on a %s', async (_, options) => {
  const page = await open('digitizer', options);
  await page.fill('#capture', `2f 58 ${PACKET}`);
  await rows(page, '#samples').toEqual([[expect.stringContaining('(at byte 0)')], SAMPLE]);
  await page.fill('#capture', 'zz');
  await text(page, '#capture-error').toContain('line 1: expected pairs of hex digits');
  await rows(page, '#samples').toEqual([]);
});

test('makes and decodes packets for every profile', async () => {
  const page = await open('digitizer');
  for (const name of dgtProfileNames()) {
    await page.selectOption('#profile', name);
    await nextFrame(page);
    await nextFrame(page);
    const shown = await page.locator('#capture-error, #sample-count').allTextContents();
    expect([name, ...shown]).toEqual([name, '', '5 samples']);
  }
});

test("keeps the user's packets when the dgt file changes, and decodes them again", async () => {
  const page = await open('digitizer');
  await page.fill('#capture', PACKET);
  await page.fill('#dgt', (await page.inputValue('#dgt')).replace('inch = 1000', 'inch = 500'));
  await rows(page, '#samples').toEqual([SAMPLE.with(2, '152.40').with(3, '203.20')]);
  await page.selectOption('#profile', 'microsoft-mouse');
  await text(page, '#dgt-facts').toContain('1200 baud');
  await value(page, '#capture').toBe(PACKET);
});

test('leads from a message to its place by keyboard, so that it can be mended', async () => {
  const page = await open('digitizer');
  await page.fill('#dgt', 'setup {\n  baud = x\n}\nstartrun {\n}');
  await text(page, '#dgt-facts').toBe('1 error');
  await text(page, '#capture-error').toBe('Mend the errors in the dgt file first.');
  await tabTo(page, '[data-kind="error"] button');
  await press(page, 'Enter', 'Delete');
  await page.keyboard.type('4800');
  await text(page, '#dgt-facts').toContain('4800 baud');
  await text(page, '#dgt-messages').toMatch(/^1:1warning there is no format group/);
});

test.each(['utf8', 'utf16le', 'latin1'])(
  'opens a dgt file in %s as text, and saves it',
  async (encoding) => {
    const page = await open('digitizer');
    const source = readFileSync('docs/examples/digitizer.dgt', 'utf8').replace(
      'Example pad',
      `Zoë ${MARKUP}`,
    );
    await drop(page, '#dgt-card', { 'mine.dgt': Buffer.from(source, encoding) });
    await text(page, '#dgt-facts').toContain(`Zoë ${MARKUP} · 9600 baud, 8O1`);
    expect(String(await download(page, '#save-dgt'))).toBe(source);
  },
);

test('quotes a fault as text', async () => {
  const page = await open('digitizer');
  await page.fill('#dgt', 'setup {\n  parity = <i>\n}');
  await text(page, '#dgt-messages').toContain('<i>');
});

test.each([
  ['raw bytes', Buffer.from(PACKET.replaceAll(' ', ''), 'hex')],
  ['a hex dump', `# Zoë's tablet\r\n${PACKET}\r\n`],
  ['Python strings', "b'\\xc4\\x178\\x00\\x1f '\n"],
  ['a hex dump in UTF-16', Buffer.from(`\ufeff${PACKET}`, 'utf16le')],
])('decodes a dropped capture of %s', async (_, capture) => {
  const page = await open('digitizer');
  await drop(page, '#capture-card', { capture });
  await rows(page, '#samples').toEqual([SAMPLE]);
});

test("does not take a device's ASCII packets for a hex dump", async () => {
  const page = await open('digitizer');
  await page.selectOption('#profile', 'kurta-3-ascii');
  await text(page, '#dgt-facts').toContain('ASCII packets');
  await drop(page, '#capture-card', {
    capture: encodePacket(dgtProfile('kurta-3-ascii'), { x: 12, y: 34 }),
  });
  await rows(page, '#samples').toEqual([expect.arrayContaining(['12', '34'])]);
});

test('names the profile that fits a capture, and shows what its pen sends', async () => {
  const page = await open('digitizer');
  await page.fill('#capture', 'e8 33 39 0c 17 1e 10 e8 33 31 0c 17 1b 10 a8 00 00 08 00 00 05');
  await page.selectOption('#profile', 'wacom-iv');
  await rows(page, '#samples').toEqual([
    expect.arrayContaining(['press 1 pressure 161']),
    expect.anything(),
    ['The pen is out of range.'],
  ]);
  await page.click('#identify');
  await text(page, '#capture-note').toMatch(/^The best fit is wacom-iv. This is a guess/);
});

test('takes each packet for a click in point mode', async () => {
  const page = await open('digitizer');
  await page.fill('#capture', `${PACKET} ${PACKET}`);
  await page.check('#point-mode');
  await rows(page, '#samples').toEqual([SAMPLE, SAMPLE]);
});

test('reads a tablet through Web Serial, and stops it on Disconnect', async () => {
  const page = await connect();
  await page.evaluate(() => window.tablet.move({ x: 3000, y: 4000, button: 2 }));
  await rows(page, '#samples').toEqual([SAMPLE]);
  await page.getByRole('button', { name: 'Disconnect' }).click();
  await text(page, '#serial-status').toBe('Disconnected.');
  await text(page, '#serial-error').toBe('');
  expect(await page.evaluate(() => window.tablet.mode)).toBeUndefined();
});

test('says so when the tablet is unplugged', async () => {
  const page = await connect();
  await page.evaluate(() => window.tablet.unplug());
  await text(page, '#serial-error').not.toBe('');
  await text(page, '#connect').toBe('Connect a tablet');
});

test('says so when the browser has no Web Serial', async () => {
  const page = await open('digitizer', { prepare: () => delete Navigator.prototype.serial });
  await text(page, '#serial-status').toContain('no Web Serial');
  expect(await page.isDisabled('#connect')).toBe(true);
});

test('brings back an edited dgt file and typed packets that were replaced', async () => {
  const page = await open('digitizer');
  await page.fill('#capture', PACKET);
  await page.click('#make-packets');
  await text(page, '#sample-count').toBe('5 samples');
  await page.click('#capture-undo');
  await rows(page, '#samples').toEqual([SAMPLE]);

  await page.fill('#dgt', '# mine');
  await page.selectOption('#profile', 'wacom-iv');
  await text(page, '#dgt-notice').toContain('Undo brings it back');
  await drop(page, '#dgt-card', { other: '# other' });
  await value(page, '#dgt').toBe('# other');
  await page.click('#dgt-undo');
  await value(page, '#profile').toBe('wacom-iv');
  await page.click('#dgt-undo');
  await value(page, '#dgt').toBe('# mine');
  await value(page, '#profile').toBe('');
  await value(page, '#capture').toBe(PACKET);
});

test('lists the runners-up, and decodes with the one that is clicked', async () => {
  const page = await open('digitizer');
  const dgt = dgtProfile('calcomp-2000');
  const packets = Array.from({ length: 10 }, (_, i) =>
    encodePacket(dgt, { x: 900 + 30 * i, y: 700 }),
  );
  const capture = Buffer.concat(packets);
  await drop(page, '#capture-card', { capture });
  await text(page, '#capture-name').toBe('capture');
  await page.click('#identify');
  const matches = identifyDigitizer(capture);
  expect(await page.locator('#matches button').allTextContents()).toEqual(
    matches.map(({ name }) => name),
  );
  await text(page, '#capture-note').not.toContain('guess');
  await page.locator('#matches [data-kind="other"] button').first().click();
  await value(page, '#profile').toBe(matches.find(({ rank }) => rank === 2).name);
  expect(await page.locator('#matches li').count()).toBe(matches.length);
});

test('answers for no earlier file after a refusal, and has the menu that it names', async () => {
  const page = await open('digitizer');
  await page.fill('#capture', PACKET);
  await page.click('#identify');
  await drop(page, '#capture-card', { notes: 'some words' });
  await text(page, '#capture-error').toMatch(/^notes: .*set “Read as” to raw/);
  await page.click('#identify');
  await text(page, '#capture-error').toMatch(/^notes: /);
  await text(page, '#capture-note').toBe('');
  await rows(page, '#samples').toEqual([]);
  await page.selectOption('#capture-input', 'raw');
  await value(page, '#capture').toBe('73 6f 6d 65 20 77 6f 72 64 73');
  await drop(page, '#capture-card', { next: PACKET });
  await value(page, '#capture-input').toBe('');
});

test("shows a dgt file's messages without scrolling on a laptop", async () => {
  const page = await open('digitizer', LAPTOP);
  await page.fill('#dgt', `setup {\n${'  baud = x\n'.repeat(60)}}`);
  await text(page, '#dgt-facts').toContain('errors');
  await isInView(page, '#dgt-messages').toBe(true);
  await isInView(page, '#dgt-facts').toBe(true);
});
