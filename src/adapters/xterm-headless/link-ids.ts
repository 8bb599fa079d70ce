import type { Link } from '../../core/index.js';

/** Numbers for links, which only private members tell. */
export class LinkIds {
  /** Programs look a number up at once, so only this many are remembered. */
  static readonly #kept = 4096;
  readonly #ids = new Map<string, number>();
  readonly #links = new Map<number, Link>();
  #last = 0;

  idOf(link: Link): number {
    const key = `${link.id};${link.url}`;
    if (!this.#ids.has(key)) {
      if (this.#ids.size === LinkIds.#kept) this.#ids.clear();
      this.#ids.set(key, ++this.#last);
      this.#links.set(this.#last, link);
      this.#links.delete(this.#last - 2 * LinkIds.#kept);
    }
    return this.#ids.get(key)!;
  }

  getLinkData(id: number): { id: string | undefined; uri: string } | undefined {
    const link = this.#links.get(id);
    return link && { id: link.id || undefined, uri: link.url };
  }
}
