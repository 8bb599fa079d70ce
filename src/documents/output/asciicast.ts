// asciinema's recordings. Versions 2 and 3 are a line with a header, then a line for each event.
// Version 1 is one JSON object, whose `stdout` is an array of frames.
import { MAX_COLS, type Problem } from '../../core/index.js';
import type { Theme } from '../../style/index.js';
import { type Header, later, sizeOf, type Step } from './steps.js';

/** Characters in which the header is looked for. */
const HEAD_LENGTH = 1 << 16;
/** A longer event counts as damaged. It is a quarter of what a string can hold. */
const MAX_EVENT_LENGTH = 1 << 27;

/** The key of version 1's frames, and enough of its value to know it by. */
const FRAMES_KEY = /"stdout"\s*:\s*\[(?=\s*(\]|\[\s*[\d.eE+-]+\s*,\s*"))/;

type Fields = Readonly<Partial<Record<string, unknown>>>;

/** Turns the text of an asciicast into steps. */
export interface CastReader {
  readonly version: number;
  write(text: string): Step[];
  end(): Step[];
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

const fieldsOf = (value: unknown): Fields => Object(value ?? {}) as Fields;

const castProblem = (message: string): Problem => ({
  type: 'problem',
  code: 'invalid-asciicast',
  message,
});

function themeOf({ fg, bg, palette }: Fields): Theme | undefined {
  const isColor = (value: unknown): value is string =>
    typeof value === 'string' && /^#[\da-f]{6}$/i.test(value);
  const colors = typeof palette === 'string' ? palette.split(':').slice(0, 16) : [];
  if (!isColor(fg) || !isColor(bg) || !colors.every(isColor)) return undefined;
  // Eight colours serve as the bright ones too.
  const sixteen = colors.length === 8 ? [...colors, ...colors] : colors;
  return { foreground: fg, background: bg, cursor: fg, palette: sixteen };
}

function headerSteps(fields: Fields): Step[] {
  const { version, width, height, title } = fields;
  const term =
    version === 3 ? fieldsOf(fields.term) : { theme: fields.theme, cols: width, rows: height };
  const size = sizeOf(term.cols, term.rows);
  const header: Header = {
    type: 'header',
    size: size ?? { cols: 80, rows: 24 },
    title: typeof title === 'string' ? title : undefined,
    theme: themeOf(fieldsOf(term.theme)),
  };
  const fault = `Used 80 by 24, as the header has no size from 1 to ${MAX_COLS}`;
  return size ? [header] : [header, castProblem(fault)];
}

/** Versions 2 and 3. */
class EventLines implements CastReader {
  readonly version: number;
  /** The start of a line whose end has not come. */
  #held = '';
  #endedInReturn = false;
  #lineNumber = 0;
  #hasHeader = false;
  #time = 0;
  #firstDamaged = 0;
  #damagedCount = 0;

  constructor(version: number) {
    this.version = version;
  }

  write(chunk: string): Step[] {
    const text = this.#endedInReturn ? chunk.replace(/^\r*\n?/, '') : chunk;
    if (chunk) this.#endedInReturn = chunk.endsWith('\r');
    const lines = text.split(text.includes('\r') ? /\r+\n?|\n/ : '\n');
    lines[0] = this.#held.length > MAX_EVENT_LENGTH ? this.#held : this.#held + lines[0]!;
    this.#held = lines.pop()!;
    const steps: Step[] = [];
    for (const line of lines) this.#readLine(line, steps);
    return steps;
  }

  end(): Step[] {
    const steps: Step[] = [];
    this.#readLine(this.#held, steps);
    if (!this.#damagedCount) return steps;
    const more = this.#damagedCount > 1 ? `, and ${this.#damagedCount - 1} more` : '';
    const message = `Line ${this.#firstDamaged}: Skipped an event that is damaged${more}`;
    return [...steps, castProblem(message)];
  }

  #readLine(line: string, steps: Step[]): void {
    this.#lineNumber++;
    if (/^\s*(#|$)/.test(line)) return;
    const value = parseJson(line);
    if (!this.#hasHeader) steps.push(...headerSteps(fieldsOf(value)));
    else if (!Array.isArray(value) || !this.#readEvent(value, steps)) {
      this.#firstDamaged ||= this.#lineNumber;
      this.#damagedCount++;
    }
    this.#hasHeader = true;
  }

  /** Returns false for a damaged event. Input, markers and the exit status only take time. */
  #readEvent([when, code, data]: unknown[], steps: Step[]): boolean {
    if (typeof when === 'number') {
      this.#time = Math.max(this.#time, this.version === 2 ? when : later(this.#time, when));
    }
    const time = this.#time;
    if (code !== 'o' && code !== 'r') return typeof code === 'string';
    if (typeof data !== 'string') return false;
    if (code === 'o') {
      steps.push({ type: 'output', text: data, time });
      return true;
    }
    const [cols, rows] = data.split('x').map(Number);
    const size = sizeOf(cols, rows);
    if (size) steps.push({ type: 'resize', size, time });
    return size !== undefined;
  }
}

/** The index after the JSON string that starts at `quote`, or 0 if it does not end in this text. */
function stringEnd(text: string, quote: number): number {
  for (let at = text.indexOf('"', quote + 1); at > 0; at = text.indexOf('"', at + 1)) {
    let before = at - 1;
    while (text[before] === '\\') before--;
    if ((at - before) % 2) return at + 1;
  }
  return 0;
}

/** Version 1. Its keys come in any order, so the frames may have to wait for the size. */
class FrameArray implements CastReader {
  readonly version = 1;
  readonly #fields: Fields;
  /** Characters before the first frame that are yet to come. */
  #toSkip: number;
  /** The text from the first frame that has not been read. */
  #held = '';
  /** The held text is looked at again when it is this long, which keeps a long frame linear. */
  #retryLength = 0;
  #time = 0;
  /** Absent once the header has been given. */
  #waiting: Step[] | undefined = [];

  constructor(fields: Fields, framesStart: number) {
    this.#fields = fields;
    this.#toSkip = framesStart;
  }

  write(text: string): Step[] {
    if (this.#held.length <= MAX_EVENT_LENGTH) this.#held += text.slice(this.#toSkip);
    this.#toSkip = Math.max(0, this.#toSkip - text.length);
    const frames = this.#held.length < this.#retryLength ? [] : this.#readFrames();
    if (!this.#waiting) return frames;
    if (sizeOf(this.#fields.width, this.#fields.height)) return this.#release(this.#fields, frames);
    for (const frame of frames) this.#waiting.push(frame);
    return [];
  }

  end(): Step[] {
    const frames = this.#readFrames();
    const rest = parseJson(`{"stdout":[${this.#held}`);
    const steps = this.#waiting
      ? this.#release({ ...this.#fields, ...fieldsOf(rest) }, frames)
      : frames;
    const message = `The file is damaged or cut short after ${this.#time} s, and was played up to there`;
    return rest ? steps : [...steps, castProblem(message)];
  }

  #release(fields: Fields, frames: Step[]): Step[] {
    const steps = headerSteps(fields).concat(this.#waiting!, frames);
    this.#waiting = undefined;
    return steps;
  }

  #readFrames(): Step[] {
    const [text, steps] = [this.#held, [] as Step[]];
    const [opening, closing] = [/[\s,]*\[\s*([\d.eE+-]+)\s*,\s*(?=")/y, /\s*\]/y];
    let done = 0;
    for (let match; (match = opening.exec(text)); opening.lastIndex = done = closing.lastIndex) {
      const end = (closing.lastIndex = stringEnd(text, opening.lastIndex));
      const data = end && closing.test(text) && parseJson(text.slice(opening.lastIndex, end));
      if (typeof data !== 'string') break;
      this.#time = later(this.#time, Math.max(0, Number(match[1]) || 0));
      steps.push({ type: 'output', text: data, time: this.#time });
    }
    this.#held = text.slice(done);
    this.#retryLength = 2 * this.#held.length;
    return steps;
  }
}

function findVersionOne(head: string): CastReader | undefined {
  const match = FRAMES_KEY.exec(head);
  const start = match ? match.index + match[0].length : 0;
  const before = match && parseJson(`${head.slice(0, start)}]}`);
  if (!before) return undefined;
  const fields = fieldsOf(before);
  // The frames vouch for a file whose version comes after them.
  const { version = match[1] === ']' ? undefined : 1 } = fields;
  return version === 1 ? new FrameArray(fields, start) : undefined;
}

/** The reader for an asciicast that starts with this text, if it is one. A JSON log is not. */
export function findCast(text: string, isWhole: boolean): CastReader | 'unclear' | undefined {
  const head = text.slice(0, HEAD_LENGTH);
  const canGrow = !isWhole && head.length < HEAD_LENGTH;
  if (!/^\s*(\{\s*("|$)|$)/.test(head)) return undefined;
  const [, line = '', lineEnd] = /^\s*([^\r\n]*)([\r\n]?)/.exec(head)!;
  const first = lineEnd || !canGrow ? parseJson(line) : undefined;
  const { version, width, term } = fieldsOf(first);
  if (version === 2 && width !== undefined) return new EventLines(version);
  if (version === 3 && fieldsOf(term).cols !== undefined) return new EventLines(version);
  return findVersionOne(head) ?? (canGrow && !first ? 'unclear' : undefined);
}
