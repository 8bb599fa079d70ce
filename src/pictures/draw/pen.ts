import {
  checkBytes,
  checkChoice,
  checkFinite,
  checkInteger,
  type Graphics,
  invalid,
  optionsOf,
} from '../../core/index.js';
import { MAX_STRING_LENGTH } from '../../protocols/rfc292/index.js';
import { ALIGNMENTS, clamp, clipLine, contains, type GraphicsPoint } from '../geometry.js';
import { flattenArc, FULL_TURN } from './arc.js';
import { isAscii, placeLines, spellLabel, strokesOfLine } from './label.js';
import { Recorder } from './recorder.js';
import { type GraphicsWindow, Projection, snap } from './window.js';

/** Options of a {@link GraphicsPen}. */
export interface GraphicsPenOptions {
  /** The coordinates to draw in. By default the screen's own: -0.5 to 0.5 each way, with y up. */
  window?: GraphicsWindow;
}

/** Options of {@link GraphicsPen.text}. */
export interface GraphicsTextOptions {
  /** Which part of each line is at x, reckoned at 72 characters a line. `left` by default. */
  align?: 'left' | 'center' | 'right';
}

const SCREEN: GraphicsWindow = { left: -0.5, right: 0.5, bottom: -0.5, top: 0.5 };

/**
 * Draws in an application's own coordinates, and gives commands that make a valid stream: clipped
 * to the screen, and between an Erase and an End of Picture. A shape with a bad argument throws,
 * and no part of it is drawn.
 *
 * @example
 * const pen = new GraphicsPen({ window: { left: 0, right: 100, bottom: 0, top: 100 } });
 * socket.write(encodeGraphics(pen.picture(() => pen.circle(50, 50, 40).text(5, 5, 'Hello'))));
 */
export class GraphicsPen {
  readonly #projection: Projection;
  readonly #recorder = new Recorder();
  /** In the window, and never rounded: that is why relative moves do not drift. */
  #position: GraphicsPoint;

  constructor(options?: GraphicsPenOptions) {
    const { window = SCREEN } = optionsOf(options);
    this.#projection = new Projection(window);
    this.#position = this.#projection.center;
  }

