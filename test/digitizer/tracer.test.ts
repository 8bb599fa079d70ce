import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { dgtProfile, FeatureBuilder, LayerTracer, registerMap } from 'vtwire/digitizer';
import { captureOf } from './strokes.js';
import { decode } from './support.js';
import { calcomp, clicks, drag, END, HOLE, MM, play, square, trace, UNDO } from './tracing.js';

const polygons = (steps, options = {}) =>
  trace({ geometry: 'polygon', ...options }, clicks(...steps));
const build = (geometry, ...steps) =>
  play(new FeatureBuilder(calcomp, { geometry }), clicks(...steps));
const SQUARE = square(5000, 6000, 2000);
const BOW_TIE = [
  [2000, 6000],
  [4000, 6000],
  [2000, 8000],
  [4000, 8000],
];

function distanceToPath(path, [x, y]) {
  const distances = path.map(([toX, toY], i) => {
    const [fromX, fromY] = path[Math.max(i - 1, 0)];
    const [dx, dy] = [toX - fromX, toY - fromY];
    const share = Math.min(
      Math.max(((x - fromX) * dx + (y - fromY) * dy) / (dx * dx + dy * dy) || 0, 0),
      1,
    );
    return Math.hypot(fromX + share * dx - x, fromY + share * dy - y);
  });
  return Math.min(...distances);
}

describe('closing a ring', () => {
  test.each([
    [[[5004, 5995]], 4],
    [
      [
        [5004, 5995],
        [4998, 6003],
      ],
      4,
    ],
    [[[4981, 6000]], 4],
    [[[4980, 6000]], 5],
  ])('with the last clicks %j leaves %i vertices', (last, count) => {
    expect(build('polygon', ...SQUARE, ...last, END)).toMatchObject([
      { vertices: { length: count } },
    ]);
  });

  test('reaches as far as snapping does', () => {
    expect(polygons([...SQUARE, [4965, 6000], END], { snap: 1 }).paths).toEqual([SQUARE]);
  });

  test('is not done to a line, which keeps its last vertex even at its first', () => {
    for (const last of [SQUARE[0], [5004, 5995]]) {
      const [{ vertices }] = build('line', ...SQUARE, last, END);
      expect(vertices.map(({ x, y }) => [x, y])).toEqual([...SQUARE, last]);
    }
  });

  test('is done to a line that snaps to its own start', () => {
    const { paths } = trace({ snap: 1 }, clicks(...SQUARE, [5004, 5995], END));
    expect(paths).toEqual([[...SQUARE, SQUARE[0]]]);
  });
});

