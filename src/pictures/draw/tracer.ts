import {
  checkChoice,
  checkEvent,
  checkInteger,
  type Graphics,
  optionsOf,
  type Sample,
  type WireEvent,
} from '../../core/index.js';
import { GraphicsPen } from './pen.js';
import { checkWindow, type GraphicsWindow } from './window.js';

/** Options of a {@link StrokeTracer}. */
export interface StrokeTracerOptions {
  /** The part of the tablet that fills the screen, in counts. Strokes are clipped to it. */
  window: GraphicsWindow;
  /**
   * With `stream`, the default, a stroke follows the stylus while a button is held. With `point`,
   * each press adds a corner, and a press of another button ends the stroke.
   */
  mode?: 'stream' | 'point';
  /** The one button that draws. By default any does. */
  button?: number;
}

/**
 * Turns a digitizer's samples into the strokes of a picture. A stroke that never moves is a dot.
 *
 * @example
 * const tracer = new StrokeTracer({ window: { left: 0, right: 12000, bottom: 0, top: 12000 } });
 * socket.write(encodeGraphics(packets.write(chunk).flatMap((event) => tracer.handle(event))));
 */
export class StrokeTracer {
  readonly #pen: GraphicsPen;
  readonly #pressesOnly: boolean;
  readonly #button: number | undefined;
  #stroke: { button: number; hasMoved: boolean } | undefined;

  constructor(options: StrokeTracerOptions) {
    const { window, mode = 'stream', button } = optionsOf(options);
    // The pen's own default is the screen, on which a tablet's counts would all be clipped.
    this.#pen = new GraphicsPen({ window: checkWindow(window) });
    this.#pressesOnly =
      checkChoice('mode', mode, ['stream', 'point'], 'invalid-option') === 'point';
    if (button !== undefined) checkInteger('button', button, 1, 2 ** 31 - 1, 'invalid-option');
    this.#button = button;
  }

  /** Returns the commands that a sample adds to the picture. Other events add nothing. */
  handle(event: WireEvent): Graphics[] {
    checkEvent(event);
    if (event.type === 'sample' && (event.press || !this.#pressesOnly)) this.#trace(event);
    return this.#pen.flush();
  }

  /** Ends the stroke and the picture. The next stroke starts a new picture. */
  end(): Graphics[] {
    this.#endStroke();
    return this.#pen.end();
  }

  #trace({ x, y, button }: Sample): void {
    if (button !== this.#stroke?.button) this.#endStroke();
    const draws = this.#button === undefined ? button !== 0 : button === this.#button;
    if (!draws) return;
    const from = this.#pen.position;
    if (!this.#stroke) {
      this.#pen.moveTo(x, y);
      this.#stroke = { button, hasMoved: false };
    } else if (x !== from.x || y !== from.y) {
      this.#pen.lineTo(x, y);
      this.#stroke.hasMoved = true;
    }
  }

  #endStroke(): void {
    const { x, y } = this.#pen.position;
    if (this.#stroke?.hasMoved === false) this.#pen.dot(x, y);
    this.#stroke = undefined;
  }
}
