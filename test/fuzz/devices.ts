// The targets that read what tablets, graphics displays and locators send, and their files.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import * as digitizer from 'vtwire/digitizer';
import { LocatorReportDecoder } from 'vtwire/locator';
import * as rfc292 from 'vtwire/rfc292';
import { MAX_HEX_DUMP_BYTES } from '../../src/devices/digitizer/capture/lines.js';
import { anyCase } from '../digitizer/support.js';
import { clicks, END, square, trace } from '../digitizer/tracing.js';
import { anyAscii, anyCommand, anyCoordinate, anyStream, text } from '../rfc292/support.js';
import { chunkSizes, ofType } from '../support/streams.js';
import { brokenBytes } from '../tokenizer/arbitraries.js';
import { checkMarkup, decodeBothWays, unlessRefused } from './checks.js';
import { MARKUP } from './grammar.js';
import { mutated, one, several } from './mutate.js';

const checkFinite = (items) => {
  for (const item of items) {
    const numbers = Object.values(item).filter((value) => typeof value === 'number');
    assert(numbers.every(Number.isFinite), `${JSON.stringify(item)} holds only finite numbers`);
  }
};

const profiles = digitizer.dgtProfileNames().map(digitizer.dgtProfile);
const anyDgt = fc.oneof(
  one(...profiles),
  anyCase.map(({ dgt }) => dgt),
);

const capture = fc.oneof(
  fc.record({ dgt: one(...profiles), bytes: fc.uint8Array({ maxLength: 200, size: 'max' }) }),
  anyCase.chain(({ dgt, packets }) => {
    const valid = Buffer.concat(packets.map((packet) => digitizer.encodePacket(dgt, packet)));
    return fc.record({ dgt: one(dgt), bytes: mutated(one(valid)) });
  }),
);

const checkPackets = (dgt, bytes, sizes) =>
  checkFinite(decodeBothWays(() => new digitizer.PacketDecoder(dgt), bytes, sizes));

const controlPoints = fc
  .tuple(
    one('', 'x,y,map_x,map_y\n', 'sep=;\r\n', '# note\n', '\ufeff'),
    one(',', ';', '\t', ' '),
    fc.array(
      fc.array(one(0, 1, -20, 300, 4.5, '1,5', '"1,234"', '1e308', ''), {
        minLength: 4,
        maxLength: 4,
      }),
    ),
  )
  .map(([head, gap, rows]) => head + rows.map((row) => row.join(gap)).join('\n'));

const hexDump = fc.oneof(
  several(one('e0 ', '33', '0xE0, ', '\\x1b', '$7', '1fh ', '# note', '\n'), 20),
  one(
    '00000000: e033 0102 0304 0506  .3......\n00000008: 0a  .\n',
    '00000000  e0 33 01 02 03 04 05 06  07 08 09 0a 0b 0c 0d 0e  |.3|\n*\n00000040  0a  |.|\n00000041\n',
    '0000000 33e0 0201\n*\n000000c 000a\n000000d\n',
  ),
);

const log = several(
  one(
    "b'@\\x05'\n",
    '0.1,0x40,,\n',
    'uart-1: 40\n',
    '10:45:07.120 -> ',
    '[64, 5, 3]',
    '<Buffer e0>',
    'Script started on 1\n',
    '@\x05\x03',
  ),
  6,
);

const layer = one(
  'id,WKT,name\n1,"POLYGON ((0 0, 900 0, 900 900, 0 0))","a ""b"" c"\n2,,\n',
  'sep=;\r\nWKT;ID\r\nMultiPolygonZ (((0 0 1,900 0 1,900 900 1,0 0 1)));7\r\n',
  '{"type":"Feature","geometry":{"type":"Polygon","coordinates":[[[0,0],[900,0],[9,900],[0,0]]]},"properties":{"id":1}}\n',
  '{"type":"FeatureCollection","bbox":[0,0,9,9],"features":[{"type":"Feature","id":3,"geometry":{"type":"Polygon","coordinates":[[[0,0],[900,0],[9,900],[0,0]]]}}]}',
);

const graphicsInput = fc
  .oneof(
    fc.record({ op: one('text'), device: fc.nat(255), text: anyAscii }),
    fc.record({ op: one('position'), device: fc.nat(255), x: anyCoordinate, y: anyCoordinate }),
  )
  .map((command) => rfc292.encodeGraphicsInput([{ type: 'graphics-input', ...command }]));

const graphics = fc.oneof(anyCommand, one(text(MARKUP))).map((one) => rfc292.encodeGraphics([one]));

const report = one('2;4;10;20;1&w', '0&w', '99;1&w', '?50n', '?57;1n', 'A').map((s) => `\x1b[${s}`);