describe('a polygon', () => {
  test('that crosses itself is given by a builder, with a problem', () => {
    expect(build('polygon', ...BOW_TIE, END)).toMatchObject([
      { type: 'feature', vertices: { length: 4 } },
      {
        code: 'invalid-polygon',
        message: expect.stringContaining('crosses itself, at 3000, 7000'),
      },
    ]);
  });

  test.each([
    ['the outline crosses itself, at 3000, 7000', BOW_TIE],
    [
      'the outline has no area',
      [
        [100, 100],
        [300, 200],
        [700, 400],
      ],
    ],
    ['the outline crosses itself', [...SQUARE, [6000, 6000]]],
    ['the outline crosses itself', [...SQUARE.slice(0, 3), [7000, 9000], [7000, 8500], SQUARE[3]]],
    ['hole 1 crosses the outline', [...SQUARE, HOLE, ...square(6500, 6500, 1000)]],
    ['hole 1 crosses the outline', [...SQUARE, HOLE, ...square(5500, 6000, 500)]],
    ['hole 1 lies outside the outline', [...SQUARE, HOLE, ...square(100, 6500, 500)]],
    [
      'its holes cut it in two',
      [
        ...SQUARE,
        HOLE,
        [6000, 6000],
        [6200, 7000],
        [5800, 7000],
        HOLE,
        [6000, 7000],
        [6200, 7500],
        [6000, 8000],
      ],
    ],
    ['hole 1 has no area', [...SQUARE, HOLE, [5500, 6500], [5600, 6500], [5700, 6500]]],
    [
      'hole 2 lies inside hole 1',
      [...SQUARE, HOLE, ...square(5100, 6100, 900), HOLE, ...square(5200, 6200, 99)],
    ],
  ])('is kept and reported when %s (%#)', (flaw, steps) => {
    const { added, problems } = polygons([...steps, END]);
    expect([added.length, problems]).toMatchObject([
      1,
      [
        {
          code: 'invalid-polygon',
          message: expect.stringContaining(`feature 1 is not valid: ${flaw}`),
        },
      ],
    ]);
  });

  test.each([
    ['three vertices in a row', [SQUARE[0], [6000, 6000], ...SQUARE.slice(1)]],
    [
      'a width of one count',
      [
        [100, 100],
        [900, 100],
        [500, 101],
      ],
    ],
    [
      'a hole that touches it at one place',
      [...SQUARE, HOLE, [6000, 6000], [6200, 6500], [5800, 6500]],
    ],
    [
      'a chain of holes that reaches it at one end',
      [
        ...SQUARE,
        HOLE,
        [6000, 6000],
        [6200, 7000],
        [5800, 7000],
        HOLE,
        [6000, 7000],
        [6200, 7500],
        [6000, 7999],
      ],
    ],
    [
      'two holes that touch it at the same place',
      [
        ...SQUARE,
        HOLE,
        [6000, 6000],
        [6500, 7000],
        [6200, 7000],
        HOLE,
        [6000, 6000],
        [5800, 7000],
        [5500, 7000],
      ],
    ],
    ['two holes', [...SQUARE, HOLE, ...square(5100, 6100, 200), HOLE, ...square(6000, 7000, 200)]],
  ])('is valid with %s', (_, steps) => {
    expect(polygons([...steps, END])).toMatchObject({ added: { length: 1 }, problems: [] });
  });

  test('has its holes clockwise, and their area taken off', () => {
    const steps = [...square(0, 0, 1000), HOLE, ...square(250, 250, 500), END];
    const { tracer, added } = polygons(steps, { format: 'csv', units: 'inches' });
    expect(added).toMatchObject([{ id: 1, area: 0.75, length: 6 }]);
    expect(tracer.text).toBe(
      'id,WKT\n1,"POLYGON ((0 0, 1 0, 1 1, 0 1, 0 0), (0.25 0.25, 0.25 0.75, 0.75 0.75, 0.75 0.25, 0.25 0.25))"\n',
    );
  });

  test('goes back to its outline when the hole button is taken back', () => {
    const steps = [...SQUARE.slice(0, 3), HOLE, [1, 1], UNDO, UNDO, SQUARE[3], END];
    expect(polygons(steps).paths).toEqual([SQUARE]);
  });

  test('stays open while a hole has too few vertices, and loses only that hole at the end', () => {
    const { tracer, changes } = polygons([HOLE, ...SQUARE, HOLE, [5500, 6500], END], {
      format: 'csv',
    });
    expect(changes.map(({ message }) => message)).toEqual([
      expect.stringContaining('the outline first'),
      expect.stringContaining('a hole needs 3 vertices'),
    ]);
    expect(tracer.end()).toMatchObject([{ code: 'too-few-vertices' }, { area: 4e6 }]);
  });

  test('has no hole button if the fourth has another job, unless one is named', () => {
    const steps = [...SQUARE, 7, ...square(5100, 6100, 200), 4];
    expect(polygons(steps, { buttons: { end: 4 } }).problems[0].code).toBe('unused-button');
    expect(polygons(steps, { buttons: { end: 4, hole: 7 } }).paths).toHaveLength(2);
  });
});

describe('the last feature', () => {
  const TWO = [...SQUARE, END, ...BOW_TIE, END];

  test('is taken back by a second press, and the next gets its id', () => {
    const { tracer, changes } = polygons([...TWO, UNDO], { format: 'csv' });
    expect(changes.at(-1).message).toContain('press 3 again to take back feature 2');
    expect(tracer.rows).toHaveLength(2);
    expect(play(tracer, clicks(UNDO))).toEqual([{ type: 'feature-removed', id: 2 }]);
    expect(tracer.text).toBe(polygons([...SQUARE, END], { format: 'csv' }).tracer.text);
    expect(play(tracer, clicks(...SQUARE, END))).toMatchObject([{ id: 2 }]);
  });

  test('is the only one that can go, and only by two presses in a row', () => {
    expect(polygons([...TWO, UNDO, UNDO, UNDO, UNDO]).tracer.rows).toHaveLength(1);
    expect(polygons([...TWO, UNDO, [1, 1], UNDO, UNDO]).tracer.rows).toHaveLength(2);
  });

  test('stays once it is settled', () => {
    const { tracer } = polygons(TWO);
    tracer.settle();
    play(tracer, clicks(UNDO, UNDO));
    expect(tracer.rows).toHaveLength(2);
  });

  test('is nothing to snap to once it is taken back', () => {
    const moved = square(5005, 6005, 2000);
    expect(polygons([...SQUARE, END, UNDO, UNDO, ...moved, END], { snap: 1 }).paths).toEqual([
      moved,
    ]);
  });
});

