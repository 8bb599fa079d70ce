import type { Picture } from '../../core/index.js';
import type { Box, GraphicsPoint } from '../geometry.js';
import { sidesOf, type Size } from './picture.js';

/** Where a picture lies on a surface: in its middle. The surface counts pixels, with y down. */
export class Viewport {
  readonly width: number;
  readonly height: number;
  /** The pixels along the longer side of the frame. */
  readonly scale: number;
  /** The whole surface. */
  readonly surface: Box;
  /** The part of the surface that the picture's frame takes. */
  readonly frame: Box;

  /** By default the frame is as large as fits. */
  constructor(picture: Pick<Picture, 'frame'>, { width, height }: Size, scale?: number) {
    const sides = sidesOf(picture);
    this.width = width;
    this.height = height;
    this.scale = scale ?? Math.min(width / sides.width, height / sides.height);
    this.surface = { min: { x: 0, y: 0 }, max: { x: width, y: height } };
    this.frame = {
      min: this.toSurface(-sides.width / 2, sides.height / 2),
      max: this.toSurface(sides.width / 2, -sides.height / 2),
    };
  }

  toSurface(x: number, y: number): GraphicsPoint {
    return { x: this.width / 2 + x * this.scale, y: this.height / 2 - y * this.scale };
  }

  toPicture({ x, y }: GraphicsPoint): GraphicsPoint {
    return { x: (x - this.width / 2) / this.scale, y: (this.height / 2 - y) / this.scale };
  }
}
