// What CI systems add to a program's output, other than a plain stamp.
import { stampEnd, TIME } from './stamps.js';

/** Where a group starts or ends, for a system whose markers the finished line would not show. */
export interface SectionMark {
  name: string;
  edge: 'start' | 'collapsed start' | 'end';
}

/** Jenkins hides a serialized Java object in the text, for its own pages to read. */
const JENKINS_NOTE = /\x1b\[8mha:[\w+/=]*\x1b\[0m/g;

/** Milliseconds, in an APC that BEL ends. The agent also stamps the middle of a line. */
const BUILDKITE_STAMP = /\x1b_bk;(?:t=(\d{1,15})\b)?[^\x07\x1b\n]*(?:\x07|\x1b\\)/g;

/** A header, which ends the group before it. Only `+++` starts open. diff and Go's tests write the exceptions. */
const BUILDKITE_HEADER =
  /^\S{24} (---|\+\+\+|~~~) (?![ab]\/|\/dev\/null|(?:PASS|FAIL|SKIP):)(?=\S)/gm;
const BUILDKITE_GROUP = '#buildkite';

/** After GitLab's time: the stream in hexadecimal, O or E, and `+` if the line before goes on. */
const STREAM = String.raw`[\da-f]{2}[OE]`;
const GITLAB_STAMP = /* @__PURE__ */ new RegExp(`^${TIME} ${STREAM}[ +]`, 'm');
const GITLAB_CONTINUATION = /* @__PURE__ */ new RegExp(String.raw`\n${TIME} ${STREAM}\+`, 'g');
/** It starts at the `Z`, which is rare, and only then looks back for the time. */
const GITLAB_STREAM = /* @__PURE__ */ new RegExp(`Z ${STREAM}(?:[ +]|$)(?<=^${TIME} ....?)`, 'gm');

/** The CR and the erasing hide the marker on a terminal, and would take other text with it. */
const GITLAB_SECTION =
  /section_(start|end):\d+:([\w.-]+)(\[[^\]\n]{0,200}\])?(?:\r?\x1b\[0?K|\r(?:\x1b\[0?K)?)/g;

/** Writes times as `2026-01-02T03:04:01.123Z`. Lines come many to a second, so it remembers the last. */
class Clock {
  #seconds = '';
  #spelled = '';

  spell(milliseconds: string): string {
    const seconds = milliseconds.slice(0, -3);
    if (seconds !== this.#seconds || !this.#spelled) {
      this.#seconds = seconds;
      this.#spelled = new Date(Number(seconds) * 1000).toISOString().slice(0, -4);
    }
    return `${this.#spelled}${milliseconds.slice(-3).padStart(3, '0')}Z`;
  }
}

type Part = string | SectionMark;

function splitAt(
  text: string,
  pattern: RegExp,
  replace: (match: RegExpExecArray) => Part[],
): Part[] {
  const parts: Part[] = [];
  let from = 0;
  for (const match of text.matchAll(pattern)) {
    parts.push(text.slice(from, match.index), ...replace(match));
    from = match.index + match[0].length;
  }
  return [...parts, text.slice(from)];
}

function sectionMarks([, edge, name = '', options]: RegExpExecArray): Part[] {
  const start = options?.includes('collapsed=true') ? 'collapsed start' : 'start';
  return [{ name, edge: edge === 'end' ? edge : start }];
}

function headerMarks([line, sign]: RegExpExecArray): Part[] {
  const name = BUILDKITE_GROUP;
  return [
    line,
    { name, edge: 'end' },
    { name, edge: sign === '+++' ? 'start' : 'collapsed start' },
  ];
}

/** Rewrites whole lines, so that each has at most one plain stamp and then the program's own output. */
export class CiCleaner {
  readonly #clock = new Clock();
  #isBuildkite = false;
  #isGitLab = false;
  /** GitLab's last LF, which is no line end if the next line continues it. */
  #heldLineFeed = '';

  /** The text, and the marks of groups at their places in it. */
  write(lines: string): Part[] {
    let text = lines;
    if (text.includes('\ufeff')) text = text.replace(/(^|\n)\ufeff|(?<=\t)\ufeff(?=\d{4}-)/g, '$1');
    if (text.includes('\x1b[8mha:')) text = text.replace(JENKINS_NOTE, '');
    // One search for a character spares most logs three for words.
    const hasUnderscore = text.includes('_');
    if (hasUnderscore && text.includes('_bk;')) text = this.#spellBuildkiteStamps(text);
    const first = this.#isGitLab ? 0 : text.includes('Z ') ? text.search(GITLAB_STAMP) : -1;
    if (first >= 0) text = text.slice(0, first) + this.#joinGitLabLines(text.slice(first));
    const hasSections = hasUnderscore && (text.includes('_start:') || text.includes('_end:'));
    const parts = hasSections ? splitAt(text, GITLAB_SECTION, sectionMarks) : [text];
    if (!this.#isBuildkite || !/Z (---|\+\+\+|~~~) /.test(text)) return parts;
    return parts.flatMap((part) =>
      typeof part === 'string' ? splitAt(part, BUILDKITE_HEADER, headerMarks) : part,
    );
  }

  end(): string {
    return this.#heldLineFeed;
  }

  #spellBuildkiteStamps(text: string): string {
    this.#isBuildkite = true;
    return text.replace(BUILDKITE_STAMP, (_, time: string | undefined, at: number) =>
      time && (at === 0 || text[at - 1] === '\n') ? `${this.#clock.spell(time)} ` : '',
    );
  }

  #joinGitLabLines(lines: string): string {
    this.#isGitLab = true;
    let text = this.#heldLineFeed + lines;
    if (text.includes('+')) text = text.replace(GITLAB_CONTINUATION, '');
    this.#heldLineFeed = text.endsWith('\n') ? '\n' : '';
    return text.slice(0, text.length - this.#heldLineFeed.length).replace(GITLAB_STREAM, 'Z ');
  }
}

/** Whether a CI system has stamped or marked these lines, which shows them to be a log. */
export function isFromCi(text: string): boolean {
  if (/\x1b_bk;t=|\x1b\[8mha:|section_start:\d+:[\w.-]+[\r[]/.test(text)) return true;
  const lines = text.split('\n', 20).filter(Boolean);
  return lines.filter((line) => stampEnd(line, 0)).length * 2 > lines.length;
}
