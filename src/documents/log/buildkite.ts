// Buildkite's agent stamps lines with an invisible sequence, and heads each group with a line.
import { END_OF_PROGRAM, type MarkedPart, splitAt } from './sections.js';
import { TIME } from './stamps.js';

/** An APC that BEL ends. Its `t` is a time in milliseconds. */
const APC_START = '\x1b_bk;';
const APC = /\x1b_bk;[^\x07\x1b\n]*(?:\x07|\x1b\\)/y;
/** A longer number may be beyond what a Date holds. */
const MAX_TIME_DIGITS = 15;
const ZERO = 0x30;

const PLAIN_STAMP = String.raw`(\[?${TIME}\]? )?`;
/** The agent's first words, by which its log is known when it has no invisible stamps. */
const OPENING = /* @__PURE__ */ new RegExp(`^${PLAIN_STAMP}~~~ (?:Running|Preparing) `);
const HEADER_SIGN = /(---|\+\+\+|~~~) /;
/** A header ends the group before it. Only `+++` starts open. diff and Go's tests write the exceptions. */
const HEADER = /* @__PURE__ */ new RegExp(
  String.raw`(?<![^\r\n])${PLAIN_STAMP}${HEADER_SIGN.source}(?![ab]/|/dev/null|(?:PASS|FAIL|SKIP):)(?=\S)`,
  'g',
);
/** No section of GitLab's can have this name. */
const GROUP = '#buildkite';

/** OSC 1338 shows an image by its address, and OSC 1339 a link. Each has fields such as `url=...`. */
const IMAGE_OR_LINK = /\x1b\]133[89];([^\0-\x1f]*)\x07/g;
const FIELD = /(\w+)=(?:'([^']*)'|"([^"]*)"|([^;]*))/g;

/** Writes times as `2026-01-02T03:04:01.123Z `. Lines come many to a second, so it remembers its parts. */
class Clock {
  #second = -1;
  #start = '';
  readonly #ends = new Array<string | undefined>(1000);

  stamp(time: number): string {
    const second = Math.floor(time / 1000);
    const rest = (time - second * 1000) | 0;
    if (second !== this.#second) this.#start = new Date(time).toISOString().slice(0, -4);
    this.#second = second;
    return this.#start + (this.#ends[rest] ??= `${String(rest).padStart(3, '0')}Z `);
  }
}

/** The time in the APC whose data starts at `start`, if it has one. */
function timeAt(text: string, start: number): number | undefined {
  if (text[start] !== 't' || text[start + 1] !== '=') return undefined;
  let [time, digits] = [0, 0];
  for (let digit; (digit = text.charCodeAt(start + 2 + digits) - ZERO) >= 0 && digit <= 9; digits++)
    time = time * 10 + digit;
  return digits > 0 && digits <= MAX_TIME_DIGITS ? time : undefined;
}

function asWebLink(_: string, data: string): string {
  const fields = new Map<string | undefined, string>();
  for (const [, name, ...spellings] of data.matchAll(FIELD)) fields.set(name, spellings.join(''));
  const url = fields.get('url') ?? '';
  const text = [fields.get('content'), fields.get('alt')].find(Boolean) ?? url;
  return `\x1b]8;;${url}\x07${text}\x1b]8;;\x07`;
}

/** Turns Buildkite's images and links, whose words lie inside the sequence, into OSC 8. */
export function withWebLinks(text: string): string {
  return text.includes('\x07') && text.includes(']133')
    ? text.replace(IMAGE_OR_LINK, asWebLink)
    : text;
}

function headerMarks([, stamp = '', sign]: RegExpExecArray): MarkedPart[] {
  const start = sign === '+++' ? 'start' : 'collapsed start';
  return [
    `${stamp}${END_OF_PROGRAM}${sign!} `,
    { name: GROUP, edge: 'end' },
    { name: GROUP, edge: start },
  ];
}

/** Reads what Buildkite has added to whole lines, once they show that it wrote them. */
export class BuildkiteLines {
  #clock: Clock | undefined;
  /** Absent until the first line has come. */
  #isKnown: boolean | undefined;

  /** Writes out the stamp that starts a line, and drops those in the middle of one. */
  withPlainStamps(text: string): string {
    if (text) this.#isKnown ??= OPENING.test(text);
    // One search for a character spares most logs the search for a word.
    if (!text.includes('_')) return text;
    let [result, from] = ['', 0];
    // `replace` with a function takes twice as long.
    for (let at = text.indexOf(APC_START); at >= 0; at = text.indexOf(APC_START, at + 1)) {
      APC.lastIndex = at;
      if (!APC.test(text)) continue;
      result += text.slice(from, at);
      from = APC.lastIndex;
      const startsLine = at === 0 || text[at - 1] === '\n';
      const time = startsLine ? timeAt(text, at + APC_START.length) : undefined;
      if (time !== undefined) result += (this.#clock ??= new Clock()).stamp(time);
      this.#isKnown = true;
    }
    return result + text.slice(from);
  }

  withGroupMarks(text: string): MarkedPart[] {
    return this.#isKnown && HEADER_SIGN.test(text) ? splitAt(text, HEADER, headerMarks) : [text];
  }
}
