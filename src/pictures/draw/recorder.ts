import type { Graphics } from '../../core/index.js';
import { MAX_STRING_LENGTH } from '../../protocols/rfc292/index.js';
import type { GraphicsPoint, Polyline } from '../geometry.js';

/**
 * Turns marks on the screen into commands. It follows the display's beam, so as to move it only
 * when it must. Every coordinate is absolute, which takes no more bytes than a relative one.
 */
export class Recorder {
  #commands: Graphics[] = [];
  #isOpen = false;
  /** Undefined where displays may differ. */
  #beam: GraphicsPoint | undefined;
  /** Whether a line or a dot ends at the beam. */
  #isLit = false;

  /** Starts a picture, unless one is open. */
  open(): void {
    if (this.#isOpen) return;
    this.#commands.push({ type: 'graphics', op: 'erase' });
    this.#isOpen = true;
    this.#beam = { x: 0, y: 0 };
    this.#isLit = false;
  }

  close(): void {
    if (this.#isOpen) this.#commands.push({ type: 'graphics', op: 'end' });
    this.#isOpen = false;
  }

  take(): Graphics[] {
    const commands = this.#commands;
    this.#commands = [];
    return commands;
  }

  line(from: GraphicsPoint, to: GraphicsPoint): void {
    if (!this.#isAt(from)) this.#send('move', from);
    if (!this.#isAt(to) || !this.#isLit) this.#send('draw', to);
  }

  /** Lines through the points, or a dot if there is one. */
  path(points: Polyline): void {
    if (points.length === 1) this.dot(points[0]!);
    for (let i = 1; i < points.length; i++) this.line(points[i - 1]!, points[i]!);
  }

  dot(point: GraphicsPoint): void {
    this.#send('dot', point);
  }

  /** The RFC prefers TextR, but only Text appends: so all pieces but the last go as Text. */
  text(point: GraphicsPoint, text: string): void {
    if (!this.#isAt(point)) this.#send('move', point);
    for (let at = 0; at < text.length; at += MAX_STRING_LENGTH) {
      const end = at + MAX_STRING_LENGTH;
      const restoreBeam = end >= text.length;
      this.#commands.push({ type: 'graphics', op: 'text', text: text.slice(at, end), restoreBeam });
      if (!restoreBeam) this.#beam = undefined;
    }
  }

  escape(device: number, bytes: Uint8Array): void {
    this.#commands.push({ type: 'graphics', op: 'escape', device, bytes });
  }

  #isAt({ x, y }: GraphicsPoint): boolean {
    return this.#beam?.x === x && this.#beam.y === y;
  }

  #send(op: 'move' | 'draw' | 'dot', point: GraphicsPoint): void {
    this.#commands.push({ type: 'graphics', op, relative: false, x: point.x, y: point.y });
    this.#beam = point;
    this.#isLit = op !== 'move';
  }
}
