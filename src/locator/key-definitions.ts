import type { DcsToken } from '../events/index.js';
import { emitProblem, type Model } from './model.js';
import { CSI } from './wire.js';

/** The string of each transition, numbered as by `track`. Releases have none. */
export const defaultKeys = (): string[] =>
  [241, 243, 245, 247].flatMap((code) => [`${CSI}${code}~`, '']);

/** A key, then up to two strings of at most six hex pairs. */
const DEFINITION = /^([1-4])\/((?:[\da-f]{2}){0,6})(?:\/((?:[\da-f]{2}){0,6}))?$/i;

const fromHex = (hex = ''): string =>
  hex.replace(/../g, (pair) => String.fromCharCode(parseInt(pair, 16)));

/** DECLKD, `DCS keep $ w key / down / up ; ... ST`. It takes effect only if all of it is valid. */
export function defineKeys(model: Model, keep: number, { data }: DcsToken): void {
  const keys = model.keys.map((old) => (keep ? old : ''));
  // Format effectors may break a long control string into lines.
  const definitions = data.replace(/[\b-\r]/g, '').match(/[^;]+/g) ?? [];
  const isValid = definitions.every((definition) => {
    const [, key, down, up] = DEFINITION.exec(definition) ?? [];
    return key && keys.splice(2 * Number(key) - 2, 2, fromHex(down), fromHex(up));
  });
  if (isValid && keep < 2) model.keys = keys;
  else emitProblem(model, 'invalid-locator-keys', 'Invalid DECLKD');
}
