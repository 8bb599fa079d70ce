// Random sessions, checked against a plain model of the memo and against its invariants.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { chunkSizes, sent, split } from '../support/streams.js';
import { csi, dcs, RIGS } from './rig.js';

const bound = fc.nat(6);
const enable = fc.record({ op: fc.constant('enable'), mode: fc.nat(2) });
const select = fc.record({ op: fc.constant('select'), value: fc.nat(4) });
const filter = fc.record({
  op: fc.constant('filter'),
  bounds: fc.tuple(bound, bound, bound, bound),
});
const request = fc.constant({ op: 'request' });
const key = fc.record({ op: fc.constant('key'), key: fc.constantFrom(...'abc') });
// A screen of 5 by 5 cells, and one cell beyond it.
const point = fc.record({ op: fc.constant('point'), row: bound, col: bound, buttons: fc.nat(15) });
const steps = (...kinds) => fc.array(fc.oneof(...kinds), { maxLength: 60, size: 'max' });
const anySteps = steps(enable, select, filter, request, key, point, point);

function perform(rig, step) {
  const { op, row, col, buttons } = step;
  if (op === 'key') return rig.key(step.key);
  if (op === 'point') return sent(rig.point({ x: col * 10 - 5, y: row * 20 - 5, buttons }));
  const bodies = { enable: `${step.mode}'z`, select: `${step.value}'{`, request: "'|" };
  return rig.host(csi(bodies[op] ?? `${step.bounds.join(';')}'w`));
}

/** What the memo says that each step sends. */
function predict(list) {
  let [mode, down, up, rectangle] = [0, false, false, undefined];
  let at = { row: 0, col: 0, buttons: 0 };
  let grabbed = 0;
  const isDefined = () => [at.row, at.col].every((value) => value >= 1 && value <= 5);
  const held = () =>
    [2, 4, 1, 8].reduce((mask, bit, n) => mask + (at.buttons & bit ? 2 ** n : 0), 0);
  const report = (code) => {
    if (!mode) return '';
    if (mode === 2) [mode, rectangle] = [0, undefined];
    return csi(`${code};${held()}${isDefined() ? `;${at.row};${at.col}` : ';;'}&w`);
  };
  const within = (value, ...ends) => value >= Math.min(...ends) && value <= Math.max(...ends);
  const checkRectangle = () => {
    if (!rectangle) return '';
    const [top, left, bottom, right] = rectangle;
    const isInside = isDefined() && within(at.row, top, bottom) && within(at.col, left, right);
    if (rectangle.length ? isInside : !isDefined()) return '';
    rectangle = undefined;
    return report(10);
  };
  const actions = {
    key: (step) => step.key,
    request: () => report(1) || csi('0&w'),
    enable(step) {
      [mode, rectangle] = [step.mode, undefined];
      return '';
    },
    select({ value }) {
      if (value === 0) [down, up, rectangle] = [false, false, undefined];
      else if (value <= 2) down = value === 1;
      else up = value === 3;
      return '';
    },
    filter({ bounds }) {
      if (!mode) return csi('0&w');
      const waits = !isDefined() && !bounds.some(Boolean);
      rectangle = waits ? [] : bounds.map((value, i) => value || (i % 2 ? at.col : at.row));
      return checkRectangle();
    },
    point(step) {
      const changed = at.buttons ^ step.buttons;
      at = step;
      const reports = [1, 4, 2, 8].map((bit, n) => {
        if (!(changed & bit) || !(isDefined() || grabbed & bit)) return '';
        grabbed = at.buttons & bit ? grabbed | bit : grabbed & ~bit;
        if (at.buttons & bit) return down ? report(2 + 2 * n) : '';
        return up ? report(3 + 2 * n) : '';
      });
      return reports.join('') + checkRectangle();
    },
  };
  return list.map((step) => actions[step.op](step));
}

const count = (pattern, text) => text.match(pattern)?.length ?? 0;

describe.each(RIGS)('%s', (_, create) => {
  function start(before = []) {
    const rig = create({ cols: 5, rows: 5, siloCapacity: 1000 });
    for (const step of before) perform(rig, step);
    return { ...rig, play: (list) => list.map((step) => perform(rig, step)) };
  }

  test('each step sends what the model predicts', () => {
    fc.assert(
      fc.property(anySteps, (list) => void expect(start().play(list)).toEqual(predict(list))),
    );
  });

  test('pausing the line delays keys and reports, and keeps their order', () => {
    fc.assert(
      fc.property(anySteps, fc.infiniteStream(fc.nat(3)), (list, pauses) => {
        const rig = start();
        const changes = [
          () => rig.host('\x13'),
          () => rig.host('\x11'),
          () => rig.locator.pause() ?? '',
          () => sent(rig.resume()),
        ];
        const output = list.map((step) => changes[pauses.next().value]() + perform(rig, step));
        expect(output.join('') + changes[1]() + changes[3]()).toBe(predict(list).join(''));
      }),
    );
  });

  test('a one-shot reports once', () => {
    fc.assert(
      fc.property(anySteps, steps(select, filter, request, point), (before, list) => {
        const output = start(before).play([{ op: 'enable', mode: 2 }, ...list, { op: 'request' }]);
        expect(count(/\[[1-9]/g, output.join(''))).toBe(1);
      }),
    );
  });

  test('a rectangle fires at most once', () => {
    fc.assert(
      fc.property(anySteps, filter, steps(select, request, point), (before, armed, list) => {
        expect(
          count(
            /\[10;/g,
            start(before)
              .play([armed, ...list])
              .join(''),
          ),
        ).toBeLessThan(2);
      }),
    );
  });

  test('a disabled locator sends nothing unasked', () => {
    fc.assert(
      fc.property(anySteps, steps(select, point), (before, list) => {
        expect(
          start(before)
            .play([{ op: 'enable', mode: 0 }, ...list])
            .join(''),
        ).toBe('');
      }),
    );
  });

  test('chunk boundaries change nothing, in any mix of modes', () => {
    const pieces = fc.constantFrom(
      ...["1'z", "2;1'z", "1;3'{", "'w", "'|", '?55n', '7i', '6i', '?38h'].map((body) => csi(body)),
      ...[
        dcs('pR(P(I))'),
        dcs('$w1/41/42'),
        '\x1b\x1a',
        '\x1b\x05',
        '\x1b\x03',
        '\x11',
        '\x13',
        '\x1bc',
        'text',
      ],
    );
    const turns = fc.array(fc.tuple(fc.array(pieces), fc.oneof(key, point)));
    fc.assert(
      fc.property(turns, chunkSizes, (list, sizes) => {
        const run = (cut) => {
          const rig = start();
          const output = list.map(
            ([data, step]) => cut(data.join('')).map(rig.host).join('') + perform(rig, step),
          );
          return [output, rig.text(), rig.locator.state];
        };
        expect(run((data) => split(data, sizes))).toEqual(run((data) => [data]));
      }),
    );
  });
});
