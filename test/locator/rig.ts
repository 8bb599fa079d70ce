import { Locator } from 'vtwire/locator';
import { Terminal, xterm } from 'vtwire/terminal';
import { Tokenizer } from 'vtwire/tokenizer';
import { sent } from '../support/streams.js';

export const GEOMETRY = { cols: 80, rows: 24, cellWidth: 10, cellHeight: 20 };
export const [LEFT, RIGHT, MIDDLE, FOURTH] = [1, 2, 4, 8];

/** `csi("1'z", "1;3'{")` is two control sequences. */
export const csi = (...bodies) => bodies.map((body) => `\x1b[${body}`).join('');
export const dcs = (body) => `\x1bP${body}\x1b\\`;

/** Adds helpers that return only what is sent, and puts the pointer in row 3, column 11. */
function withHelpers(rig) {
  const pointer = { type: 'pointer', x: 105, y: 45, buttons: 0 };
  const point = (change) => rig.input({ ...Object.assign(pointer, change) });
  point({});
  return {
    ...rig,
    point,
    host: (data) => sent(rig.write(data)),
    move: (x, y) => sent(point({ x, y })),
    hold: (buttons) => sent(point({ buttons })),
    key: (key, modifiers) => sent(rig.input({ type: 'key', key, ...modifiers })),
    focus: (focused) => sent(rig.input({ type: 'focus', focused })),
  };
}

export function inTerminal(options = {}) {
  const locator = new Locator(options);
  const terminal = new Terminal({ dialect: xterm, ...GEOMETRY, ...options, extensions: [locator] });
  return withHelpers({
    locator,
    terminal,
    write: (data) => terminal.write(data),
    input: (event) => terminal.input(event),
    resume: () => locator.resume(),
    text: () => terminal.text(),
  });
}

/** A locator in front of a tiny emulator, which prints text and sends a key as its name. */
export function alone(options = {}) {
  const locator = new Locator({ ...GEOMETRY, ...options });
  const tokenizer = new Tokenizer();
  let text = '';
  const emulate = (events) =>
    events.map((event) => {
      if (event.type === 'text') text += event.text;
      return event.type === 'key' ? { type: 'send', bytes: Buffer.from(event.key) } : event;
    });
  return withHelpers({
    locator,
    write: (data) => emulate(tokenizer.write(data).flatMap((token) => locator.handle(token))),
    input: (event) => emulate(locator.handle(event)),
    resume: () => emulate(locator.resume()),
    text: () => text,
  });
}

export const RIGS = [
  ['alone', alone],
  ['in a terminal', inTerminal],
];
