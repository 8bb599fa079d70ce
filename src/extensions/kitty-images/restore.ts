// What `serialize` writes. The protocol cannot name a row of the scrollback, a cut, or an id with a
// number, so records of our own go between its commands: `APC vtwire-kitty ; name ; numbers ST`.
import type { PlacementLayout, Rectangle } from '../../core/index.js';
import { deflate } from '../../protocols/image-files/index.js';
import { Quiet, spellCommand, spellUpload } from './command.js';
import { extentOf } from './layout.js';
import { Limit } from './refusal.js';
import type { Entry, Store, Use } from './store.js';
import { Format } from './upload.js';

const PREFIX = 'vtwire-kitty;';

export type RestoreRecord =
  /** The image that is loaded next has this number, and is kept even if it has no id. */
  | { kind: 'image'; number: number }
  /** Places the image that was loaded last. */
  | { kind: 'place'; id: number; z: number; layout: PlacementLayout }
  | { kind: 'end' };

const spellRecord = (name: string, ...numbers: number[]): string =>
  `\x1b_${PREFIX}${[name, ...numbers].join(';')}\x1b\\`;

const numbersOf = ({ x, y, width, height }: Rectangle): number[] => [x, y, width, height];

function rectangleOf([x = 0, y = 0, width = 0, height = 0]: number[]): Rectangle | undefined {
  return width > 0 && height > 0 ? { x, y, width, height } : undefined;
}

function readPlace([id = 0, z = 0, row = 0, col = 0, ...rest]: number[]):
  RestoreRecord | undefined {
  const [box, clip] = [rectangleOf(rest), rectangleOf(rest.slice(4))];
  if (!box || !clip || ![id, z, row, col].every(Number.isSafeInteger)) return undefined;
  const { rows, cols } = extentOf({ clip });
  return Math.max(rows, cols) > Limit.Side
    ? undefined
    : { kind: 'place', id, z, layout: { row, col, box, clip } };
}

/** Any stream may hold such a record, so it is checked as a command is. */
export function parseRecord(data: string): RestoreRecord | undefined {
  if (!data.startsWith(PREFIX)) return undefined;
  const [name, ...fields] = data.slice(PREFIX.length).split(';');
  const numbers = fields.map(Number);
  if (!numbers.every((value) => Math.abs(value) <= Number.MAX_SAFE_INTEGER)) return undefined;
  if (name === 'image') return { kind: 'image', number: numbers[0]! >>> 0 };
  if (name === 'place') return readPlace(numbers);
  return name === 'end' ? { kind: 'end' } : undefined;
}

function spellImage({ id, image, isSilent }: Entry): string {
  const { width, height } = image;
  const keys = { i: id, q: isSilent ? Quiet.NoReply : Quiet.NoSuccess };
  const last = '\x1b_Gm=0\x1b\\';
  if (!('data' in image)) return spellUpload({ ...keys, f: Format.Png }, image.bytes) + last;
  const pixels = new Uint8Array(image.data.buffer, image.data.byteOffset, image.data.length);
  const packed = deflate(pixels);
  const shrinks = packed.length < pixels.length;
  const size = { s: width, v: height, o: shrinks ? 'z' : undefined };
  return spellUpload({ ...keys, ...size }, shrinks ? packed : pixels) + last;
}

function spellUse({ entry, id, z, box, handle }: Use): string {
  const layout = handle?.layout;
  if (!layout)
    return spellCommand({ a: 'p', i: entry.id, p: id, U: 1, c: box?.cols, r: box?.rows, q: 2 });
  const { row, col } = layout;
  return spellRecord('place', id, z, row, col, ...numbersOf(layout.box), ...numbersOf(layout.clip));
}

/** What lies wholly above the newest `scrollback` rows is left out, but for images that have an id. */
export function serializeStore(store: Store | undefined, scrollback = Infinity): string {
  const isKept = ({ handle }: Use): boolean => {
    const layout = handle?.layout;
    return !layout || layout.row + extentOf(layout).rows > 1 - scrollback;
  };
  const parts = store?.entries().flatMap((entry) => {
    const uses = [...entry.uses].filter(isKept);
    if (!entry.id && !uses.length) return [];
    return [spellRecord('image', entry.number), spellImage(entry), ...uses.map(spellUse)];
  });
  return parts?.length ? parts.join('') + spellRecord('end') : '';
}
