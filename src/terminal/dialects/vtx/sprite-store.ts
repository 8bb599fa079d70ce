import type { Sprite } from '../../types.js';

export const MAX_SPRITES = 4096;
export const MAX_SPRITE_BYTES = 32 * 1024 * 1024;

/** A picture lives on while a definition or a shown sprite uses it. */
interface Picture {
  readonly image: string;
  users: number;
}

/** The definitions and the sprites on show, within the limits. */
export class SpriteStore {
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

  undefineAll(): void {
    for (const number of this.definitions.keys()) this.undefine(number);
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