/** Key data comes in as many events as it came in chunks. */
const byteByByte = (events) => events.flatMap((event) => Array.from(event.bytes ?? [event]));

export const DEVICE_TARGETS = {
  dgt: {
    input: fc.record({ file: mutated(anyDgt.map(digitizer.dgtToText)), bytes: fc.uint8Array() }),
    check({ file, bytes }) {
      const dgt = unlessRefused(() => digitizer.parseDgt(file), 'invalid-dgt');
      assert(dgt ?? digitizer.checkDgt(file).length, 'a refusal has a reason');
      if (!dgt) return;
      const { setup, actions, format } = digitizer.parseDgt(digitizer.dgtToText(dgt));
      assert.deepEqual([setup, actions, format], [dgt.setup, dgt.actions, dgt.format]);
      if (format) checkPackets(dgt, bytes);
    },
  },
  packets: {
    input: fc.record({ capture, sizes: chunkSizes }),
    check: ({ capture, sizes }) => checkPackets(capture.dgt, capture.bytes, sizes),
  },
  'control-points': {
    input: mutated(controlPoints),
    check(file) {
      const refusal = 'invalid-control-points';
      const points = unlessRefused(() => digitizer.parseControlPoints(file), refusal);
      const registration = points && unlessRefused(() => digitizer.registerMap(points), refusal);
      checkFinite(points ?? []);
      if (registration) checkFinite([registration, digitizer.countsToMap(registration, points[0])]);
    },
  },
  'map-points': {
    input: mutated(controlPoints),
    check(file) {
      const read = unlessRefused(() => digitizer.parseMapPoints(file), 'invalid-control-points');
      checkFinite(read?.points ?? []);
    },
  },
  layer: {
    input: mutated(layer),
    check(existing) {
      const options = { geometry: 'polygon', snap: 1, fields: ['name'] };
      const moves = clicks(...square(1, 2, 900), END);
      const first = unlessRefused(() => trace({ ...options, existing }, moves), 'invalid-layer');
      if (!first) return;
      const second = trace({ ...options, existing: first.tracer.text }, moves);
      assert(second.added.length === 1, 'a layer that was appended to opens again');
    },
  },
  capture: {
    input: fc.record({ dgt: one(...profiles), file: mutated(fc.oneof(hexDump, log)) }),
    check({ dgt, file }) {
      const bytes = unlessRefused(() => digitizer.readCapture(dgt, file), 'invalid-hex-dump');
      assert(!bytes || bytes.length <= MAX_HEX_DUMP_BYTES + file.length);
    },
  },
  identify: {
    input: capture,
    check({ bytes }) {
      assert(digitizer.identifyDigitizer(bytes).every(({ score }) => score >= 0.7 && score <= 1));
    },
  },
  'hex-dump': {
    input: mutated(hexDump),
    check(file) {
      const bytes = unlessRefused(() => digitizer.parseHexDump(file), 'invalid-hex-dump');
      assert(!bytes || bytes.length <= MAX_HEX_DUMP_BYTES + file.length);
    },
  },
  graphics: {
    input: fc.record({
      bytes: fc.oneof(anyStream, mutated(several(graphics, 12))),
      sizes: chunkSizes,
    }),
    check({ bytes, sizes }) {
      const commands = decodeBothWays(() => new rfc292.GraphicsDecoder(), bytes, sizes);
      const display = new rfc292.GraphicsDisplay({ maxMarks: 300 });
      const events = [...commands.flatMap((command) => display.handle(command)), ...display.end()];
      for (const picture of ofType('picture', events)) {
        checkFinite(picture.elements);
        checkMarkup(rfc292.pictureToSvg(picture));
        assert.doesNotMatch(rfc292.pictureToBraille(picture), /[^\n\P{Cc}]/u);
      }
    },
  },
  'graphics-input': {
    input: fc.record({
      bytes: fc.oneof(anyStream, mutated(several(graphicsInput, 8))),
      sizes: chunkSizes,
    }),
    check: ({ bytes, sizes }) =>
      checkFinite(decodeBothWays(() => new rfc292.GraphicsInputDecoder(), bytes, sizes)),
  },
  'locator-reports': {
    input: fc.record({
      bytes: mutated(several(fc.oneof(report, report, brokenBytes), 8)),
      encoding: one('utf-8', 'latin1'),
      sizes: chunkSizes,
    }),
    check({ bytes, encoding, sizes }) {
      const create = () => new LocatorReportDecoder({ encoding });
      const items = decodeBothWays(create, bytes, sizes, byteByByte);
      // Where no report was found, every byte is passed on.
      if (items.every(Number.isInteger)) assert.deepEqual(items, Array.from(bytes));
    },
  },
};
