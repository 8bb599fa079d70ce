import type { Problem, StringToken } from '../../core/index.js';
import type { Sequence } from './sequence.js';

/** What a {@link Parser} calls. The arrays and the sequence are valid only during the call. */
export interface ParserHandler {
  /** A run of printable ASCII, from `start` up to but not including `end`. */
  ascii(bytes: Uint8Array, start: number, end: number): void;
  /** A run of printable characters of any kind: the first `count` code points. */
  text(codePoints: Int32Array, count: number): void;
  /** A C0 or C1 control character, or DEL. */
  control(code: number): void;
  /** An escape sequence. */
  esc(sequence: Sequence): void;
  /** A control sequence. */
  csi(sequence: Sequence): void;
  /**
   * The header of a device control string. A function that it returns gets the data as it arrives.
   * @internal
   */
  dcsHeader?(sequence: Sequence): ((utf8: Uint8Array) => void) | undefined;
  /** A device control string. */
  dcs(sequence: Sequence, data: string): void;
  /**
   * The start of any other string, if it {@link watches} that. A function that it returns gets all the data.
   * @internal
   */
  watchString?(type: StringToken['type'], head: string): ((utf8: Uint8Array) => void) | undefined;
  /** @internal */
  watches?(type: StringToken['type'], head: string): boolean;
  /**
   * As in xterm.js: C1 controls act in UTF-8 too, and any ESC ends a string as ST does.
   * @internal
   */
  readonly hasLooseSyntax?: boolean;
  /** Any other control string. xterm answers an OSC that ended in BEL with BEL. */
  string(type: StringToken['type'], data: string, endedByBell: boolean): void;
  /** A sequence was dropped. */
  problem(problem: Problem): void;
}
