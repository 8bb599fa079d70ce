import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PassThrough } from 'node:stream';
import { describe, expect, test } from 'vitest';
import { run } from '../../src/cli/run.js';
import { captureOfMoves, clicks, drag, END, HOLE, square, UNDO } from '../digitizer/tracing.js';
import { soon } from '../serial/cable.js';
import { scratchFolder, vtwire } from '../support/cli.js';

const SQUARE = [...square(5001, 6003, 2000), END];
const BOW_TIE = [[2000, 6000], [4000, 6000], [2000, 8000], [4000, 8000], END];
const CORNERS = 'SW,512000,5403000\nSE,518000,5403000\nNE,518000,5407800\nNW,512000,5407800\n';
const [SW, SE, NE, NW] = [
  [1000, 1000],
  [11000, 1000],
  [11000, 9000],
  [1000, 9000],
];

const textOf = (path) => readFileSync(path, 'utf8');
const captureOf = (steps) => captureOfMoves(clicks(...steps));

function saved(name, content) {
  const path = join(scratchFolder(), name);
  if (content !== undefined) writeFileSync(path, content);
  return path;
}

const decode = (args, steps) =>
  vtwire(['dgt', 'decode', 'calcomp-23', ...args], { stdin: captureOf(steps) });
const decodeFile = (args, steps, stdin = '') =>
  vtwire(['dgt', 'decode', 'calcomp-23', saved('capture', captureOf(steps)), ...args], { stdin });
const POLYGONS = ['-g', 'polygon', '-f', 'csv'];

describe('registering', () => {
  test('saves nothing of clicks in the wrong order, and takes them again', async () => {
    const corners = saved('corners.csv', CORNERS);
    const control = corners.replace('.csv', '.control.csv');
    const failed = await decode(['--register', corners], [SW, SE, NW, NE]);
    expect([failed.code, failed.stdout, existsSync(control)]).toEqual([1, '', false]);
    expect(failed.stderr).toMatch(/cannot be right[^]*start again/);
    const { stdout } = await decode(
      ['--register', corners, '--presses'],
      [SW, SE, NW, NE, SW, SE, NE, NW, NE],
    );
    expect([stdout, existsSync(control)]).toEqual(['x,y,button,press\n518000,5407800,1,1\n', true]);
  });

  test('warns of swapped digits in millimetres, and names no innocent point', async () => {
    const rows = CORNERS.replace('5407800', '5408700').trim().split('\n');
    const control = saved(
      'c.csv',
      rows.map((row, i) => row.replace(',', `,${[SW, SE, NE, NW][i]},`)).join('\n'),
    );
    const { code, stderr } = await decode(['--control', control], [SW]);
    expect([code, stderr]).toEqual([0, expect.stringMatching(/warning: .* mm on the sheet/)]);
    expect(stderr).not.toMatch(/SW|SE|NE|NW/);
  });

  test('is not begun for a layer that cannot be joined', async () => {
    const output = saved('a.csv', 'id,WKT\n1,"POINT (1 2)"\n');
    const args = [
      '--register',
      saved('corners.csv', CORNERS),
      ...POLYGONS,
      '--append',
      '-o',
      output,
    ];
    expect((await decode(args, [SW, SE, NE, NW])).stderr).toBe(
      `vtwire: cannot append to ${output}: the layer has another geometry: points, not polygons\n`,
    );
  });
});

describe('a finished feature', () => {
  test.each([
    [
      ['-g', 'line', '-u', 'mm'],
      [[0, 0], [3000, 4000], END],
      'a line of 2 vertices, length 127 mm',
    ],
    [
      ['-g', 'polygon', '-u', 'inches'],
      [...square(0, 0, 2000), HOLE, ...square(500, 500, 500), END],
      'a polygon of 4 vertices with 1 hole, area 3.75 square inches',
    ],
  ])('is announced for %j', async (args, steps, news) => {
    expect((await decode([...args, '-f', 'csv'], steps)).stderr).toBe(
      `vtwire: feature 1: ${news}\n`,
    );
  });

  test('that is not valid is written, with a warning', async () => {
    expect(await decode(POLYGONS, BOW_TIE)).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('POLYGON'),
      stderr: expect.stringContaining(
        'warning: feature 1 is not valid: the outline crosses itself',
      ),
    });
  });

  test('is taken back from standard output, a new file and an old one', async () => {
    const { stdout } = await decode(POLYGONS, SQUARE);
    const steps = [...SQUARE, ...BOW_TIE, UNDO, UNDO];
    expect((await decodeFile(POLYGONS, steps)).stdout).toBe(stdout);
    for (const output of [saved('a.csv'), saved('a.csv', 'old')]) {
      const stdin = steps.map((step) => captureOf([step]));
      await vtwire(['dgt', 'decode', 'calcomp-23', ...POLYGONS, '-o', output], { stdin });
      expect(textOf(output)).toBe(stdout);
    }
  });

  test('stays, and says so, once it has gone down a live pipe', async () => {
    const stdin = [captureOf(SQUARE), captureOf([UNDO, UNDO])];
    expect(await vtwire(['dgt', 'decode', 'calcomp-23', ...POLYGONS], { stdin })).toMatchObject({
      stdout: expect.stringContaining('POLYGON'),
      stderr: expect.stringContaining('a finished feature stays'),
    });
  });
});

