import type { Bitmap, CellStrip, EncodedImage, Rectangle } from '../../core/index.js';
import type { Extras } from '../../style/index.js';

/** Never changed, so copied cells can share one. */
export interface StoredImage extends Readonly<Rectangle> {
  readonly picture: Bitmap | EncodedImage;
  readonly serialize: ((run: CellStrip & { col: number }, pass: object) => string) | undefined;
}

/** The list of a row that was cleared. A new one for each row of emoji costs a fifth of the time. */
let spareClusters: (string | undefined)[] | undefined;

/** Likewise. A new one for each row doubles the time to reflow rare styles. */
let spareWords: Int32Array | undefined;

/** Copies between two lists, or within one. */
function copyItems<T>(source: T[], target: T[], from: number, to: number, count: number): void {
  if (to > from) for (let i = count - 1; i >= 0; i--) target[to + i] = source[from + i]!;
  else for (let i = 0; i < count; i++) target[to + i] = source[from + i]!;
}

/**
 * What does not fit in a row's cells, by column. An image counts wherever it is; any other entry
 * only while its cell says so. A row seldom has more than one cluster or rare style, so a list by column is
 * made only when a second one comes.
 */
export class Aside {
  /** May reach past the screen's edge, where a wider screen shows them again. Ends in an image. */
  images: (StoredImage | undefined)[] | undefined;
  #soleCluster: string | undefined;
  #clusters: (string | undefined)[] | undefined;
  #soleFront = 0;
  #soleBack = 0;
  /** The two words of each column's style. */
  #words: Int32Array | undefined;
  #soleExtras: Extras | undefined;
  #extras: (Extras | undefined)[] | undefined;

  clusterAt(x: number): string {
    return this.#clusters === undefined ? this.#soleCluster! : this.#clusters[x]!;
  }

  frontAt(x: number): number {
    return this.#words === undefined ? this.#soleFront : this.#words[x * 2]!;
  }

  backAt(x: number): number {
    return this.#words === undefined ? this.#soleBack : this.#words[x * 2 + 1]!;
  }

  extrasAt(x: number): Extras | undefined {
    return this.#extras ? this.#extras[x] : this.#soleExtras;
  }

  storedExtras(): Extras[] {
    return (this.#extras ?? [this.#soleExtras]).filter((extras) => extras !== undefined);
  }

  /** `capacity` is that of the row, here and below. */
  setCluster(start: number, end: number, text: string, capacity: number): void {
    if (this.#clusters === undefined && (this.#soleCluster ??= text) === text) return;
    const list = this.#listClusters(capacity);
    for (let x = start; x < end; x++) list[x] = text;
  }

  /** Its row has done with it. */
  release(): void {
    spareClusters = this.#clusters ?? spareClusters;
    spareWords = this.#words ?? spareWords;
  }

  setWords(start: number, end: number, front: number, back: number, capacity: number): void {
    let words = this.#words;
    if (words === undefined && this.#takesAsSole(front, back)) return;
    if (words === undefined || words.length < capacity * 2) words = this.#listWords(capacity);
    for (let x = start; x < end; x++) {
      words[x * 2] = front;
      words[x * 2 + 1] = back;
    }
  }

  /** `length` is that of the row. */
  setExtras(start: number, end: number, extras: Extras, length: number): void {
    if (!this.#extras && (this.#soleExtras ??= extras) === extras) return;
    const list = this.#listExtras(length);
    for (let x = start; x < end; x++) list[x] = extras;
  }

  /** Copies all but the images from `source`, which may be this. */
  copy(source: Aside, from: number, to: number, count: number, capacity: number): void {
    if (source.#words) {
      const words = this.#listWords(capacity);
      if (source === this) words.copyWithin(to * 2, from * 2, (from + count) * 2);
      else words.set(source.#words.subarray(from * 2, (from + count) * 2), to * 2);
    } else if (source.#soleFront | source.#soleBack) {
      this.setWords(to, to + count, source.#soleFront, source.#soleBack, capacity);
    }
    if (source.#extras) copyItems(source.#extras, this.#listExtras(capacity), from, to, count);
    else if (source.#soleExtras) this.setExtras(to, to + count, source.#soleExtras, capacity);
    if (source.#clusters)
      copyItems(source.#clusters, this.#listClusters(capacity), from, to, count);
    else if (source.#soleCluster) this.setCluster(to, to + count, source.#soleCluster, capacity);
  }

  copyImages(source: (StoredImage | undefined)[], from: number, to: number, count: number): void {
    copyItems(source, (this.images ??= []), from, to, count);
    this.#trimImages();
  }

  dropImages(start: number, end: number): void {
    this.images?.fill(undefined, start, end);
    this.#trimImages();
  }

  #takesAsSole(front: number, back: number): boolean {
    if ((this.#soleFront | this.#soleBack) === 0) {
      this.#soleFront = front;
      this.#soleBack = back;
    }
    return front === this.#soleFront && back === this.#soleBack;
  }

  #trimImages(): void {
    const { images } = this;
    while (images?.length && !images.at(-1)) images.pop();
    if (!images?.length) this.images = undefined;
  }

  #listClusters(capacity: number): (string | undefined)[] {
    if (this.#clusters !== undefined) return this.#clusters;
    const list = spareClusters?.length === capacity ? spareClusters : new Array<string>(capacity);
    spareClusters = undefined;
    for (let x = 0; x < capacity; x++) list[x] = this.#soleCluster;
    return (this.#clusters = list);
  }

  #listWords(capacity: number): Int32Array {
    if (this.#words && this.#words.length >= capacity * 2) return this.#words;
    const words = spareWords?.length === capacity * 2 ? spareWords : new Int32Array(capacity * 2);
    spareWords = undefined;
    if (this.#words) words.set(this.#words);
    else if (this.#soleFront | this.#soleBack) {
      for (let x = 0; x < capacity; x++) {
        words[x * 2] = this.#soleFront;
        words[x * 2 + 1] = this.#soleBack;
      }
    }
    return (this.#words = words);
  }

  #listExtras(length: number): (Extras | undefined)[] {
    this.#extras ??= new Array<Extras | undefined>(length).fill(this.#soleExtras);
    this.#soleExtras = undefined;
    return this.#extras;
  }
}
