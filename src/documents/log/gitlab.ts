// GitLab's runner names a stream after each line's time, and marks sections in the text.
import { END_OF_PROGRAM, type MarkedPart, splitAt } from './sections.js';
import { mayHoldStamps, TIME } from './stamps.js';

/** So many lines with a time and no stream show another system, whose text may look like a stream. */
const STAMPS_TO_TRY = 20;

/** The stream in hexadecimal, and O or E. A `+` follows it if the line before goes on. */
const STREAM = String.raw`[\da-f]{2}[OE]`;
const STREAM_LENGTH = 3;
const TIME_AND_STREAM = /* @__PURE__ */ new RegExp(`(?<![^\n])${TIME} (${STREAM}[ +])?`, 'g');
const STAMP_HERE = /* @__PURE__ */ new RegExp(String.raw`${TIME} ${STREAM}(?![^ +\r\n])`, 'y');
/** The runner ends its first line with a bare LF, so anything before that LF was added later. */
const FIRST_LINE = /^[^\n]*Running with gitlab-runner [^\n]*?([ \r]*)\n/;

const MARKER = String.raw`section_(start|end):\d+:([\w.-]+)(\[[^\]\n]{0,200}\])?`;
const ERASE = String.raw`\x1b\[0?K`;
/** The CR and the erasing hide the marker on a terminal, and would take other text with it. */
const SECTION = /* @__PURE__ */ new RegExp(String.raw`${MARKER}(?:\r*${ERASE}|\r)`, 'g');
/** An editor may have dropped the CR after a stamped marker, or have put blanks beside it. */
const MARKER_AT_LINE_END = /* @__PURE__ */ new RegExp(
  String.raw`(?<=[ +K])(${MARKER})[ \r]*(?=\n)`,
  'g',
);

const mayHoldMarkers = (text: string): boolean =>
  text.includes('_') && (text.includes('_start') || text.includes('_end:'));

function sectionMarks([, edge, name = '', options]: RegExpExecArray): MarkedPart[] {
  const start = options?.includes('collapsed=true') ? 'collapsed start' : 'start';
  return [END_OF_PROGRAM, { name, edge: edge === 'end' ? edge : start }];
}

export function withSectionMarks(text: string): MarkedPart[] {
  return mayHoldMarkers(text) ? splitAt(text, SECTION, sectionMarks) : [text];
}

/** Reads the runner's stamps in whole lines, from the first line that has one. */
export class GitLabLines {
  #stampsToTry = STAMPS_TO_TRY;
  /** What ends a line in this file. Absent until the log is known to be GitLab's. */
  #lineEnd: string | undefined;
  /** The last LF, which is no line end if the next line continues it. */
  #held = '';

  /** Drops the names of streams, and joins each line to the one that it continues. */
  withPlainStamps(text: string): string {
    if (!text) return '';
    const first = this.#lineEnd ? 0 : this.#findFirstLine(text);
    return first < 0 ? text : text.slice(0, first) + this.#join(text.slice(first));
  }

  end(): string {
    return this.#held;
  }

  #findFirstLine(text: string): number {
    if (!this.#stampsToTry || !mayHoldStamps(text)) return -1;
    for (const { index, 1: stream } of text.matchAll(TIME_AND_STREAM)) {
      if (stream) {
        this.#lineEnd = `${FIRST_LINE.exec(text.slice(index))?.[1] ?? ''}\n`;
        return index;
      }
      if (!--this.#stampsToTry) break;
    }
    return -1;
  }

  #join(lines: string): string {
    // A CR that came with a line end would let a continuation draw over the line that it continues.
    let text = this.#lineEnd === '\n' ? lines : lines.replaceAll(this.#lineEnd!, '\n');
    if (mayHoldMarkers(text)) text = text.replace(MARKER_AT_LINE_END, '$1\r');
    let [result, from] = [this.#held, 0];
    for (
      let at = 0;
      at < text.length;
      at = text.indexOf('\n', Math.max(at, from)) + 1 || Infinity
    ) {
      STAMP_HERE.lastIndex = at;
      if (!STAMP_HERE.test(text)) continue;
      const end = STAMP_HERE.lastIndex;
      const sign = text[end];
      if (sign !== '+' || !(at || this.#held)) result += text.slice(from, end - STREAM_LENGTH);
      else result = at ? result + text.slice(from, at - 1) : '';
      from = sign === ' ' || sign === '+' ? end + 1 : end;
    }
    this.#held = text.endsWith('\n') ? '\n' : '';
    return result + text.slice(from, text.length - this.#held.length);
  }
}
