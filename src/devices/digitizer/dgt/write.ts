import { invalid } from '../../../core/index.js';
import { latin1Text, toEscape } from '../text.js';
import { ACTION_GROUPS } from './actions.js';
import { setupOf } from './check.js';
import { IGNORED_LINE } from './log.js';
import { DgtError, parseDgt } from './parse.js';
import { defaultSetup } from './setup.js';
import type { Dgt, DgtAction, DgtFormat, DgtSetup } from './types.js';

const escapeCharacter = (character: string): string => toEscape(character.charCodeAt(0));

/** Text in which each character stands for a byte. */
function escapeBytes(text: string): string {
  // A slash before digits would be read back as a mistyped escape, with a warning.
  return text.replace(/[^!-~]|[#{}\\]|\/(?=0\d\d)/g, escapeCharacter);
}

function escapeText(name: string, text: string): string {
  if (/[\r\n]/.test(text)) throw invalid(name, text, 'one line');
  return text.replace(/[#{}]|\\(?=\d{3})|^[ \xa0]|[ \xa0]$/g, escapeCharacter);
}

/** A file name has no escapes, since it may hold backslashes of its own. */
function fileName(name: string, text: string): string {
  if (/[#{}\r\n]/.test(text)) throw invalid(name, text, 'one line without #, { or }');
  return text;
}

function setupValues(setup: DgtSetup): Record<string, string | number | undefined> {
  return {
    digname: escapeText('name', setup.name),
    description: escapeText('description', setup.description),
    baud: setup.baud,
    parity: setup.parity,
    data_bits: setup.dataBits,
    stop_bits: setup.stopBits,
    buttons: setup.buttons,
    buttonstart: setup.buttonStart,
    buttonoffset: setup.buttonOffset,
    button_up_char: escapeBytes(setup.buttonUpChar),
    footswitch: Number(setup.footswitch),
    debounce: `${setup.debounceDelay} ${setup.debounceRepeat}`,
    units_per_inch: setup.unitsPerInch,
    coordinates: setup.coordinates,
    sign_type: setup.signType,
    x_positive: setup.xPositive,
    y_positive: setup.yPositive,
    digcursor: fileName('cursorFile', setup.cursorFile),
    button_type: setup.buttonType,
    middle_button: setup.middleButton,
    tip_pressure: setup.tipPressure,
    far_char: setup.farChar ? escapeBytes(setup.farChar) : undefined,
    sync: setup.sync,
  };
}

function setupLines(setup: DgtSetup): string[] {
  const defaults = setupValues({ ...defaultSetup(setup.coordinates), coordinates: 'absolute' });
  // v.digit assumes 200 for a relative device, against its manual, so this one is always stated.
  return Object.entries(setupValues(setup))
    .filter(([key, value]) => value !== defaults[key] || key === 'units_per_inch')
    .map(([key, value]) => `${key} = ${String(value)}`);
}

/** An action as its line in a file. */
export function actionLine(action: DgtAction): string {
  switch (action.op) {
    case 'send':
      return `send = ${escapeBytes(latin1Text(action.bytes))}`;
    case 'read':
      return `read = ${action.count}`;
    case 'wait':
      return `wait = ${action.seconds}`;
    case 'baud':
      return `baud = ${action.baud}`;
    case 'rts':
    case 'dtr':
      return `${action.op} = ${Number(action.on)}`;
  }
}

function formatLines(format: DgtFormat): string[] {
  if (format.type === 'ascii') return [`ascii = ${format.pattern}`];
  const keys = format.bytes.map(({ optional }, i) => `byte${i + 1}${optional ? 'o' : ''}`);
  const width = Math.max(...keys.map((key) => key.length));
  return format.bytes.map(
    ({ bits }, i) =>
      `${keys[i]!.padEnd(width)} =${bits.map((bit) => ` ${bit.padStart(3)}`).join('')}`,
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
  const ignored = parseDgt(text).warnings.find(({ message }) => message.endsWith(IGNORED_LINE));
  if (ignored) throw new DgtError([{ ...ignored, severity: 'error' }]);
  return text;
}
