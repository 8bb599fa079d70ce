// The host's side: the bytes of each control.
import {
  type Bytes,
  checkBytes,
  checkChoice,
  checkInteger,
  checkObject,
  invalid,
  latin1Bytes,
  type LocatorButton,
  type LocatorReport,
  type Margins,
  optionsOf,
} from '../../../core/index.js';
import type { LocatorMode, LocatorUnits } from '../types.js';
import {
  BUTTON_NAMES,
  CSI,
  EventCode,
  eventCodeOf,
  Limit,
  MODES,
  spellReport,
  toHex,
} from '../wire.js';

/** A control sequence. Omitted parameters at its end are left out. */
function control(params: readonly (number | undefined)[], ending: string): Bytes {
  return latin1Bytes(CSI + params.join(';').replace(/;+$/, '') + ending);
}

function choiceIndex<T>(name: string, value: T, choices: readonly T[]): number {
  return choices.indexOf(checkChoice(name, value, choices));
}

function optionalParam(name: string, value: number | undefined, min: number): number | undefined {
  return value === undefined ? value : checkInteger(name, value, min, Limit.Param);
}

/** Options of {@link encodeLocatorMode}. */
export interface LocatorModeOptions {
  /** The default is `cells`. */
  units?: LocatorUnits;
}

/** DECELR: turns reports on or off, and cancels any filter rectangle. */
export function encodeLocatorMode(mode: LocatorMode, options?: LocatorModeOptions): Bytes {
  const units = checkChoice(
    'units',
    optionsOf(options).units ?? 'cells',
    ['cells', 'pixels'],
    'invalid-option',
  );
  const code = choiceIndex('mode', mode, MODES);
  return control([code, units === 'pixels' ? 1 : 2], "'z");
}

/** DECSLE: selects the button transitions to report. `none` also cancels any filter rectangle. */
export function encodeLocatorTransitions(transitions: 'none' | 'down' | 'up' | 'both'): Bytes {
  const params = { none: [0], down: [1, 4], up: [2, 3], both: [1, 3] };
  checkChoice('transitions', transitions, Object.keys(params));
  return control(params[transitions], "'{");
}

/** DECEFR: asks for one report when the pointer leaves. An omitted bound is its present place. */
export function encodeLocatorRectangle(bounds: Partial<Margins> = {}): Bytes {
  checkObject('bounds', bounds);
  const sides = ['top', 'left', 'bottom', 'right'] as const;
  return control(
    sides.map((side) => optionalParam(side, bounds[side], 1)),
    "'w",
  );
}

/**
 * Asks for the `position` (DECRQLP), the device's `status` or `identity` (DSR 55 and 56), or one
 * point of `regis` or `tektronix` graphics input. The last also enters Tektronix mode.
 */
export function encodeLocatorRequest(
  subject: 'position' | 'status' | 'identity' | 'regis' | 'tektronix',
): Bytes {
  const requests = {
    position: `${CSI}1'|`,
    status: `${CSI}?55n`,
    identity: `${CSI}?56n`,
    regis: '\x1bPpR(I0)R(P(I))\x1b\\',
    tektronix: `${CSI}?38h\x1b\x1a`,
  };
  checkChoice('subject', subject, Object.keys(requests));
  return latin1Bytes(requests[subject]);
}

/** MC: turns controller mode on or off. */
export function encodeLocatorController(on: boolean): Bytes {
  return control([checkChoice('on', on, [false, true]) ? 7 : 6], 'i');
}

/** What one button sends in ReGIS graphics input: at most six bytes each way, text as UTF-8. */
export interface LocatorKeyDefinition {
  down?: string | Uint8Array;
  up?: string | Uint8Array;
}

/** Options of {@link encodeLocatorKeys}. */
export interface LocatorKeysOptions {
  /** Empties the strings of the buttons that are not named. Off by default. */
  clear?: boolean;
}

function spellKey(name: string, value: string | Uint8Array = ''): string {
  const allowed = `a string or Uint8Array of at most ${Limit.KeyBytes} bytes`;
  const bytes =
    typeof value === 'string' ? new TextEncoder().encode(value) : checkBytes(name, value, allowed);
  if (bytes.length > Limit.KeyBytes) throw invalid(name, value, allowed);
  return toHex(bytes);
}

/** DECLKD: defines what the buttons send in ReGIS graphics input. */
export function encodeLocatorKeys(
  keys: Partial<Record<LocatorButton, LocatorKeyDefinition>>,
  options?: LocatorKeysOptions,
): Bytes {
  if (Object(keys) !== keys) throw invalid('keys', keys, 'an object of definitions by button');
  const definitions = Object.entries<LocatorKeyDefinition | undefined>(keys).flatMap(
    ([button, key]) => {
      const number = choiceIndex<string>('a button', button, BUTTON_NAMES) + 1;
      if (key === undefined) return [];
      if (Object(key) !== key) throw invalid(button, key, 'an object with down and up strings');
      return `${number}/${spellKey(`${button}.down`, key.down)}/${spellKey(`${button}.up`, key.up)}`;
    },
  );
  return latin1Bytes(`\x1bP${optionsOf(options).clear ? 0 : 1}$w${definitions.join(';')}\x1b\\`);
}

/** DECLRP: a report as a terminal sends it, for testing or relaying to a program. */
export function encodeLocatorReport(report: Omit<LocatorReport, 'type'>): Bytes {
  const { event, button, buttons, row, col, page } = checkObject('report', report);
  checkChoice('event', event, ['unavailable', 'request', 'down', 'up', 'outside']);
  if (event === 'unavailable') return latin1Bytes(CSI + spellReport(EventCode.Unavailable));
  let code: number = event === 'request' ? EventCode.Request : EventCode.Outside;
  if (event === 'down' || event === 'up') {
    const index = choiceIndex('button', button, BUTTON_NAMES);
    code = eventCodeOf({ button: index, isDown: event === 'down' });
  }
  const place = {
    row: optionalParam('row', row, 0),
    col: optionalParam('col', col, 0),
    page: optionalParam('page', page, 0),
  };
  return latin1Bytes(CSI + spellReport(code, checkInteger('buttons', buttons, 0, 15), place));
}
