import {
  checkEvent,
  checkFinite,
  checkInteger,
  type Graphics,
  invalid,
  optionsOf,
  type Picture,
  type PictureElement,
  type Problem,
  type WireEvent,
} from '../../core/index.js';
import {
  CHARACTER_ASPECT,
  CHARACTER_WIDTH,
  isOffScreen,
  LAST_COORDINATE,
  UNITS,
} from '../../protocols/rfc292/index.js';
import { type Box, clipLine, type GraphicsPoint } from '../geometry.js';
import { checkMaxMarks } from './max-marks.js';

/** Options of a {@link GraphicsDisplay}. */
export interface GraphicsDisplayOptions {
  /** The device code, 0 to 255, whose Escape commands are passed on. By default none is. */
  device?: number;
  /** The most lines, dots and characters in one picture. 500,000 by default. */
  maxMarks?: number;
}

const SCREEN: Box = { min: { x: -0.5, y: -0.5 }, max: { x: LAST_COORDINATE, y: LAST_COORDINATE } };

/**
 * The using host's screen: it follows the beam, and turns commands into pictures.
 *
 * @example
 * for await (const command of toAsyncIterator(new GraphicsDecoder(), socket)) {
 *   for (const event of display.handle(command)) {
 *     if (event.type === 'picture') console.log(pictureToBraille(event));
 *   }
 * }
 */
export class GraphicsDisplay {
  readonly #device: number | undefined;
  readonly #maxMarks: number;
  #beam: GraphicsPoint = { x: 0, y: 0 };
  #elements: PictureElement[] = [];
  #marks = 0;
  #isOpen = false;
  #isComplete = false;
  /** What the present call will return. */
  #events: (Picture | Graphics | Problem)[] = [];

  constructor(options?: GraphicsDisplayOptions) {
    const { device, maxMarks } = optionsOf(options);
    if (device !== undefined) checkInteger('device', device, 0, 255, 'invalid-option');
    this.#device = device;
    this.#maxMarks = checkMaxMarks(maxMarks);
  }

  /** Where the beam is, which may be off the screen. */
  get beam(): GraphicsPoint {
    return { ...this.#beam };
  }

  /** What is on the screen now, finished or not. Later commands do not change the result. */
  get picture(): Picture {
    return { type: 'picture', elements: [...this.#elements], complete: this.#isComplete };
  }

  /**
   * Carries out a command. Returns the picture that it ends, the command itself if it is an Escape
   * for this device, and any problems. A decoder's problem passes through; other events are ignored.
   */
  handle(event: WireEvent): (Picture | Graphics | Problem)[] {
    checkEvent(event);
    if (event.type === 'problem') return [event];
    if (event.type === 'graphics') this.#execute(event);
    return this.#events.splice(0);
  }

  /** Ends the stream. Returns the picture whose End of Picture never came, if there is one. */
  end(): Picture[] {
    const pictures = this.#isOpen ? [this.picture] : [];
    this.#isOpen = false;
    return pictures;
  }

  #execute(command: Graphics): void {
    switch (command.op) {
      case 'erase':
        this.#events.push(...this.end());
        this.#openPicture();
        this.#beam = { x: 0, y: 0 };
        break;
      case 'end':
        if (this.#isOpen) this.#isComplete = true;
        this.#events.push(...this.end());
        break;
      case 'move':
        this.#moveBeam(command);
        break;
      case 'draw': {
        const line = clipLine(SCREEN, this.#beam, this.#moveBeam(command));
        if (!line || !this.#admitMark()) break;
        const [from, to] = line;
        const element: PictureElement = {
          kind: 'line',
          x1: from.x,
          y1: from.y,
          x2: to.x,
          y2: to.y,
        };
        if (command.dash !== undefined) element.dash = command.dash;
        this.#elements.push(element);
        break;
      }
      case 'dot': {
        const { x, y } = this.#moveBeam(command);
        if (!isOffScreen(x, y) && this.#admitMark()) this.#elements.push({ kind: 'dot', x, y });
        break;
      }
      case 'text': {
        const start = this.beam;
        const ownWidth = checkCharacterWidth(command.characterWidth);
        for (const character of command.text) this.#type(character, ownWidth);
        if (command.restoreBeam) this.#beam = start;
        break;
      }
      case 'escape':
        if (command.device === this.#device) this.#events.push(command);
        break;
      case 'null':
    }
  }

  #openPicture(): void {
    this.#elements = [];
    this.#marks = 0;
    this.#isOpen = true;
    this.#isComplete = false;
  }

  /** Counts a mark against the limit. One that comes between pictures starts a new picture. */
  #admitMark(): boolean {
    if (!this.#isOpen) this.#openPicture();
    if (this.#marks === this.#maxMarks) {
      const message = `a picture has over ${this.#maxMarks} marks; the rest are dropped`;
      this.#events.push({ type: 'problem', code: 'picture-too-large', message });
    }
    return this.#marks++ < this.#maxMarks;
  }

  #moveBeam({ relative, x, y }: GraphicsPoint & { relative: boolean }): GraphicsPoint {
    const from = relative ? this.#beam : { x: 0, y: 0 };
    const to = { x: from.x + checkFinite('x', x), y: from.y + checkFinite('y', y) };
    return (this.#beam = to);
  }

  #type(character: string, ownWidth: number | undefined): void {
    const beam = this.#beam;
    const width = ownWidth ?? CHARACTER_WIDTH;
    if (character === '\r') beam.x = -0.5;
    else if (character === '\n') beam.y -= CHARACTER_ASPECT * width;
    else if (character === '\b') beam.x = Math.max(beam.x - width, Math.min(beam.x, -0.5));
    else if (character >= ' ' && character !== '\x7f') {
      // A unit of slack, since the start of the text was rounded to one.
      const rightEdge = 0.5 + 1 / UNITS;
      const crossesEdge = beam.x <= rightEdge && beam.x + width > rightEdge;
      if (crossesEdge && ownWidth === undefined) {
        this.#type('\r', ownWidth);
        this.#type('\n', ownWidth);
      }
      // A Tektronix may start a character on the very edge. The margin of an image shows it.
      const x = crossesEdge ? Math.min(beam.x, LAST_COORDINATE) : beam.x;
      if (!isOffScreen(x, beam.y))
        this.#show(character < '\x7f' ? character : '\ufffd', x, ownWidth);
      beam.x += width;
    }
  }

  /** Puts a character on the beam's line, as part of the text that ends there if some does. */
  #show(character: string, x: number, characterWidth: number | undefined): void {
    if (!this.#admitMark()) return;
    const beam = this.#beam;
    const last = this.#elements.at(-1);
    if (
      last?.kind === 'text' &&
      last.y === beam.y &&
      last.characterWidth === characterWidth &&
      Math.abs(last.x + last.text.length * (characterWidth ?? CHARACTER_WIDTH) - beam.x) < 1 / UNITS
    ) {
      // A new object, because a caller may hold the old one in an unfinished picture.
      this.#elements.pop();
      this.#elements.push(label(last.x, last.y, last.text + character, characterWidth));
    } else this.#elements.push(label(x, beam.y, character, characterWidth));
  }
}

function label(
  x: number,
  y: number,
  text: string,
  characterWidth: number | undefined,
): PictureElement {
  if (characterWidth === undefined) return { kind: 'text', x, y, text };
  return { kind: 'text', x, y, text, characterWidth };
}

function checkCharacterWidth(width: number | undefined): number | undefined {
  if (width === undefined || (Number.isFinite(width) && width > 0 && width <= 1)) return width;
  throw invalid('characterWidth', width, 'a number in (0, 1]');
}