test('--stream follows the held button', async () => {
  const stdin = captureOfMoves([...drag([0, 0], [500, 3], [1000, 0], [1000, 900]), ...clicks(END)]);
  const args = ['dgt', 'decode', 'calcomp-23', '-g', 'line', '-f', 'csv', '--stream', '.2'];
  expect((await vtwire(args, { stdin })).stdout).toBe(
    'id,WKT\n1,"LINESTRING (0 0, 1000 0, 1000 900)"\n',
  );
});

describe('--fields', () => {
  const args = [...POLYGONS, '--fields', 'name, owner'];
  const valuesIn = (csv) =>
    csv
      .trim()
      .split('\n')
      .map((row) => row.replace(/"POLY[^"]*",/, ''));

  test('takes a line for each field of each feature that stands', async () => {
    const steps = [...SQUARE, ...BOW_TIE, UNDO, UNDO, ...SQUARE];
    const { stdout } = await decodeFile(args, steps, 'Mill\r\n\r\n Pond \r\n=Ann');
    expect(valuesIn(stdout)).toEqual(['id,WKT,name,owner', '1,"Mill",', `2,"Pond","'=Ann"`]);
  });

  test('keeps the features, and warns, when there are too few lines or too many', async () => {
    const few = await decodeFile(args, SQUARE, 'Mill\n');
    expect([valuesIn(few.stdout)[1], few.stderr]).toEqual([
      '1,"Mill",',
      expect.stringContaining('feature 1 has no owner'),
    ]);
    expect((await decodeFile(args, SQUARE, 'a\nb\nc\n')).stderr).toContain('1 more than');
  });
});

describe('--append', () => {
  test.each(['csv', 'jsonl', 'geojson'])(
    'gives samples as %s the file of one long run',
    async (format) => {
      const output = saved(`points.${format}`);
      for (const place of [SW, NE]) await decode(['--presses', '--append', '-o', output], [place]);
      const { stdout } = await decode(['--presses', '-f', format], [SW, NE]);
      expect(textOf(output).replace('"vtwire:units":"counts",', '')).toBe(stdout);
    },
  );

  test('counts only the new features for --count', async () => {
    const output = saved('a.csv', 'id,WKT\n7,"POINT (1001 2003)"\n');
    await decode(['-g', 'point', '--append', '-n', '1', '-o', output], [SW, NE]);
    expect(textOf(output)).toBe('id,WKT\n7,"POINT (1001 2003)"\n8,"POINT (1000 1000)"\n');
  });

  test('leaves a layer untouched when there is nothing to add, and backs up one that it recodes', async () => {
    const old = Buffer.from('WKT,name\nPOINT (1001 2003),M\xfchle', 'latin1');
    const output = saved('a.csv', old);
    await decode(['-g', 'point', '--append', '-o', output], []);
    expect([readFileSync(output), readdirSync(join(output, '..'))]).toEqual([old, ['a.csv']]);
    await decode(['-g', 'point', '--append', '-o', output], [SW]);
    expect([readFileSync(`${output}.bak`), textOf(output)]).toEqual([
      old,
      expect.stringContaining('Mühle'),
    ]);
  });

  test('backs up what another program saves meanwhile', async () => {
    const output = saved('a.csv');
    const io = {
      stdin: new PassThrough(),
      stdout: new PassThrough(),
      stderr: new PassThrough(),
      env: {},
    };
    const done = run(['dgt', 'decode', 'calcomp-23', '-g', 'point', '--append', '-o', output], io);
    io.stdin.write(captureOf([SW]));
    await soon(() => expect(textOf(output)).toContain('POINT'));
    writeFileSync(output, 'edited');
    io.stdin.end(captureOf([NE]));
    await done;
    expect([textOf(`${output}.bak`), textOf(output).match(/POINT/g).length]).toEqual(['edited', 2]);
  });
});

test.each([
  ['no packet', Buffer.from([1, 2, 3, 4])],
  ['a broken dump', '80 07 68 00 0f 50\n80 0g'],
])('a capture with %s leaves the old file, and nothing beside it', async (_, stdin) => {
  const output = saved('a.csv', 'yesterday');
  const { code } = await vtwire(['dgt', 'decode', 'calcomp-23', '-o', output], { stdin });
  expect([code, textOf(output), readdirSync(join(output, '..'))]).toEqual([
    1,
    'yesterday',
    ['a.csv'],
  ]);
});

test.each([
  [['--append'], '--append needs a file'],
  [['--snap', '1'], '--snap needs --geometry'],
  [['-g', 'line', '--snap', '1mm'], '--snap must be millimetres'],
  [['-g', 'line', '--stream', '-1'], '--stream must be millimetres'],
  [['-g', 'point', '--stream', '1'], '--stream is for lines and polygons'],
  [['-g', 'line', '--stream', '1', '-m', 'point'], '--stream needs run or query mode'],
  [['-g', 'line', '--fields', 'name'], '--fields reads its values from standard input'],
  [['-g', 'polygon', '--buttons', '1,2,3,3'], '--buttons must be four different ones'],
])('%j is refused', async (args, message) => {
  expect(await decode(args, [])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(message),
  });
});