  /** Where the pen is. Each picture starts with it in the middle of the window. */
  get position(): GraphicsPoint {
    return { ...this.#position };
  }

  /**
   * Makes one whole picture of what `draw` draws, after ending any that is open. If `draw` throws,
   * the picture ends there, and its commands come with the next that are taken.
   *
   * @returns The commands that have not yet been taken.
   */
  picture(draw: (pen: this) => unknown): Graphics[] {
    if (typeof draw !== 'function') throw invalid('draw', draw, 'a function');
    this.#endPicture();
    this.#recorder.open();
    try {
      const result = draw(this);
      if (result instanceof Promise) {
        throw invalid('the result of draw', result, 'ready at once (to wait, use flush and end)');
      }
    } finally {
      this.#endPicture();
    }
    return this.flush();
  }

  /** Takes the commands so far and leaves the picture open, to send it while it is being drawn. */
  flush(): Graphics[] {
    return this.#recorder.take();
  }

  /** Ends the open picture, if any, and takes the commands. Drawing again starts a new picture. */
  end(): Graphics[] {
    this.#endPicture();
    return this.flush();
  }

  /** Moves without drawing. */
  moveTo(x: number, y: number): this {
    return this.#move(checkPoint(x, y));
  }

  /** Moves by a distance, without drawing. */
  moveBy(dx: number, dy: number): this {
    return this.#move(this.#offset(dx, dy));
  }

  /** Draws a line from where the pen is. */
  lineTo(x: number, y: number): this {
    return this.#line(checkPoint(x, y));
  }

  /** Draws a line from where the pen is to a point this far away. */
  lineBy(dx: number, dy: number): this {
    return this.#line(this.#offset(dx, dy));
  }

  /** Draws a line between two points, and leaves the pen on the second. */
  line(x1: number, y1: number, x2: number, y2: number): this {
    return this.#path([
      { x: checkFinite('x1', x1), y: checkFinite('y1', y1) },
      { x: checkFinite('x2', x2), y: checkFinite('y2', y2) },
    ]);
  }

  /** Joins points with lines, and leaves the pen on the last. */
  polyline(points: Iterable<GraphicsPoint>): this {
    if (!(Symbol.iterator in Object(points))) throw invalid('points', points, 'iterable');
    return this.#path(
      Array.from(points, (point, i) => {
        const name = `points[${i}]`;
        if (Object(point) !== point) throw invalid(name, point, 'an object: { x, y }');
        return { x: checkFinite(`${name}.x`, point.x), y: checkFinite(`${name}.y`, point.y) };
      }),
    );
  }

  /** Outlines the rectangle from x, y to x + width, y + height, and leaves the pen on x, y. */
  rectangle(x: number, y: number, width: number, height: number): this {
    const corner = checkPoint(x, y);
    const far = checkPoint(x + checkFinite('width', width), y + checkFinite('height', height));
    return this.#path([corner, { x: far.x, y }, far, { x, y: far.y }, corner]);
  }

  /** Draws a circle in the window's coordinates: an ellipse, if the window is not square. */
  circle(x: number, y: number, radius: number): this {
    return this.arc(x, y, radius, 0, FULL_TURN);
  }

  /**
   * Draws part of a circle, and leaves the pen at its end. Angles are radians from the x axis
   * towards the y axis; an `end` below `start` turns the other way. At most one turn is drawn.
   */
  arc(x: number, y: number, radius: number, start: number, end: number): this {
    const center = checkPoint(x, y);
    if (checkFinite('radius', radius) < 0) throw invalid('radius', radius, '0 or more');
    checkFinite('the reach of the circle', Math.max(Math.abs(x), Math.abs(y)) + radius);
    const turn = checkFinite('end', end) - checkFinite('start', start);
    const sweep = clamp(turn, -FULL_TURN, FULL_TURN);
    return this.#path(flattenArc({ center, radius, start, sweep }, this.#projection));
  }

  /** Draws a dot, and leaves the pen on it. */
  dot(x: number, y: number): this {
    const point = checkPoint(x, y);
    this.#move(point);
    if (contains(this.#projection.bounds, point)) this.#recorder.dot(this.#toScreen(point));
    return this;
  }

  /**
   * Writes text, and leaves the pen on x, y. A label that crosses an edge of the screen moves in, so
   * as to stay whole. The stream carries only ASCII, so signs are spelt out, as in `degC` for `°C`.
   * A label with other Latin, Greek or Cyrillic letters is drawn as lines. Any other script throws.
   */
  text(x: number, y: number, text: string, options?: GraphicsTextOptions): this {
    const { align = 'left' } = optionsOf(options);
    const anchor = checkPoint(x, y);
    const label = spellLabel(text);
    checkChoice<string>('align', align, Object.keys(ALIGNMENTS), 'invalid-option');
    this.#move(anchor);
    for (const line of placeLines(label, this.#projection.toScreen(anchor), ALIGNMENTS[align])) {
      if (isAscii(label)) this.#recorder.text(snap(line), line.text);
      else for (const stroke of strokesOfLine(line)) this.#recorder.path(stroke.map(snap));
    }
    return this;
  }

  /** Sends up to 32,767 bytes to displays with this device code; the others ignore them. */
  escape(device: number, bytes: Uint8Array): this {
    checkInteger('device', device, 0, 255);
    checkInteger('bytes.length', checkBytes('bytes', bytes).length, 0, MAX_STRING_LENGTH);
    this.#recorder.open();
    this.#recorder.escape(device, new Uint8Array(bytes));
    return this;
  }

  #endPicture(): void {
    this.#recorder.close();
    this.#position = this.#projection.center;
  }

  #offset(dx: number, dy: number): GraphicsPoint {
    const { x, y } = this.#position;
    return checkPoint(x + checkFinite('dx', dx), y + checkFinite('dy', dy));
  }

  #toScreen(point: GraphicsPoint): GraphicsPoint {
    return snap(this.#projection.toScreen(point));
  }

  #move(to: GraphicsPoint): this {
    this.#recorder.open();
    this.#position = to;
    return this;
  }

  #line(to: GraphicsPoint): this {
    const visible = clipLine(this.#projection.bounds, this.#position, to);
    this.#move(to);
    if (visible) this.#recorder.line(this.#toScreen(visible[0]), this.#toScreen(visible[1]));
    return this;
  }

  #path(points: readonly GraphicsPoint[]): this {
    this.#move(points[0] ?? this.#position);
    for (const point of points.slice(1)) this.#line(point);
    return this;
  }
}

function checkPoint(x: number, y: number): GraphicsPoint {
  return { x: checkFinite('x', x), y: checkFinite('y', y) };
}
