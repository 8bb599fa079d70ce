import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { dgtProfile, dgtProfileNames, dgtToText } from 'vtwire/digitizer';
import { file, hex, SAVED_FORMS } from '../digitizer/support.js';
import { captureOf, randomFrom, stroke } from '../digitizer/strokes.js';
import { scratchFolder, vtwire } from '../support/cli.js';
import { split } from '../support/streams.js';

const MAX_HEX_DUMP_BYTES = 16 << 20;

const DUMP = '80 07 68 00 0f 50\nc4 17 38 00 1f 20\n';
const CAPTURE = hex(DUMP.replaceAll('\n', ''));
const CSV = 'x,y,button,press\n1000,2000,0,0\n3000,4000,2,1\n';

function saved(name, content) {
  const path = join(scratchFolder(), name);
  writeFileSync(path, content);
  return path;
}

const decode = (args = [], stdin = CAPTURE, dgt = 'calcomp-23') =>
  vtwire(['dgt', 'decode', dgt, ...args], { stdin });

describe('dgt check', () => {
  const check = (stdin, ...args) => vtwire(['dgt', 'check', '-', ...args], { stdin });

  test('sums up a good file, found without its ending', async () => {
    const path = saved('pad.dgt', file({ setup: ['digname = Pad\x1b[2J', 'parity = odd'] }));
    expect(await vtwire(['dgt', 'check', path.slice(0, -4)])).toMatchObject({
      code: 0,
      stdout: `${path}: OK (Pad\\u001b[2J; 9600 8O1; 3-byte packets; modes: run)\n`,
    });
  });

  test('lists every fault with its place, and fails', async () => {
    expect(await check(file({ setup: ['bod = 300', 'stop_bits = 3'] }))).toMatchObject({
      code: 1,
      stdout:
        '-:2:1: warning: ignored the unknown key "bod"; did you mean baud?\n' +
        '-:3:13: error: stop_bits must be one of 1, 2, not "3"\n-: failed\n',
    });
  });

  test('fails on a warning only with --strict, and always without a format', async () => {
    const doubtful = file({ setup: ['bod = 300'] });
    expect((await check(doubtful)).code).toBe(0);
    expect((await check(doubtful, '--strict')).code).toBe(1);
    expect((await check('startrun {}')).code).toBe(1);
  });
});

describe('dgt profiles', () => {
  test('lists every profile', async () => {
    expect((await vtwire(['dgt', 'profiles'])).stdout.match(/^\S+/gm)).toEqual(dgtProfileNames());
  });

  test('prints one as a file that decodes the same', async () => {
    const { stdout } = await vtwire(['dgt', 'profiles', 'Calcomp-23']);
    expect((await decode([], CAPTURE, saved('mine.dgt', stdout))).stdout).toBe(CSV);
  });
});

