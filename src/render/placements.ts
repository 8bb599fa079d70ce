// Placed images as SVG markup, which HTML holds in line. An image is embedded once, however often
// it is shown.
import type { Placement } from '../core/index.js';
import { encodeBase64, encodePng } from '../protocols/image-files/index.js';
import { concat, Output } from './budget.js';
import { type Box, boxAttributes, round } from './geometry.js';
import type { Scene, SceneRow } from './scene.js';
import { contentId } from './sprites.js';

type Image = Placement['image'];

/** A placement on the page, in pixels, over as many rows as it runs on unchanged. */
interface Patch extends Placement {
  /** Its place among all, from the back. */
  index: number;
}

/** Gathers the placements of a page's rows, from the top down. */
export class Placements {
  readonly #scene: Scene;
  readonly #ids = new Map<Image, string>();
  readonly #definitions: Output;
  readonly #patches: Patch[] = [];
  /** Those that reach the row above, by all that must agree for one to run on. */
  #open = new Map<string, Patch>();

  constructor(scene: Scene) {
    this.#scene = scene;
    this.#definitions = new Output(scene.budget);
  }

  addRow({ placements, top }: SceneRow): void {
    if (!placements.length && !this.#open.size) return;
    const open = new Map<string, Patch>();
    let behind = -1;
    for (const { image, plane, ...inCells } of placements) {
      const [box, clip] = [this.#onPage(inCells.box, top), this.#onPage(inCells.clip, top)];
      const key = `${this.#idOf(image)} ${plane} ${boxAttributes(box)} ${round(clip.x)} ${round(clip.width)}`;
      // Even a patch that only grows takes time, and a few bytes can ask for millions.
      this.#scene.budget.spend(key);
      let patch = this.#open.get(key);
      // It must still lie in front of what is behind it in this row.
      if (patch && patch.index > behind && round(patch.clip.y + patch.clip.height - clip.y) === 0) {
        patch.clip.height += clip.height;
      } else {
        patch = { image, plane, box, clip, index: this.#patches.length };
        this.#patches.push(patch);
      }
      behind = patch.index;
      open.set(key, patch);
    }
    this.#open = open;
  }

  /** The images that the planes refer to. */
  definitions(): string {
    return this.#ids.size ? concat(['<defs>', this.#definitions, '</defs>']) : '';
  }

  plane(plane: Placement['plane']): string {
    const output = new Output(this.#scene.budget);
    for (const patch of this.#patches) if (patch.plane === plane) output.add(this.#element(patch));
    return output.toString();
  }

  #onPage({ x, y, width, height }: Box, top: number): Box {
    const { cellWidth, cellHeight } = this.#scene;
    return {
      x: x * cellWidth,
      y: top + y * cellHeight,
      width: width * cellWidth,
      height: height * cellHeight,
    };
  }

  #idOf(image: Image): string {
    const known = this.#ids.get(image);
    if (known) return known;
    const { width, height } = image;
    if ('data' in image) this.#scene.budget.spendPixels(width * height);
    const { type, bytes } =
      'data' in image ? { type: 'image/png', bytes: encodePng(image) } : image;
    const source = `data:${type};base64,${encodeBase64(bytes)}`;
    const id = contentId(source);
    this.#ids.set(image, id);
    this.#definitions.add(
      `<image id="${id}" width="${width}" height="${height}" preserveAspectRatio="none" href="${source}"/>`,
    );
    return id;
  }

  /** An `svg` element cuts off what lies outside it. */
  #element({ image, box, clip }: Patch): string {
    const shift = `translate(${round(box.x - clip.x)} ${round(box.y - clip.y)})`;
    const scales = [box.width / image.width, box.height / image.height];
    const scale = `scale(${scales.map((factor) => Number(factor.toPrecision(7))).join(' ')})`;
    return `<svg ${boxAttributes(clip)}><use href="#${this.#idOf(image)}" transform="${shift} ${scale}"/></svg>`;
  }
}
