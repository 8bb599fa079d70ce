import type { Sequence } from '../../../tokenizer/index.js';
import type { Sprite } from '../../types.js';
import { anchorAtCursor } from './regions.js';
import type { Vtx } from './state.js';

const MAX_SPRITES = 4096;
const MAX_SPRITE_BYTES = 32 << 20;

export const SVG_URI = 'data:image/svg+xml;base64,';

/** A picture lives on while a definition or a shown sprite uses it. */
interface Picture {
  readonly image: string;
  users: number;
}

export class Sprites {
  readonly definitions = new Map<number, Picture>();
  readonly shown = new Map<number, { sprite: Omit<Sprite, 'box'>; picture: Picture }>();
  #bytes = 0;

  /** Returns whether there was room. */
  define(number: number, image: string): boolean {
    const old = this.definitions.get(number);
    const freed = old?.users === 1 ? old.image.length : 0;
    if (this.#bytes - freed + image.length > MAX_SPRITE_BYTES) return false;
    if (!old && this.definitions.size >= MAX_SPRITES) return false;
    this.undefine(number);
    this.definitions.set(number, { image, users: 1 });
    this.#bytes += image.length;
    return true;
  }

  undefine(number: number): void {
    this.#release(this.definitions.get(number));
    this.definitions.delete(number);
  }

  /** Returns whether there was room. */
  show(sprite: Omit<Sprite, 'box'>, picture: Picture): boolean {
    this.remove(sprite.id);
    if (this.shown.size >= MAX_SPRITES) return false;
    picture.users++;
    this.shown.set(sprite.id, { sprite, picture });
    return true;
  }

  remove(id: number): void {
    this.#release(this.shown.get(id)?.picture);
    this.shown.delete(id);
  }

  removeAll(): void {
    for (const id of this.shown.keys()) this.remove(id);
  }

  #release(picture: Picture | undefined): void {
    if (picture && --picture.users === 0) this.#bytes -= picture.image.length;
  }
}

function reportFull(vtx: Vtx): void {
  const limits = `${MAX_SPRITES} of them, and ${MAX_SPRITE_BYTES} bytes in all`;
  vtx.report('too-many-sprites', `Dropped a sprite: a page holds at most ${limits}`);
}

/**
 * `APC 0 ; n ; data ST`: defines sprite n as an SVG in Base64, bare or as a data URI. `APC 0 ; n ST`
 * clears that definition, and `APC 0 ST` all. Shown copies stay.
 */
export function defineSprite(vtx: Vtx, _sequence: Sequence, data: string): void {
  const store = vtx.spriteStore;
  const header = /^0(?:$|;(\d{0,10})(?:$|;))/.exec(data);
  if (!header) {
    vtx.decline();
    return;
  }
  const number = Number(header[1] ?? 0);
  const source = data.slice(header[0].length).replace(/\s+/g, '');
  const base64 = source.startsWith(SVG_URI) ? source.slice(SVG_URI.length) : source;
  if (!source) {
    for (const cleared of header[1] ? [number] : store.definitions.keys()) store.undefine(cleared);
  } else if (!base64 || /[^a-z\d+/=]/i.test(base64)) {
    vtx.report(
      'invalid-sprite',
      `Dropped sprite ${number}: it is neither Base64 nor a ${SVG_URI} URI`,
    );
  } else {
    // Joining makes a string of its own, where a slice would keep all of `data` alive.
    const image = [SVG_URI, base64].join('');
    if (!store.define(number, image)) reportFull(vtx);
  }
}

/**
 * `CSI 0 ; s ; n ; w ; h ; z _`: shows definition n as sprite s at the cursor, w by h cells, below
 * (z = 0) or above the text. `CSI 0 ; s _` removes sprite s, and `CSI 0 ; _` all.
 */
export function showSprite(vtx: Vtx, sequence: Sequence): void {
  const store = vtx.spriteStore;
  const id = sequence.param(1);
  const definition = sequence.param(2);
  const picture = store.definitions.get(definition);
  if (!sequence.length || sequence.param(0) !== 0) vtx.decline();
  else if (sequence.length < 3) {
    if (sequence.param(1, -1) < 0) store.removeAll();
    else store.remove(id);
  } else if (picture) {
    const plane = sequence.param(5) ? 'above' : 'below';
    const sprite = { ...anchorAtCursor(vtx, sequence, 3), id, definition, image: picture.image };
    if (!store.show({ ...sprite, plane }, picture)) reportFull(vtx);
  } else {
    vtx.report('invalid-sprite', `Cannot show sprite ${id}: definition ${definition} is missing`);
  }
}