describe('dgt decode', () => {
  test('reads a file, or standard input in any chunks', async () => {
    expect(await decode([saved('capture', CAPTURE)])).toMatchObject({ code: 0, stdout: CSV });
    expect(await decode(['-'], split(CAPTURE))).toMatchObject({ stdout: CSV, stderr: '' });
  });

  test.each(Object.entries(SAVED_FORMS))('knows a hex dump with %s', async (_, save) => {
    expect((await decode([], split(Buffer.from(save(DUMP))))).stdout).toBe(CSV);
  });

  test('tells an ASCII capture from a dump of one, though both look like hex', async () => {
    const line = '1000,2000,00\r\n';
    const dgt = saved('pad.dgt', file({ format: ['ascii = xxxx,yyyy,bb'] }));
    for (const stdin of [line, Buffer.from(line).toString('hex')]) {
      expect((await decode([], stdin, dgt)).stdout).toBe('x,y,button,press\n1000,2000,0,0\n');
    }
  });

  test('takes binary packets for raw though they look like a comment', async () => {
    expect((await decode([], hex('80 23 41 40 42 43'))).stdout).toContain('\n4545,8515,0,0\n');
  });

  test.each([
    [['-f', 'jsonl', '-n', '1'], '{"x":1000,"y":2000,"button":0,"press":false}\n'],
    [['--to', 'jsonl', '-n', '1'], '{"x":1000,"y":2000,"button":0,"press":false}\n'],
    [['--format', 'jsonl', '-n', '1'], '{"x":1000,"y":2000,"button":0,"press":false}\n'],
    [['--presses'], 'x,y,button,press\n3000,4000,2,1\n'],
    [['-u', 'inches'], 'x,y,button,press\n1,2,0,0\n3,4,2,1\n'],
    [['-u', 'mm'], 'x,y,button,press\n25.4,50.8,0,0\n76.2,101.6,2,1\n'],
  ])('with %j', async (args, stdout) => {
    expect(await decode(args)).toMatchObject({ code: 0, stdout });
  });

  test('writes GeoJSON in map units, and reports the fit', async () => {
    const control = saved(
      'c.csv',
      '0;0;500000;4000000,5\n10;0;500020;4000000,5\n0;10;500000;4000020,5',
    );
    const output = join(scratchFolder(), 'points.geojson');
    const { stderr } = await decode(['--control', control, '--presses', '-o', output]);
    expect(stderr).toContain('3 control points: an exact fit');
    expect(JSON.parse(readFileSync(output, 'utf8'))).toEqual({
      type: 'FeatureCollection',
      features: [
        {
          type: 'Feature',
          geometry: { type: 'Point', coordinates: [506000, 4008000.5] },
          properties: { button: 2, press: true },
        },
      ],
    });
  });

  test('names the control point that fits worst', async () => {
    const control = saved('c.csv', 'A,0,0,0,0\nB,8,0,8,0\nC,0,8,0,8\nD,8,8,8,8\nE,4,4,4,9\n');
    expect((await decode(['--control', control])).stderr).toBe(
      'vtwire: 5 control points: RMS error 2 map units, at most 4 (point E)\n',
    );
  });

  test('gives valid output for an empty capture', async () => {
    expect(JSON.parse((await decode(['-f', 'geojson'], '')).stdout).features).toEqual([]);
  });

  test('shows 20 problems, counts the rest, and keeps every point', async () => {
    const { code, stdout, stderr } = await decode([], hex('01 80 07 68 00 0f 50'.repeat(23)));
    expect([code, stdout.match(/1000,2000/g).length]).toEqual([0, 23]);
    expect(stderr.split('\n').slice(19)).toEqual([
      'vtwire: byte 133: skipped 1 byte that did not fit the packet format',
      'vtwire: and 3 more problems',
      '',
    ]);
  });

  test.each([
    [[], hex('01 02 03 04'), 1, 'holds no packet of this format'],
    [['--input', 'raw'], DUMP, 1, 'holds no packet of this format'],
    [[], `${DUMP}80 0g`, 1, 'standard input: line 3: expected pairs of hex digits'],
    [['--input', 'hex'], Buffer.alloc(MAX_HEX_DUMP_BYTES + 1), 1, 'at most 16777216 bytes'],
    [['-u', 'map'], CAPTURE, 2, '--units map needs --control FILE'],
    [['-u', 'mm', '--control', 'c.csv'], CAPTURE, 2, '--control gives map units'],
    [['--control', '-'], CAPTURE, 2, 'only one file can come from standard input'],
  ])('explains a failure (%#)', async (args, stdin, code, message) => {
    expect(await decode(args, stdin)).toMatchObject({
      code,
      stderr: expect.stringContaining(message),
    });
  });

  test('names an unknown device', async () => {
    expect((await decode([], CAPTURE, 'calcomp-99')).stderr).toContain(
      'neither a file nor a profile',
    );
  });

  test('neither overwrites its input nor makes an output for a missing one', async () => {
    const path = saved('capture', CAPTURE);
    expect((await decode([path, '-o', path])).code).toBe(2);
    expect((await decode([`${path}.none`, '-o', `${path}.csv`])).code).toBe(1);
    expect([readFileSync(path).length, existsSync(`${path}.csv`)]).toEqual([12, false]);
  });
});

