import { invalid } from '../../support/check.js';
import { toEscape } from '../text.js';
import { ACTION_GROUPS } from './actions.js';
import { setupOf } from './check.js';
import { parseDgt } from './parse.js';
import { defaultSetup } from './setup.js';
import type { Dgt, DgtAction, DgtFormat, DgtSetup } from './types.js';

function escapeBytes(bytes: Iterable<number>): string {
  const text = Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
  // A slash before digits would be read back as a mistyped escape, with a warning.
  return text.replace(/[^!-~]|[#{}\\]|\/(?=0\d\d)/g, (found) => toEscape(found.charCodeAt(0)));
}

/** Free text has no escapes, so some characters cannot be written. */
function plain(name: string, text: string): string {
  if (/[#{}\r\n]/.test(text)) throw invalid(name, text, 'one line without #, { or }');
  return text;
}

function setupValues(setup: DgtSetup): Record<string, string | number> {
  return {
    digname: plain('name', setup.name),
    description: plain('description', setup.description),
    baud: setup.baud,
    parity: setup.parity,
    data_bits: setup.dataBits,
    stop_bits: setup.stopBits,
    buttons: setup.buttons,
    buttonstart: setup.buttonStart,
    buttonoffset: setup.buttonOffset,
    button_up_char: escapeBytes(Array.from(setup.buttonUpChar, (text) => text.charCodeAt(0))),
    footswitch: Number(setup.footswitch),
    debounce: `${setup.debounceDelay} ${setup.debounceRepeat}`,
    units_per_inch: setup.unitsPerInch,
    coordinates: setup.coordinates,
    sign_type: setup.signType,
    x_positive: setup.xPositive,
    y_positive: setup.yPositive,
    digcursor: plain('cursorFile', setup.cursorFile),
  };
}

function setupLines(setup: DgtSetup): string[] {
  const defaults = setupValues({ ...defaultSetup(setup.coordinates), coordinates: 'absolute' });
  // v.digit assumes 200 for a relative device, against its manual, so this one is always stated.
  return Object.entries(setupValues(setup))
    .filter(([key, value]) => value !== defaults[key] || key === 'units_per_inch')
    .map(([key, value]) => `${key} = ${value}`);
}

/** An action as its line in a file. */
export function actionLine(action: DgtAction): string {
  switch (action.op) {
    case 'send':
      return `send = ${escapeBytes(action.bytes)}`;
    case 'read':
      return `read = ${action.count}`;
    case 'wait':
      return `wait = ${action.seconds}`;
    case 'baud':
      return `baud = ${action.baud}`;
  }
}

function formatLines(format: DgtFormat): string[] {
  if (format.type === 'ascii') return [`ascii = ${format.pattern}`];
  const keys = format.bytes.map(({ optional }, i) => `byte${i + 1}${optional ? 'o' : ''}`);
  const width = Math.max(...keys.map((key) => key.length));
  return format.bytes.map(
    ({ bits }, i) => `${keys[i]!.padEnd(width)} =${bits.map((bit) => bit.padStart(4)).join('')}`,
  );
}

function group(name: string, lines: readonly string[]): string {
  return `${name}\n{\n${lines.map((line) => `    ${line.trimEnd()}\n`).join('')}}\n`;
}

/**
 * Writes a dgt file, which {@link parseDgt} reads back to the same setup, actions and format.
 *
 * @throws if a value is one that a file cannot hold.
 */
export function dgtToText(dgt: Dgt): string {
  const groups = [group('setup', setupLines(setupOf(dgt)))];
  for (const name of ACTION_GROUPS) {
    const actions = dgt.actions[name];
    if (actions) groups.push(group(name, actions.map(actionLine)));
  }
  if (dgt.format) groups.push(group('format', formatLines(dgt.format)));
  const text = groups.join('\n');
  // The parser holds the rules for values, so it is the judge of an edited object too.
  parseDgt(text);
  return text;
}