describe('snapping', () => {
  const snapped = (path) => trace({ snap: 1 }, clicks(...SQUARE, END, ...path, END)).paths[0];

  test.each([
    ['a vertex before a nearer edge', [5030, 6001], [5000, 6000]],
    ['an edge', [6000, 6039], [6000, 6000]],
    ['nothing beyond its tolerance', [6000, 6040], [6000, 6040]],
    ['nothing past the end of an edge', [4960, 6000], [4960, 6000]],
  ])('finds %s', (_, click, place) => {
    expect(snapped([click, [6000, 100]])).toEqual([place, [6000, 100]]);
  });

  test('gives a border the vertices that its neighbours have along it', () => {
    const neighbours = [
      [1000, 1000],
      [2000, 1000],
      [2000, 2010],
      [1000, 2000],
      END,
      [2000, 1000],
      [3000, 1000],
      [3000, 2000],
      [2000, 2010],
      END,
    ];
    const { paths } = polygons(
      [...neighbours, [1003, 2004], [4000, 1995], [4000, 3000], [1000, 3000], END],
      { snap: 1 },
    );
    expect(paths).toEqual([
      [
        [1000, 2000],
        [2000, 2010],
        [3000, 2000],
        [4000, 1995],
        [4000, 3000],
        [1000, 3000],
      ],
    ]);
  });

  test('follows a border that doubles back, and drops a spike along it', () => {
    const border = [
      [1000, 1000],
      [2000, 1000],
      [1990, 1020],
      [3000, 1000],
    ];
    const old = [...border, [2000, 100], END];
    const shared = [...border, [2000, 3000]];
    expect(polygons([...old, border[0], border[3], [2000, 3000], END], { snap: 1 }).paths).toEqual([
      shared,
    ]);
    const overshot = [border[0], [1500, 1003], [1400, 1003], border[3], [2000, 3000], END];
    expect(polygons([...old, ...overshot], { snap: 1 })).toMatchObject({
      paths: [expect.arrayContaining(shared)],
      problems: [],
    });
  });

  test('does not bend an edge to a corner that it only passes', () => {
    const path = [
      [4000, 6990],
      [5990, 5000],
    ];
    expect(snapped(path)).toEqual(path);
  });

  test('leaves alone a feature that it would wipe out, and says so', () => {
    const tiny = square(7002, 8002, 10);
    expect(polygons([...SQUARE, END, ...tiny, END], { snap: 1 })).toMatchObject({
      paths: [tiny],
      problems: [{ code: 'not-snapped' }],
    });
  });

  test("measures on the sheet, and gives yesterday's very digits, however the sheet lies", () => {
    const sheetAt = (shift) =>
      registerMap(
        square(0, 0, 9000).map(([x, y]) => ({
          x: x + shift,
          y,
          mapX: 512000 + x / 7,
          mapY: 5403000 + y / 3,
        })),
      );
    const first = polygons([...SQUARE, END], { units: sheetAt(0) });
    const options = { units: sheetAt(300.4), existing: first.tracer.text, snap: 1 };
    const [ring] = polygons([[7335, 6000], [9000, 7000], [7300, 8045], END], options).paths;
    expect(ring[0]).toEqual(first.paths[0][1]);
    expect(ring[2][1]).toBeCloseTo(5403000 + 8045 / 3, 3);
  });

  test('moves no vertex further than its tolerance, and misses nothing within it', () => {
    const place = fc.tuple(
      fc.integer({ min: 1000, max: 1600 }),
      fc.integer({ min: 1000, max: 1600 }),
    );
    const line = fc.uniqueArray(place, { minLength: 2, maxLength: 6, selector: String });
    const tolerance = fc.constantFrom(0.1, 0.5, 1, 3);
    const property = fc.property(
      fc.array(line, { minLength: 1, maxLength: 4 }),
      place,
      tolerance,
      (lines, click, snap) => {
        const existing = trace({}, clicks(...lines.flatMap((path) => [...path, END]))).tracer.text;
        const [[moved]] = trace({ existing, snap }, clicks(click, [90_000, 90_000], END)).paths;
        const gapAt = (at) => Math.min(...lines.map((path) => distanceToPath(path, at)));
        expect(distanceToPath([click], moved)).toBeLessThanOrEqual(snap * MM);
        if (gapAt(click) <= snap * MM) expect(gapAt(moved)).toBeLessThan(1e-9);
        else expect(moved).toEqual(click);
      },
    );
    fc.assert(property);
  });
});