describe('dgt decode, for a map', () => {
  const calcomp = dgtProfile('calcomp-23');
  const inPointMode = (...clicks) =>
    captureOf(
      calcomp,
      clicks.map(([x, y, button = 1]) => ({ x, y, code: button - 1 })),
    );
  const CLICKS = inPointMode([1000, 1000], [2000, 1000], [2000, 3000]);
  const CONTROL = '0,0,512000,5403000\n1000,0,513000,5403000\n0,1000,512000,5404000\n';

  test('writes a row for each click of point mode, and suspects that mode when not told', async () => {
    expect(await decode(['--presses', '--mode', 'point'], CLICKS)).toMatchObject({
      stdout: 'x,y,button,press\n1000,1000,1,1\n2000,1000,1,1\n2000,3000,1,1\n',
      stderr: '',
    });
    expect((await decode(['--presses'], CLICKS)).stderr).toContain('use --mode point');
  });

  test('writes no point for a far pen, and pen columns only by a flag', async () => {
    const capture = hex('e8 33 39 0c 17 1e 10 a8 00 00 08 00 00 05');
    expect((await decode([], capture, 'wacom-iv')).stdout).toBe(
      'x,y,button,press\n6585,-2974,1,1\n',
    );
    expect((await decode(['--pen', '--to', 'csv', '-n', '1'], capture, 'wacom-iv')).stdout).toBe(
      'x,y,button,press,near,pressure,tiltX,tiltY\n6585,-2974,1,1,1,161,0,0\n',
    );
  });

  test('writes a feature that was never ended, and says so', async () => {
    const { stdout, stderr } = await decode(['-m', 'point', '-g', 'line', '-f', 'csv'], CLICKS);
    expect(stdout).toBe('id,WKT\n1,"LINESTRING (1000 1000, 2000 1000, 2000 3000)"\n');
    expect(stderr).toContain('was not ended');
  });

  test("uses a QGIS file's CRS unless --crs is given, and warns when there is none", async () => {
    const run = (head, ...args) =>
      decode(['-f', 'geojson', '--control', saved('c.points', head + CONTROL), ...args]);
    const crsOf = ({ stdout }) => JSON.parse(stdout).crs?.properties.name;
    const head = '#CRS: PROJCRS["a",ID["EPSG",32632]]\n';
    expect(crsOf(await run(head))).toBe('urn:ogc:def:crs:EPSG::32632');
    expect(crsOf(await run(head, '--crs', 'EPSG:25832'))).toBe('urn:ogc:def:crs:EPSG::25832');
    expect((await run('')).stderr).toContain(
      'cannot be degrees, which readers take GeoJSON to be in; set --crs',
    );
  });

  test('names headings that it does not know, and warns of a mirrored fit', async () => {
    const control = saved('c.csv', 'x,y,up,across\n0,0,0,0\n9,0,0,9\n0,9,9,0\n');
    expect((await decode(['--control', control])).stderr).toMatch(
      /"up" as map_x, "across" as map_y[^]*mirrored/,
    );
  });

  test('asks again after clicks on one line, and fails if the clicks run out', async () => {
    const args = ['-m', 'point', '--register', saved('corners.csv', '0,0\n9,0\n0,9\n')];
    expect(await decode(args, inPointMode([0, 0], [500, 500], [900, 900], [0, 0]))).toMatchObject({
      code: 1,
      stdout: '',
      stderr: expect.stringMatching(
        /start again\n.*click point 1 of 3[^]*only 1 of 3 control points/,
      ),
    });
  });

  test.each([
    [['--crs', 'UTM 32'], '--crs must be a code such as'],
    [['-g', 'line', '--buttons', '1,1,2'], '--buttons must be three different ones'],
    [['--buttons', '1,2,3'], '--buttons needs --geometry or --register'],
    [['--control', 'a', '--register', 'b'], 'not both'],
    [['--register', 'a.csv', '-o', 'a.control.csv'], '--output and --save-control both name'],
  ])('refuses %j', async (args, message) => {
    expect(await decode(args)).toMatchObject({ code: 2, stderr: expect.stringContaining(message) });
  });

  test('refuses text, which would pass for clicks of a mouse', async () => {
    expect(await decode([], 'Sheet A12, at 1:25 000\n', 'microsoft-mouse')).toMatchObject({
      code: 1,
      stdout: '',
      stderr: expect.stringContaining('this is text'),
    });
  });
});

describe('dgt identify', () => {
  const identify = (stdin, ...args) => vtwire(['dgt', 'identify', ...args], { stdin });
  const moving = (name) =>
    Buffer.from(captureOf(dgtProfile(name), stroke(dgtProfile(name), randomFrom(1))));

  test.each(['wacom-v', 'calcomp-9500'])(
    'names %s first, from raw bytes or a dump',
    async (name) => {
      for (const stdin of [moving(name), moving(name).toString('hex')]) {
        expect(await identify(stdin)).toMatchObject({
          code: 0,
          stdout: expect.stringMatching(`^1  ${name} `),
        });
      }
    },
  );

  test("lists ties, with the user's files and folders", async () => {
    const text = dgtToText(dgtProfile('calcomp-23'));
    const [one, other] = [saved('one.dgt', text), saved('other', text)];
    const { stdout } = await identify(moving('calcomp-23'), '--dgt', one, '--dgt', dirname(other));
    expect(stdout).toContain(
      `A tie: the capture cannot tell ${one}, ${other}, altek-ac30, calcomp-23`,
    );
  });

  test('gives JSON', async () => {
    const [first] = (await identify(moving('wacom-v'), '--json')).stdout.split('\n');
    expect(JSON.parse(first)).toEqual({
      rank: 1,
      name: 'wacom-v',
      score: expect.any(Number),
      packets: 50,
    });
  });

  test.each(['', 'Just some words.\n', hex('01 02 03 04 05 06')])(
    'says that nothing fits %j',
    async (stdin) => {
      expect(await identify(stdin)).toMatchObject({
        code: 1,
        stdout: '',
        stderr: expect.stringContaining('nothing fits standard input'),
      });
    },
  );
});
