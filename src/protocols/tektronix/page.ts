import type { Graphics, GraphicsProblemCode, LineDash, Problem } from '../../core/index.js';
import { HEIGHT, type Point, type TextSize, WIDTH } from './device.js';

/** The band of the square screen that lies below the Tektronix screen; as much lies above it. */
const BAND = (WIDTH - HEIGHT) / 2;

/** Turns marks in Tektronix units into events, each page between an Erase and an End of Picture. */
export class Page {
  #events: (Graphics | Problem)[] = [];
  #state: 'closed' | 'blank' | 'marked' = 'closed';
  /** Where the events so far leave a display's beam, so as to move it only when a mark needs it. */
  #beam: Point | undefined;

  /** Hands over the events so far. */
  take(): (Graphics | Problem)[] {
    const events = this.#events;
    this.#events = [];
    return events;
  }

  report(code: GraphicsProblemCode, message: string, offset: number): void {
    this.#events.push({ type: 'problem', code, message, offset });
  }

  /** Starts a new page. Programs often clear twice, which makes no page in between. */
  clear(): void {
    if (this.#state === 'blank') return;
    this.close();
    this.#events.push({ type: 'graphics', op: 'erase' });
    this.#state = 'blank';
    this.#beam = undefined;
  }

  close(): void {
    if (this.#state !== 'closed') this.#events.push({ type: 'graphics', op: 'end' });
    this.#state = 'closed';
  }

  line(from: Point, to: Point, dash: LineDash | undefined, offset: number): void {
    this.#moveTo(from, offset);
    const command = this.#command('draw', to, offset);
    this.#events.push(dash ? { ...command, dash } : command);
  }

  dot(point: Point, offset: number): void {
    this.#mark();
    this.#events.push(this.#command('dot', point, offset));
  }

  /** One line of text, which stands on `start`. */
  text(start: Point, text: string, size: TextSize, offset: number): void {
    this.#moveTo({ x: start.x, y: start.y + size.middle }, offset);
    const characterWidth = size.width / WIDTH;
    this.#events.push({ type: 'graphics', op: 'text', text, restoreBeam: true, characterWidth });
  }

  #mark(): void {
    if (this.#state === 'closed') this.clear();
    this.#state = 'marked';
  }

  #moveTo(point: Point, offset: number): void {
    this.#mark();
    if (this.#beam?.x === point.x && this.#beam.y === point.y) return;
    this.#events.push(this.#command('move', point, offset));
  }

  #command(
    op: 'move' | 'draw' | 'dot',
    point: Point,
    offset: number,
  ): Extract<Graphics, { relative: boolean }> {
    this.#beam = point;
    const x = point.x / WIDTH - 0.5;
    const y = (point.y + BAND) / WIDTH - 0.5;
    if (Math.min(x, y) < -0.5 || Math.max(x, y) >= 0.5) {
      this.report('off-screen', `the point ${point.x}, ${point.y} is off the screen`, offset);
    }
    return { type: 'graphics', op, relative: false, x, y };
  }
}
