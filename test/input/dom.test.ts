import { describe, expect, test } from 'vitest';
import { domToInput } from 'vtwire/input';
import { sent } from '../support/streams.js';
import { screen } from '../terminal/xterm/screen.js';

/** `held` names the modifiers and locks as `getModifierState` does. */
function keydown(key, code, held = '', rest = {}) {
  const getModifierState = (name) => held.split(' ').includes(name);
  const [shiftKey, altKey, ctrlKey, metaKey] = ['Shift', 'Alt', 'Control', 'Meta'].map(
    getModifierState,
  );
  return {
    type: 'keydown',
    key,
    code,
    shiftKey,
    altKey,
    ctrlKey,
    metaKey,
    getModifierState,
    ...rest,
  };
}

/** What a terminal sends for an event; `undefined` if it is left to the browser. */
function send(event, options) {
  const input = domToInput(event, options);
  return input && Buffer.from(sent(screen().input(input)), 'latin1').toString();
}

const mac = { platform: 'mac' };
const macAlt = { platform: 'mac', optionIsAlt: true };
const windows = { platform: 'windows' };
const linux = { platform: 'other' };

test.each([
  ['Option types a sign', mac, keydown('@', 'KeyL', 'Alt'), '@'],
  ["so it does as Firefox's AltGraph", mac, keydown('@', 'KeyL', 'Alt AltGraph'), '@'],
  ['Option modifies an arrow', mac, keydown('ArrowLeft', 'ArrowLeft', 'Alt'), '\x1b[1;3D'],
  ['Option begins an accent', mac, keydown('Dead', 'KeyE', 'Alt'), undefined],
  ['Ctrl and Option are a chord', mac, keydown('∫', 'KeyB', 'Control Alt'), '\x1b\x02'],
  ['Option can be Alt', macAlt, keydown('∫', 'KeyB', 'Alt'), '\x1bb'],
  ['then with Shift too', macAlt, keydown('˘', 'Period', 'Alt Shift'), '\x1b>'],
  ['then on a dead key too', macAlt, keydown('Dead', 'KeyU', 'Alt', { keyCode: 229 }), '\x1bu'],
  ["Command is the browser's", mac, keydown('c', 'KeyC', 'Meta'), undefined],
  ['Meta is a modifier elsewhere', linux, keydown('c', 'KeyC', 'Meta'), '\x1bc'],
  ['AltGr types', windows, keydown('[', 'BracketLeft', 'Control Alt AltGraph'), '['],
  ['so do Ctrl and Alt on Windows', windows, keydown('@', 'KeyQ', 'Control Alt'), '@'],
  ['elsewhere they are a chord', linux, keydown(',', 'KeyW', 'Control Alt'), '\x1b,'],
  ['Ctrl works with AltGr', linux, keydown(']', 'Digit9', 'Control AltGraph'), '\x1d'],
  ['a composition has its keys', linux, keydown('a', 'KeyA', '', { isComposing: true }), undefined],
  ["and Safari's last Enter", mac, keydown('Enter', 'Enter', '', { keyCode: 229 }), undefined],
  ['autofill has no key', linux, { type: 'keydown' }, undefined],
  ['a paste is its text', linux, { type: 'paste', clipboardData: { getData: () => 'a' } }, 'a'],
  ['other events are left', linux, { type: 'click' }, undefined],
])('%s', (_name, options, event, text) => {
  expect(send(event, options)).toBe(text);
});

test('a key has its action and locks', () => {
  const repeat = domToInput(keydown('A', 'KeyA', 'CapsLock', { repeat: true }));
  expect(repeat).toMatchObject({ action: 'repeat', capsLock: true, numLock: false });
  const release = domToInput(keydown('1', 'Numpad1', 'NumLock', { type: 'keyup' }));
  expect(release).toMatchObject({ action: 'release', capsLock: false, numLock: true });
});

test("composed text comes once, whichever of a browser's events carry it", () => {
  const input = (inputType, isComposing) => ({
    type: 'input',
    data: 'Home',
    inputType,
    isComposing,
  });
  const events = [
    input('insertCompositionText', true),
    input('insertFromComposition', true),
    { type: 'compositionend', data: 'Home' },
    input('insertCompositionText', false),
  ];
  expect(events.map((event) => send(event) ?? '').join('')).toBe('Home');
  expect(send(input('insertText', false))).toBe('Home');
});

test('`handle` sends typed text, and paints a text token', () => {
  const terminal = screen();
  const events = terminal.handle(domToInput({ type: 'compositionend', data: '日本' }));
  expect([sent(events), terminal.text()]).toEqual([Buffer.from('日本').toString('latin1'), '']);
  expect([terminal.handle({ type: 'text', text: '日本' }), terminal.text()]).toEqual([[], '日本']);
});

