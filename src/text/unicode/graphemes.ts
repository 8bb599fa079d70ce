// Extended grapheme clusters, by the runtime's implementation of UAX #29.
import { widthOf } from './width.js';

export const EMOJI_SELECTOR = 0xfe0f;

/** Every cluster of several code points holds one of these. Most text has none. */
const JOINING =
  // eslint-disable-next-line no-misleading-character-class -- It lists what combines.
  /[\p{M}\p{Cf}\p{EMod}\p{RI}\u0d4e\u0e33\u0eb3\u1100-\u11ff\ua960-\ua97f\ud7b0-\ud7ff\uff9e\uff9f\u{11000}-\u{16fff}]/u;

/** For a runtime with no segmenter: a mark, a skin tone, a joined emoji, or the second half of a flag. */
const JOINED_END = /(?:[\p{M}\p{EMod}]|\u200d\p{ExtPict}?|^\p{RI}{2})$/u;

const MAX_REMEMBERED = 4096;

let segmenter: Intl.Segmenter | undefined;

/** A cell's text with one more code point. */
export class Joint {
  readonly text: string;
  readonly codePoints: number = 0;
  /** Whether the code point makes a narrow cluster two columns wide. */
  readonly widens: boolean;
  readonly #lengthBefore: number;
  #isOneCluster: boolean | undefined;

  constructor(before: string, code: number) {
    const characters = [...Array.from(before), String.fromCodePoint(code)];
    // Unlike `+`, this gives a string in one piece.
    this.text = characters.join('');
    this.codePoints = characters.length;
    this.widens = code === EMOJI_SELECTOR ? /^\p{Emoji}/u.test(before) : widthOf(code) > 0;
    this.#lengthBefore = before.length;
  }

  get isOneCluster(): boolean {
    return (this.#isOneCluster ??= JOINING.test(this.text) && this.#joinsAtEnd());
  }

  #joinsAtEnd(): boolean {
    if (!('Segmenter' in Intl)) return JOINED_END.test(this.text);
    segmenter ??= new Intl.Segmenter();
    return segmenter.segment(this.text).containing(this.#lengthBefore)!.index < this.#lengthBefore;
  }
}

/**
 * Asking the segmenter takes microseconds, and text repeats its clusters. Cells keep these very
 * strings, so a look-up hashes nothing and equal clusters share their storage.
 */
const joints = /* @__PURE__ */ new Map<string | number, Map<number, Joint>>();
let remembered = 0;

/** `before` is a cell's cluster, or its one code point. */
export function join(before: string | number, code: number): Joint {
  const known = joints.get(before)?.get(code);
  if (known) return known;
  if (remembered++ % MAX_REMEMBERED === 0) joints.clear();
  const joint = new Joint(typeof before === 'string' ? before : String.fromCodePoint(before), code);
  joints.set(before, (joints.get(before) ?? new Map<number, Joint>()).set(code, joint));
  return joint;
}

/** Whether a cell's text and `code` are one grapheme cluster. */
export function continuesCluster(before: string | number, code: number): boolean {
  return join(before, code).isOneCluster;
}

/** Their joint, if `code` belongs in the cell: a mark always does, and others only in a cluster. */
export function jointOf(
  before: string | number,
  code: number,
  width: number,
  joinsClusters: boolean,
): Joint | undefined {
  if (width === 0) return join(before, code);
  const joint = joinsClusters ? join(before, code) : undefined;
  return joint?.isOneCluster ? joint : undefined;
}

/** Whether a code point makes no cluster with another of which this holds. */
export function joinsNothing(code: number): boolean {
  return !JOINING.test(String.fromCodePoint(code));
}