describe('a snapped polygon', () => {
  const ISLAND = square(5500, 6500, 500);
  const bent = (x) => [...SQUARE.slice(0, 2), [x, 7000], ...SQUARE.slice(2)];
  const EAST = square(7000, 6000, 2000);

  /** What is said of the second, which is the same whether the first is today's or yesterday's. */
  function messagesOf(first, second) {
    const existing = polygons([...first, END]).tracer.text;
    const { problems } = polygons([...second, END], { snap: 1, existing });
    expect(polygons([...first, END, ...second, END], { snap: 1 }).problems).toEqual(problems);
    return problems.map(({ code, message }) => `${code}: ${message}`);
  }

  test.each([
    ['crosses a neighbour', SQUARE, square(6900, 7900, 2000), '7000, 7900'],
    ['cuts off a bend of their border', bent(7050), EAST, '7000.1, 7000'],
    ['is traced twice', SQUARE, SQUARE.toReversed(), '6000, 7999.9'],
    ['lies inside another', SQUARE, ISLAND, '5750, 6500.1'],
    ['lacks the hole for an older one', ISLAND, SQUARE, '5750, 6500.1'],
  ])('is said to overlap if it %s', (_, first, second, place) => {
    expect(messagesOf(first, second)).toEqual([
      `doubtful-border: feature 2 overlaps feature 1, at ${place}`,
    ]);
  });

  test('is said to leave a gap if it passes a slight bend of their border', () => {
    expect(messagesOf(bent(6961), EAST)).toEqual([]);
    for (const x of [6960, 6922])
      expect(messagesOf(bent(x), EAST)).toEqual([
        'doubtful-border: feature 2 leaves a narrow gap beside feature 1, at 7000, 7000',
      ]);
  });

  test.each([
    ['shares an edge', SQUARE, EAST],
    ['shares part of an edge', SQUARE, square(7003, 6500, 500)],
    ['touches a corner', SQUARE, square(7000, 8000, 500)],
    ['fills a hole', [...SQUARE, HOLE, ...ISLAND], ISLAND],
    ['has a hole for an older one', ISLAND, [...SQUARE, HOLE, ...ISLAND]],
    ['leaves a wide gap', bent(6920), EAST],
  ])('fits if it %s', (_, first, second) => {
    expect(messagesOf(first, second)).toEqual([]);
  });

  test('leaves no gap by being a narrow lane between its neighbours', () => {
    const [south, north] = [square(6500, 4000, 2000), square(6500, 8000, 2000)];
    const lane = [
      [7000, 6000],
      [7060, 6000],
      [7060, 8000],
      [7000, 8000],
    ];
    const steps = [SQUARE, south, north, lane].flatMap((ring) => [...ring, END]);
    expect(polygons(steps, { snap: 1 })).toMatchObject({ added: { length: 4 }, problems: [] });
  });

  test('overlaps nothing that was taken back', () => {
    const steps = [...SQUARE, END, UNDO, UNDO, ...square(6900, 7900, 2000), END];
    expect(polygons(steps, { snap: 1 }).problems).toMatchObject([{ code: 'too-few-vertices' }]);
  });
});

