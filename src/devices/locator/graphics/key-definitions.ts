// DECLKD: what the buttons send in ReGIS graphics input.
import { latin1Bytes } from '../../../core/index.js';
import { CSI, toHex } from '../wire.js';

/** By button. Each character of a string is one byte. */
export type KeyDefinitions = readonly { readonly down: string; readonly up: string }[];

export function defaultKeys(): KeyDefinitions {
  return [241, 243, 245, 247].map((code) => ({ down: `${CSI}${code}~`, up: '' }));
}

/** A key, then up to two strings of at most six hex pairs. */
const DEFINITION = /^([1-4])\/((?:[\da-f]{2}){0,6})(?:\/((?:[\da-f]{2}){0,6}))?$/i;

const fromHex = (hex = ''): string =>
  hex.replace(/../g, (pair) => String.fromCharCode(parseInt(pair, 16)));

/** Reads `DCS keep $ w key / down / up ; ... ST`. Returns nothing unless all of it is valid. */
export function readKeys(
  old: KeyDefinitions,
  keep: number,
  data: string,
): KeyDefinitions | undefined {
  if (keep !== 0 && keep !== 1) return undefined;
  const keys = old.map((key) => (keep === 1 ? key : { down: '', up: '' }));
  // Format effectors may break a long control string into lines.
  for (const definition of data.replace(/[\b-\r]/g, '').match(/[^;]+/g) ?? []) {
    const [, key, down, up] = DEFINITION.exec(definition) ?? [];
    if (key === undefined) return undefined;
    keys[Number(key) - 1] = { down: fromHex(down), up: fromHex(up) };
  }
  return keys;
}

/** The DECLKD that gives a fresh locator these keys; empty for the defaults. */
export function spellKeys(keys: KeyDefinitions): string {
  const spell = (list: KeyDefinitions): string =>
    list
      .map(({ down, up }, i) => `${i + 1}/${toHex(latin1Bytes(down))}/${toHex(latin1Bytes(up))}`)
      .join(';');
  return spell(keys) === spell(defaultKeys()) ? '' : `\x1bP0$w${spell(keys)}\x1b\\`;
}
