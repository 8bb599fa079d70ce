import type { Picture, PictureElement, PictureStyle } from '../../core/index.js';
import { CHARACTER_ASPECT } from '../../protocols/rfc292/index.js';
import {
  asRectangle,
  type Box,
  encloses,
  type GraphicsPoint,
  intersect,
  isEmpty,
  type Polyline,
} from '../geometry.js';
import type { Label, Size } from '../marks/picture.js';
import { type TextRun, touches } from '../marks/text.js';

/** Turns shapes in a canvas's pixels into the elements of a picture. */
export class Recording {
  readonly size: Size;
  readonly #surface: Box;
  /** The pixels in one unit of the picture. */
  readonly #scale: number;
  #elements: PictureElement[] = [];
  #shapes = 0;

  constructor(size: Size) {
    this.size = size;
    this.#surface = { min: { x: 0, y: 0 }, max: { x: size.width, y: size.height } };
    this.#scale = Math.max(size.width, size.height);
  }

  get picture(): Picture {
    const elements = [...this.#elements];
    return { type: 'picture', elements, complete: true, frame: { ...this.size } };
  }

  /** A length in pixels, in the picture's units. */
  toUnits(pixels: number): number {
    return pixels / this.#scale;
  }

  /** Forgets what has been drawn if these outlines cover it all, and says whether they do. */
  clearIfCovered(outlines: readonly Polyline[], clip: Box | undefined): boolean {
    const box = asRectangle(outlines);
    const covers = box !== undefined && encloses(intersect(box, clip ?? box), this.#surface);
    if (covers) this.#elements = [];
    return covers;
  }

  addShape(paths: readonly Polyline[], ownStyle: PictureStyle, clip: Box | undefined): void {
    const style = this.#clipped(ownStyle, clip);
    if (!style) return;
    const shape = this.#shapes++;
    for (const path of paths) {
      let from = this.#place(path[0]!);
      for (const point of path.slice(1)) {
        const to = this.#place(point);
        this.#elements.push({
          kind: 'line',
          x1: from.x,
          y1: from.y,
          x2: to.x,
          y2: to.y,
          shape,
          style,
        });
        from = to;
      }
    }
  }

  addText(run: TextRun, ownStyle: PictureStyle, clip: Box | undefined): void {
    const style = this.#clipped(ownStyle, clip);
    if (!style || !touches(run, intersect(this.#surface, clip ?? this.#surface))) return;
    const { text, origin, advance, height, angle, align } = run;
    const characterWidth = this.toUnits(advance);
    const label: Label = { kind: 'text', ...this.#place(origin), text, characterWidth, style };
    if (Math.abs(height / advance - CHARACTER_ASPECT) > 1e-6) {
      label.characterHeight = this.toUnits(height);
    }
    if (angle) label.angle = angle;
    if (align !== 'left') label.align = align;
    this.#elements.push(label);
  }

  /** Undefined if the clip hides everything. */
  #clipped(style: PictureStyle, clip: Box | undefined): PictureStyle | undefined {
    if (!clip || encloses(clip, this.#surface)) return style;
    if (isEmpty(intersect(clip, this.#surface))) return undefined;
    const { x: left, y: top } = this.#place(clip.min);
    const { x: right, y: bottom } = this.#place(clip.max);
    return { ...style, clip: { left, right, bottom, top } };
  }

  #place({ x, y }: GraphicsPoint): GraphicsPoint {
    return { x: this.toUnits(x - this.size.width / 2), y: this.toUnits(this.size.height / 2 - y) };
  }
}
