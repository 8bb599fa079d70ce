import { LocatorSessions } from 'vtwire/locator';
import { describe, expect, test } from 'vitest';
import { problemCodes, sent } from '../support/streams.js';
import { csi, dcs, LEFT, RIGHT, RIGS } from './rig.js';

describe.each(RIGS)('%s', (_, create) => {
  /** `a` is active and has a margin below its text. `b` lies under its right half. */
  function desktop(setUp = csi("1'z", "1;3'{")) {
    const sessions = new LocatorSessions();
    const [a, b] = [
      { name: 'a', viewport: { x: 0, y: 0, width: 800, height: 500 } },
      { name: 'b', viewport: { x: 400, y: 100, width: 800, height: 480 } },
    ].map((fields) => ({ ...create(), ...fields }));
    for (const session of [a, b]) {
      sessions.add(session);
      session.host(setUp);
    }
    const byName = (events) =>
      Object.fromEntries(
        [...events].map(([{ name }, list]) => [name, sent(list)]).filter(([, text]) => text),
      );
    const point = (x, y, buttons = 0) => byName(sessions.input({ type: 'pointer', x, y, buttons }));
    return { sessions, a, b, point, byName };
  }

  test("a press in the active session's viewport is reported to it alone", () => {
    expect(desktop().point(405, 105, LEFT)).toEqual({ a: csi('2;4;6;41&w') });
  });

  test('a press in the viewport but outside the coordinates has no position', () => {
    expect(desktop().point(5, 490, LEFT)).toEqual({ a: csi('2;4;;&w') });
  });

  test('a press outside every viewport does nothing', () => {
    const { point, sessions, a } = desktop();
    expect(point(900, 50, LEFT)).toEqual({});
    expect(sessions.active).toBe(a);
  });

  test('the click that gives focus raises the session and is reported to nobody', () => {
    const { point, sessions, a, b } = desktop();
    expect([point(905, 105, LEFT), point(905, 105)]).toEqual([{}, {}]);
    expect(sessions.sessions).toEqual([b, a]);
    expect(point(405, 105, LEFT)).toEqual({ b: csi('2;4;1;1&w') });
  });

  test('a drag into another viewport does not give focus', () => {
    const { point, sessions, a } = desktop();
    point(5, 5, LEFT);
    expect([point(905, 105, LEFT), point(905, 105)]).toEqual([{}, { a: csi('3;0;;&w') }]);
    expect(sessions.active).toBe(a);
  });

  test('a session that is activated reports no button that changed while it was not', () => {
    const { point, sessions, a, b } = desktop();
    point(405, 105, LEFT);
    sessions.activate(b);
    point(405, 105, RIGHT);
    sessions.activate(a);
    expect([point(406, 105, RIGHT), point(406, 105)]).toEqual([{}, {}]);
  });

  test('a viewport smaller than its text hides the rest', () => {
    const { point, a } = desktop();
    a.viewport.width = 100;
    expect(point(105, 45, LEFT)).toEqual({});
    expect(a.host(csi("'|"))).toBe(csi('1;4;;&w'));
  });

  test.each([
    ['left', [20, 50], [19, 50]],
    ['top', [50, 30], [50, 29]],
    ['right', [119, 50], [120, 50]],
    ['bottom', [50, 89], [50, 90]],
  ])('a viewport holds the pixel at its %s edge, and not the next', (_edge, inside, outside) => {
    const { point, a } = desktop();
    a.viewport = { x: 20, y: 30, width: 100, height: 60 };
    expect([point(...outside, LEFT), point(...outside)]).toEqual([{}, {}]);
    expect(point(...inside, LEFT).a).toMatch(/\[2;4;\d+;\d+&w/);
  });

  test("typed text goes to the active session's host, and is not taken for that host's", () => {
    const { sessions, byName, a } = desktop();
    a.host(dcs('pR(P(I))'));
    expect(byName(sessions.input({ type: 'text', text: 'é' }))).toEqual({
      a: '\xc3\xa9[105,45]\r',
    });
  });

  test("a rubber band's anchor is placed on the shared screen", () => {
    const { sessions, b } = desktop();
    sessions.activate(b);
    b.host(dcs('pP[10,20]S(C(I3))R(P(I))'));
    expect(sessions.cursor.rubberBand).toEqual({ shape: 'line', anchor: { x: 410, y: 120 } });
  });

  test('a second session cannot take the port until the first has left controller mode', () => {
    const { a, b } = desktop();
    a.host(csi('7i'));
    const events = b.write(`${csi('7i')}xyz`);
    expect(problemCodes(events)).toEqual(['locator-port-busy']);
    expect(events.map(({ type }) => type)).not.toContain('locator-port');
    expect(b.host(csi('6i', '?55n'))).toBe(csi('?58n'));
    a.host(csi('6i'));
    expect(b.write(`${csi('7i')}xyz`)).toMatchObject([{ type: 'locator-port' }]);
  });

  test('keys go to the active session', () => {
    const { sessions, b } = desktop();
    sessions.activate(b);
    expect([...sessions.input({ type: 'key', key: 'x' }).keys()]).toEqual([b]);
  });

  test('an inactive session learns nothing from a request or a given rectangle', () => {
    const { point, b } = desktop();
    point(405, 105, LEFT);
    expect(b.host(csi("'|", "1;1;24;80'w"))).toBe(csi('0&w', '10;0;;&w'));
  });

  test("an inactive session's empty rectangle fires once it is active and has the pointer", () => {
    const { point, b } = desktop();
    expect(b.host(csi("'w"))).toBe('');
    expect(point(905, 105)).toEqual({});
    expect(point(905, 105, LEFT)).toEqual({ b: csi('10;4;1;51&w') });
  });

  test('the session that loses focus gets no report, and its rectangle stays armed', () => {
    const { point, sessions, byName, a } = desktop();
    point(5, 5);
    a.host(csi("'w"));
    expect(point(905, 105, LEFT)).toEqual({});
    expect(byName(sessions.activate(a))).toEqual({ a: csi('10;4;;&w') });
  });

  test('the cursor shows everywhere while any session has reports enabled', () => {
    const { point, sessions, b } = desktop('');
    point(2000, 7);
    expect(sessions.cursor.shape).toBe('hidden');
    b.host(csi("1'z"));
    expect(sessions.cursor).toEqual({ shape: 'normal', x: 2000, y: 7 });
  });

  test("the active session's cross-hair is placed on the shared screen", () => {
    const { point, sessions, b } = desktop();
    b.host(dcs('pR(P(I))'));
    expect(point(905, 105, LEFT)).toEqual({});
    sessions.input({ type: 'key', key: 'ArrowDown' });
    expect(sessions.cursor).toEqual({ shape: 'crosshair', x: 905, y: 106 });
  });

  test('while one session is in controller mode, the port is its own and the others are busy', () => {
    const { point, sessions, byName, a, b } = desktop();
    b.host(csi('7i'));
    expect(a.host(csi('?55n', "'|"))).toBe(csi('?58n', '0&w'));
    expect(point(5, 5, LEFT)).toEqual({});
    const data = { type: 'locator-port', direction: 'from-device', bytes: Uint8Array.of(65) };
    expect(byName(sessions.input(data))).toEqual({ b: 'A' });
    sessions.remove(b);
    expect(a.host(csi('?55n'))).toBe(csi('?50n'));
  });

  test('removing the active session activates the next, and the last leaves none', () => {
    const { point, sessions, a, b } = desktop();
    sessions.remove(a);
    expect(point(405, 105, LEFT)).toEqual({ b: csi('2;4;1;1&w') });
    sessions.remove(b);
    expect([sessions.active, point(405, 105)]).toEqual([undefined, {}]);
  });

  test("a caller's mistakes are refused", () => {
    const { sessions, a } = desktop();
    expect(() => sessions.add({ ...a })).toThrow(/no other session has/);
    expect(() => sessions.add({ ...create(), viewport: { x: 0, y: 0 } })).toThrow(/width/);
    expect(() => sessions.activate({ ...a })).toThrow(/has been added/);
    expect(() => sessions.remove({ ...a })).toThrow(/has been added/);
  });
});
