import { quote } from '../text.js';
import type { DgtMessage } from './types.js';

/** Errors listed for one file, and warnings likewise. One more message says that there are more. */
const MAX_MESSAGES = 100;

/** A piece of the file, and where it starts. */
export interface Span {
  text: string;
  line: number;
  column: number;
}

/** Ends the warning for a bad value that was read leniently. */
export const IGNORED_LINE = '; this line is ignored';

export const FILE_START: Span = { text: '', line: 1, column: 1 };

/** Collects messages, so that one reading of a file finds all its faults. */
export class Log {
  readonly messages: DgtMessage[] = [];
  readonly #counts = { error: 0, warning: 0 };

  error(at: Span, message: string): void {
    this.#add('error', at, message);
  }

  warn(at: Span, message: string): void {
    this.#add('warning', at, message);
  }

  /** Reports a value that is not what `allowed` describes. */
  refuse(name: string, value: Span, allowed: string): void {
    this.error(value, `${name} must be ${allowed}, not ${quote(value.text)}`);
  }

  /** Warns once a count goes past what v.digit has room for. */
  limit(at: Span, count: number, limit: number, what: string): void {
    if (count > limit) this.warn(at, `${count} ${what}; the dgt manual allows ${limit}`);
  }

  unknownKey(key: Span, known: readonly string[]): void {
    this.warn(key, `ignored the unknown key ${quote(key.text)}; ${suggest(key.text, known)}`);
  }

  /**
   * Reads a key that goes beyond the dgt manual. To other programs it is unknown, and so a file
   * loads whatever its value: a fault is only a warning, and the key is then ignored.
   */
  leniently<T>(read: (log: Log) => T): T | undefined {
    const inner = new Log();
    const value = read(inner);
    for (const { severity, message, ...place } of inner.messages) {
      const text = severity === 'error' ? message + IGNORED_LINE : message;
      this.warn({ ...place, text: '' }, text);
    }
    return inner.#counts.error ? undefined : value;
  }

  #add(severity: DgtMessage['severity'], { line, column }: Span, message: string): void {
    const earlier = this.#counts[severity]++;
    if (earlier > MAX_MESSAGES) return;
    if (earlier === MAX_MESSAGES) message = `further ${severity}s are not listed`;
    this.messages.push({ severity, line, column, message });
  }
}

function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, i) => i);
  for (const letter of a) {
    const next = [row[0]! + 1];
    for (let i = 0; i < b.length; i++) {
      next.push(Math.min(next[i]! + 1, row[i + 1]! + 1, row[i]! + Number(letter !== b[i])));
    }
    row = next;
  }
  return row[b.length]!;
}

/** Names the nearest known word, or all of them when none is near. */
export function suggest(word: string, known: readonly string[]): string {
  const start = word.slice(0, 20).toLowerCase();
  const distances = known.map((candidate) => editDistance(start, candidate));
  const least = Math.min(...distances);
  const nearest = known[distances.indexOf(least)]!;
  const isNear = least <= Math.max(start.length, nearest.length) / 2;
  return isNear ? `did you mean ${nearest}?` : `use ${known.join(', ')}`;
}
