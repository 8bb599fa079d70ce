// `W(…)`, as a command and as an option of others.
import { ColorReader, REGISTER_COUNT } from '../colors.js';
import type { Pen } from '../pen.js';
import { ALL_PLANES, PATTERN_BITS, PATTERNS, type Writing } from '../state.js';
import type { Command } from '../syntax.js';

const MAX_BIT_LENGTH = 16;
const MAX_MULTIPLIER = 1e9;

export const within = (value: number, min: number, max: number): number =>
  Math.max(min, Math.min(Math.trunc(value), max));

/** Numbers beyond the last register wrap. */
export const toRegister = (value: number): number => Math.abs(Math.trunc(value)) % REGISTER_COUNT;

/** Reports a part of ReGIS that we leave out. */
export function skip(pen: Pen, what: string): void {
  pen.complain('unsupported-regis', `Skipped ${what}, which is not supported`);
}

/** Reports an option of a command, unless it is among the `known` or lies inside another. */
export function checkOption(pen: Pen, command: string, path: string, known: string): void {
  if (path.length === 1 && !known.includes(path)) skip(pen, `the option ${command}(${path})`);
}

/** One digit names a pattern. More are its bits, repeated to make eight, or the last eight. */
function readPattern(digits: string): number | undefined {
  if (/^\d$/.test(digits)) return PATTERNS[Number(digits)];
  if (!/^[01]+$/.test(digits)) return undefined;
  return parseInt(digits.padEnd(PATTERN_BITS, digits).slice(-PATTERN_BITS), 2);
}

/** Reads write controls. Unless the command is `W` itself, they end with it. */
export class WriteControls implements Command {
  readonly #pen: Pen;
  readonly #lasts: boolean;
  readonly #color = new ColorReader();

  constructor(pen: Pen, lasts: boolean) {
    this.#pen = pen;
    this.#lasts = lasts;
  }

  option(path: string): void {
    if (path === 'V' || path === 'R' || path === 'E' || path === 'C') this.#set({ mode: path });
    else if (path === 'S') this.#shadeTo('y');
    else if (path === 'SX') this.#shadeTo('x');
    else if (path.length === 2 && path.startsWith('I')) this.#color.letter(path.charAt(1));
    else checkOption(this.#pen, 'W', path, 'IMPNF');
  }

  number(path: string, value: number, digits: string): void {
    if (path === 'I') this.#set({ register: toRegister(value) });
    else if (path === 'M') this.#set({ multiplier: within(value, 0, MAX_MULTIPLIER) });
    else if (path === 'P') this.#set({ pattern: readPattern(digits) ?? this.#pen.writing.pattern });
    else if (path === 'PM') this.#set({ bitLength: within(value, 1, MAX_BIT_LENGTH) });
    else if (path === 'N') this.#set({ isNegative: value !== 0 });
    else if (path === 'F') this.#set({ planes: value & ALL_PLANES });
    else if (path === 'S' && value === 0) this.#set({ shading: undefined });
    else if (path.startsWith('I')) this.#color.number(path.slice(1), value);
  }

  point(path: string, text: string): void {
    const { shading } = this.#pen.writing;
    const point = path === 'S' && this.#pen.resolve(text);
    if (point && shading) this.#shadeTo(shading.axis, point);
  }

  character(path: string): void {
    if (path === 'S') skip(this.#pen, 'shading with a character');
  }

  close(path: string): void {
    const named = path === 'I' && this.#color.take();
    if (named) this.#set({ register: this.#pen.registerFor(named.color) });
  }

  #shadeTo(axis: 'x' | 'y', point = this.#pen.state.position): void {
    this.#set({ shading: { axis, at: point[axis] } });
  }

  #set(change: Partial<Writing>): void {
    this.#pen.control(change, this.#lasts);
  }
}

/** Gives a command the option `W(…)`. */
export class WithWriteControls implements Command {
  readonly #command: Command;
  readonly #controls: Command;

  constructor(pen: Pen, command: Command) {
    this.#command = command;
    this.#controls = new WriteControls(pen, false);
  }

  option(path: string): void {
    this.#ownerOf(path).option?.(inner(path));
  }

  number(path: string, value: number, digits: string): void {
    this.#ownerOf(path).number?.(inner(path), value, digits);
  }

  point(path: string, text: string): void {
    this.#ownerOf(path).point?.(inner(path), text);
  }

  pixelVector(direction: number): void {
    this.#command.pixelVector?.(direction);
  }

  character(path: string, character: string): void {
    this.#ownerOf(path).character?.(inner(path), character);
  }

  close(path: string): void {
    this.#ownerOf(path).close?.(inner(path));
  }

  end(): void {
    this.#command.end?.();
  }

  #ownerOf(path: string): Command {
    return path.startsWith('W') ? this.#controls : this.#command;
  }
}

/** A path as its owner sees it. */
const inner = (path: string): string => (path.startsWith('W') ? path.slice(1) : path);
