// The addon in a page, with @xterm/headless and a stand-in for the elements of an open terminal.
import { expect, test } from 'vitest';
import { eventually } from '../support/pty.js';
import { csi, dcs, LEFT, RIGHT } from './rig.js';
import { withXtermJs } from './xterm-js.js';

class PageEvent {
  isKept = false;
  constructor(type, init) {
    Object.assign(this, { type }, init);
  }
  preventDefault() {}
  stopPropagation() {
    this.isKept = true;
  }
}

/** A text area of 800 by 480 pixels at 30, 40. `reached` has the events that xterm.js would get. */
async function inPage({ scale = 1, focused = true } = {}) {
  const listeners = [];
  const reached = [];
  const addEventListener = (type, listener, { signal }) =>
    listeners.push({ type, listener, signal });
  const dispatch = (event) => {
    for (const { type, listener, signal } of listeners) {
      if (type === event.type && !signal.aborted) listener(event);
    }
    if (!event.isKept) reached.push(event);
  };
  const screen = {
    style: { cursor: '' },
    offsetWidth: 800,
    offsetHeight: 480,
    getBoundingClientRect: () => ({ left: 30, top: 40, width: 800 * scale, height: 480 * scale }),
    contains: (node) => node === screen,
    dispatchEvent: (event) => dispatch(Object.assign(event, { target: screen })),
  };
  const textarea = { focus: () => dispatch(new PageEvent('focusin')) };
  const rig = withXtermJs({ cellWidth: 1, cellHeight: 1 });
  rig.terminal.element = {
    addEventListener,
    ownerDocument: { addEventListener, activeElement: focused ? textarea : null },
    contains: (node) => node === textarea,
    querySelector: (selector) => (selector === 'textarea' ? textarea : screen),
  };
  await rig.host(csi("1'z", "1;3'{"));
  const fire = (type, init) => {
    dispatch(new PageEvent(type, { target: screen, clientX: 135, clientY: 85, ...init }));
    return rig.take();
  };
  const click = (buttons, init) =>
    fire('mousedown', { buttons, ...init }) + fire('mouseup', { buttons: 0, ...init });
  return { ...rig, screen, fire, click, reached, types: () => reached.map(({ type }) => type) };
}

test('a click is reported in measured cells, and starts no selection', async () => {
  const { click, types } = await inPage();
  expect(click(LEFT)).toBe(csi('2;4;3;11&w', '3;0;3;11&w'));
  expect(types()).not.toContain('mousedown');
});

test('a CSS transform is undone', async () => {
  const { click } = await inPage({ scale: 0.5 });
  expect(click(LEFT)).toBe(csi('2;4;5;22&w', '3;0;5;22&w'));
});

test('the click that gives focus is not reported', async () => {
  const { click } = await inPage({ focused: false });
  expect([click(LEFT), click(LEFT)]).toEqual(['', csi('2;4;3;11&w', '3;0;3;11&w')]);
});

test('a click elsewhere is left to the page', async () => {
  const { click, types } = await inPage();
  expect(click(LEFT, { target: null })).toBe('');
  expect(types()).toEqual(['mousedown', 'mouseup']);
});

test('leaving the terminal fires a rectangle', async () => {
  const { host, fire } = await inPage();
  fire('mousemove', { buttons: 0 });
  await host(csi("1;1;24;80'w"));
  expect(fire('mouseleave', { target: null, buttons: 0 })).toBe(csi('10;0;;&w'));
});

test('a drag that starts with Shift is for xterm.js, as a plain one', async () => {
  const { fire, click, reached } = await inPage();
  const reports = [
    fire('mousedown', { buttons: LEFT, shiftKey: true }),
    fire('mousemove', { buttons: LEFT, clientX: 300 }),
    fire('mouseup', { buttons: 0 }),
  ];
  expect(reports.join('')).toBe('');
  expect(reached.map(({ type }) => type)).toEqual(['mousedown', 'mousemove', 'mouseup']);
  expect([reached[0].clientX, reached[0].shiftKey]).toEqual([135, undefined]);
  expect(click(LEFT)).toBe(csi('2;4;3;11&w', '3;0;3;11&w'));
});

test('the context menu opens only for a press that the locator has not used', async () => {
  const { host, fire, click, types } = await inPage();
  await host(csi("2'z"));
  expect(click(RIGHT) + fire('contextmenu')).toBe(csi('6;1;3;11&w'));
  expect(types()).not.toContain('contextmenu');
  expect(click(RIGHT) + fire('contextmenu')).toBe('');
  expect(types()).toContain('contextmenu');
});

test('a key is kept from xterm.js only while the cross-hair shows', async () => {
  const { terminal, screen, fire, reached } = await inPage();
  fire('mousemove', { buttons: 0 });
  terminal.write(dcs('pR(P(I))'));
  await eventually(() => expect(screen.style.cursor).toBe('crosshair'));
  expect(fire('keydown', { key: 'a' }) + fire('keydown', { key: 'b' })).toBe('a[105,45]\r');
  expect(reached).toMatchObject([{ type: 'mousemove' }, { key: 'b' }]);
  expect(screen.style.cursor).toBe('default');
});

test('disposing of the addon gives the mouse back', async () => {
  const { addon, screen, click, types } = await inPage();
  addon.dispose();
  expect([click(LEFT), screen.style.cursor]).toEqual(['', '']);
  expect(types()).toEqual(['mousedown', 'mouseup']);
});