describe('streaming', () => {
  const streamed = (moves, stream = 0.5) => trace({ stream }, [...moves, ...clicks(END)]).paths[0];

  test('keeps a line within its tolerance, with its ends', () => {
    const step = fc.tuple(fc.integer({ min: -30, max: 30 }), fc.integer({ min: -30, max: 30 }));
    const steps = fc.array(step, { maxLength: 150, size: 'max' });
    const property = fc.property(steps, fc.constantFrom(0.05, 0.2, 1), (moves, stream) => {
      const path = [
        [8000, 8000],
        [9000, 9000],
      ];
      for (const [x, y] of moves) path.push([path.at(-1)[0] + x, path.at(-1)[1] + y]);
      const line = streamed(drag(...path), stream);
      expect([line[0], line.at(-1)]).toEqual([path[0], path.at(-1)]);
      expect(Math.max(...path.map((at) => distanceToPath(line, at)))).toBeLessThanOrEqual(
        stream * MM,
      );
    });
    fc.assert(property, { numRuns: 100 });
  });

  test.each([
    [19, 2],
    [20, 3],
  ])('thins a bump of %i counts to %i vertices', (bump, count) => {
    expect(streamed(drag([0, 0], [250, 9], [500, bump], [750, 9], [1000, 0]))).toHaveLength(count);
  });

  test('takes a trembling press for one click, and nothing while the button is up', () => {
    const moves = [...drag([100, 100], [105, 98]), { x: 5000, y: 5000 }, ...drag([900, 100])];
    expect(streamed(moves)).toEqual([
      [100, 100],
      [900, 100],
    ]);
  });

  test('ends at the side switch of a pen whose tip is still down', () => {
    const pen = dgtProfile('calcomp-23-pen');
    const packets = [1, 1, 1, 3].map((code, i) => ({ x: i * 1000, y: 0, code }));
    const tracer = new LayerTracer(pen, { stream: 0.5 });
    expect(decode(pen, captureOf(pen, packets)).flatMap((it) => tracer.handle(it))[0].length).toBe(
      2000,
    );
  });

  test('unties the knot of a pause in a ring, and no larger one', () => {
    const withKnot = (size) => {
      const path = [SQUARE[0], [7000 + size, 6000], [7000, 6000 - size], ...SQUARE.slice(2)];
      return trace({ geometry: 'polygon', stream: 0.1 }, [...drag(...path), ...clicks(END)]);
    };
    expect(withKnot(13)).toMatchObject({ paths: [{ length: 4 }], problems: [] });
    expect(withKnot(15)).toMatchObject({
      paths: [{ length: 5 }],
      problems: [{ code: 'invalid-polygon' }],
    });
  });

  test('keeps a stroke that the end cuts short', () => {
    const { tracer } = trace({ stream: 0.5 }, drag([0, 0], [300, 400]).slice(0, -1));
    expect(tracer.end()[0].length).toBe(500);
  });

  test("along an old border gives that border's vertices and no others", () => {
    const border = [
      [1000, 1000],
      [2000, 1000],
      [3000, 1500],
    ];
    const shaky = [
      [1002, 1003],
      [1300, 1030],
      [1600, 975],
      [1900, 1020],
      [2500, 1280],
      [2998, 1501],
    ];
    const moves = [...clicks(...border, END), ...drag(...shaky), ...clicks(END)];
    expect(trace({ snap: 1, stream: 0.2 }, moves).paths).toEqual([border]);
  });
});

describe('properties', () => {
  function textWith(format, properties) {
    const fields = Object.keys(properties);
    const { tracer } = trace({ geometry: 'point', format, fields }, clicks([1, 2], [3, 4]));
    tracer.setProperties(1, properties);
    return tracer.text;
  }

  test('are text, and empty until they are set', () => {
    const { features } = JSON.parse(textWith('geojson', { name: '=A1', lot: '007', use: '' }));
    expect(features.map(({ properties }) => properties)).toEqual([
      { id: 1, name: '=A1', lot: '007', use: null },
      { id: 2, name: null, lot: null, use: null },
    ]);
  });

  test('stay text in CSV', () => {
    expect(textWith('csv', { a: '=1+1', b: ' @x', c: '-5', d: '-5+1', '=e': 'say "hi",\nx' })).toBe(
      `id,WKT,a,b,c,d,"'=e"\n1,"POINT (1 2)","'=1+1","' @x","-5","'-5+1","say ""hi"",\nx"\n2,"POINT (3 4)",,,,,\n`,
    );
  });

  test.each([
    [2, { name: 'a' }, 'id must be that of a feature'],
    [1, { owner: 'a' }, 'one of the fields'],
    [1, { name: 7 }, 'properties.name must be a string'],
  ])('are refused for the id %i and %j', (id, properties, message) => {
    const { tracer } = trace({ geometry: 'point', fields: ['name'] }, clicks([1, 2]));
    expect(() => tracer.setProperties(id, properties)).toThrow(message);
  });
});

test.each([
  [{ snap: 0 }, 'snap must be a number of millimetres above 0'],
  [{ stream: '1' }, 'stream must be a number'],
  [{ stream: 1, geometry: 'point' }, 'left out for points'],
  [{ fields: ['name', 'Name'] }, 'different names'],
  [{ fields: ['ID'] }, 'other than id and WKT'],
  [{ fields: 'name' }, 'fields must be'],
  [{ geometry: 'polygon', buttons: { hole: 2 } }, 'four different ones'],
  [{ existing: 7 }, 'existing must be a string or a Uint8Array'],
  [{ format: 'kml' }, 'format must be one of'],
])('a tracer refuses %j', (options, message) => {
  expect(() => new LayerTracer(calcomp, options)).toThrow(message);
});
