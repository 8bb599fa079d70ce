// What CI systems add to a program's output, other than a plain stamp.
import { BuildkiteLines, withWebLinks } from './buildkite.js';
import { GitLabLines, withSectionMarks } from './gitlab.js';
import { END_OF_PROGRAM, type MarkedPart } from './sections.js';
import { stampEnd, TIME } from './stamps.js';

/** Jenkins hides a serialized Java object in the text, for its own pages to read. */
const JENKINS_NOTE = /\x1b\[8mha:[\w+/=]*\x1b\[0m/g;
/** V8 finds a string of up to six characters ten times as fast as a longer one. */
const CONCEAL = '\x1b[8m';
/** Each step's log in GitHub Actions starts with a byte-order mark, which stays when they are joined. */
const ACTIONS_MARK = /(^|\n)\ufeff|(?<=\t)\ufeff(?=\d{4}-)/g;

/** The lines with which GitHub Actions and Jenkins start a step, or tell of its failure. */
const NEW_STEP = /* @__PURE__ */ new RegExp(
  String.raw`##\[(?:group|error)\](?<=${TIME} ##.{7})|\[Pipeline\] (?<=(?:^|\n|\d[\dZ]\] ).{11})`,
  'g',
);

/** Rewrites whole lines, so that each has at most one plain stamp and then the program's own output. */
export class CiCleaner {
  readonly #buildkite = new BuildkiteLines();
  readonly #gitLab = new GitLabLines();

  /** The text, and the marks of groups at their places in it. */
  write(lines: string): MarkedPart[] {
    let text = lines;
    if (text.includes('\ufeff')) text = text.replace(ACTIONS_MARK, '$1');
    if (text.includes(CONCEAL)) text = text.replace(JENKINS_NOTE, '');
    if (text.includes('##[') || text.includes('Pipeli'))
      text = text.replace(NEW_STEP, `${END_OF_PROGRAM}$&`);
    text = this.#gitLab.withPlainStamps(this.#buildkite.withPlainStamps(withWebLinks(text)));
    return withSectionMarks(text).flatMap((part) =>
      typeof part === 'string' ? this.#buildkite.withGroupMarks(part) : part,
    );
  }

  end(): string {
    return this.#gitLab.end();
  }
}

/** Whether a CI system has stamped or marked these lines, which shows them to be a log. */
export function isFromCi(text: string): boolean {
  if (/\x1b_bk;t=|\x1b\[8mha:|section_start:\d+:[\w.-]+[\r[]|^~~~ (Running|Preparing) /.test(text))
    return true;
  const lines = text.split('\n', 20).filter(Boolean);
  return lines.filter((line) => stampEnd(line, 0)).length * 2 > lines.length;
}