describe('a keyboard that tells only of its edits', () => {
  const edit = (inputType, data = null, isComposing = false) =>
    send({ type: 'input', inputType, data, isComposing });

  test("builds WebKit's Korean syllable by taking back each stage", () => {
    const stages = [
      edit('insertText', 'ㅎ'),
      edit('insertReplacementText', '하'),
      edit('insertReplacementText', '한'),
    ];
    expect(stages).toEqual(['ㅎ', '\x7f하', '\x7f한']);
  });

  test.each(['their', 'a', '한국', null])('leaves the replacement %j alone', (data) => {
    expect(edit('insertReplacementText', data)).toBeUndefined();
  });

  test.each([
    ['deleteContentBackward', '\x7f'],
    ['deleteContentForward', '\x1b[3~'],
    ['insertLineBreak', '\r'],
    ['insertParagraph', '\r'],
    ['insertFromPaste', undefined],
  ])('sends the key for %s, unless it edits a composition', (inputType, text) => {
    expect(send(keydown('Unidentified', '', '', { keyCode: 229 }))).toBeUndefined();
    expect([edit(inputType), edit(inputType, null, true)]).toEqual([text, undefined]);
  });
});

test("X11's Meta on the Alt key, with Shift held, is Alt", () => {
  const input = domToInput(keydown('Meta', 'AltLeft', 'Shift Meta'), linux);
  expect(input).toMatchObject({ key: 'Alt', altKey: true, metaKey: false, shiftKey: true });
});

test('focus comes and goes', () => {
  expect(domToInput({ type: 'focus' })).toEqual({ type: 'focus', focused: true });
  expect(domToInput({ type: 'blur' })).toEqual({ type: 'focus', focused: false });
});

describe('the pointer', () => {
  const getBoundingClientRect = () => ({ left: 10, top: 20, width: 200, height: 100 });
  const place = { clientX: 30, clientY: 50, buttons: 1, currentTarget: { getBoundingClientRect } };

  test('is measured from the element that listens', () => {
    expect(domToInput({ type: 'pointerdown', ...place })).toMatchObject({
      x: 20,
      y: 30,
      buttons: 1,
    });
  });

  test('allows for a transform of the given element', () => {
    const element = { getBoundingClientRect, offsetWidth: 400, offsetHeight: 300 };
    expect(domToInput({ type: 'mousemove', ...place }, { element })).toMatchObject({
      x: 40,
      y: 90,
    });
  });

  test('is the first finger alone', () => {
    expect(domToInput({ type: 'pointerdown', ...place, isPrimary: false })).toBeUndefined();
    expect(domToInput({ type: 'pointerdown', ...place, isPrimary: true })).toMatchObject({ x: 20 });
  });

  test("may be a script's, which is never primary", () => {
    const event = { type: 'pointerdown', ...place, isPrimary: false, pointerType: '' };
    expect(domToInput(event)).toMatchObject({ x: 20, y: 30 });
  });

  test('is released where it was, when it is cancelled with no place', () => {
    const terminal = screen('\x1b[?1000;1006h', { cellWidth: 8, cellHeight: 16 });
    const cancel = { ...place, type: 'pointercancel', clientX: 0, clientY: 0 };
    const reports = [{ type: 'pointerdown', ...place }, cancel].map((event) =>
      sent(terminal.handle(domToInput(event))),
    );
    expect(reports).toEqual(['\x1b[<0;3;2M', '\x1b[<0;3;2m']);
  });

  test('needs an element', () => {
    expect(() => domToInput({ type: 'mouseup', ...place, currentTarget: {} })).toThrow(/element/);
  });

  test.each([
    [
      "a wheel's notch, whatever its pixels",
      { deltaMode: 0, deltaY: 100, wheelDeltaY: -120 },
      1,
      0,
    ],
    ["a touchpad's pixels", { deltaMode: 0, deltaY: -10, wheelDeltaY: 30, deltaX: 20 }, -0.25, 0.5],
    ['a notch at 125% zoom', { deltaMode: 0, deltaY: 96, wheelDeltaY: -96 }, 1, 0],
    ['a notch at 67% zoom', { deltaMode: 0, deltaY: -150, wheelDeltaY: 180 }, -1, 0],
    ['two notches at 110% zoom', { deltaMode: 0, deltaY: 218, wheelDeltaY: -218 }, 2, 0],
    ["a fine wheel's step", { deltaMode: 0, deltaY: 60, wheelDeltaY: -60 }, 0.5, 0],
    ["a touchpad's long stroke", { deltaMode: 0, deltaY: 30.5, wheelDeltaY: -91 }, 0.7625, 0],
    ['a notch sideways', { deltaMode: 0, deltaY: 0, deltaX: -96, wheelDeltaX: 96 }, 0, -1],
    ['a notch of 40 lines', { deltaMode: 1, deltaY: 40, wheelDeltaY: -120 }, 1, 0],
    ['lines', { deltaMode: 1, deltaY: 6 }, 2, 0],
    ['pages', { deltaMode: 2, deltaY: -1 }, -1, 0],
  ])('turns %s into notches', (_name, deltas, wheel, wheelX) => {
    const event = { type: 'wheel', deltaX: 0, ...place, ...deltas };
    expect(domToInput(event)).toMatchObject({ wheel, wheelX });
  });
});

test('refuses what is no event, and an unknown platform', () => {
  expect(() => domToInput('keydown')).toThrow(/a DOM event/);
  expect(() => domToInput({ type: 'blur' }, { platform: 'linux' })).toThrow(/mac, windows, other/);
});
