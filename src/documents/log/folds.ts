// The groups and sections of CI systems, as `details` elements, which fold with no script.
import type { LogLine } from './line.js';
import { PLAIN, type TextSpan } from './span.js';

/** A deeper group is left unfolded, since each is indented and a browser limits the depth. */
const MAX_DEPTH = 16;

const DETAILS = 'style="padding-left:2ch"';
/** The marker hangs in the indent, so that a title lines up with its lines. */
const SUMMARY = 'style="cursor:pointer;font-weight:bold;padding:.15em 0;text-indent:-2ch"';

const ACTIONS_START = /^(##\[group\]|::group::)/;
const ACTIONS_END = /^(##\[endgroup\]|::endgroup::)\s*$/;
const JENKINS_START = /^\[Pipeline\] \{(?: \((.*)\))?\s*$/;
const JENKINS_END = /^\[Pipeline\] \}\s*$/;

/** The names of the groups that have none of their own. No section of GitLab's can have these. */
const ACTIONS = '#actions';
const JENKINS = '#jenkins';

type LineWriter = (stamp: string, spans: readonly TextSpan[]) => string;

function withoutStart(spans: readonly TextSpan[], length: number): TextSpan[] {
  let left = length;
  return spans.map(({ text, style }) => {
    const rest = text.slice(Math.max(0, left));
    left -= text.length;
    return { text: rest, style };
  });
}

/** Writes one log's lines as HTML, with its groups folded. */
export class Folds {
  readonly #html: LineWriter;
  /** From the outermost in. One that does not fold is here only to match its end. */
  readonly #open: { name: string; folds: boolean }[] = [];
  /** Jenkins's blocks that were too deep to hold. */
  #untracked = 0;

  constructor(html: LineWriter) {
    this.#html = html;
  }

  line(line: LogLine, isEnded: boolean): string {
    const { sections = [], text } = line;
    const show = (skipped = 0): string =>
      this.#html(line.stamp, withoutStart(line.spans(), skipped));
    const plain = (): string => show() + (isEnded ? '\n' : '');
    if (sections.length) {
      const title = sections.findLastIndex(({ edge }) => edge !== 'end');
      // Text beside an end alone was the section's unfinished last line.
      let html = title < 0 && text ? plain() : '';
      sections.forEach(({ name, edge }, i) => {
        const summary =
          i === title && text ? show() : this.#html(line.stamp, [{ text: name, style: PLAIN }]);
        html += edge === 'end' ? this.#close(name) : this.#start(name, summary, edge === 'start');
      });
      return html;
    }
    const [actions] = ACTIONS_START.exec(text) ?? [];
    if (actions) return this.#close(ACTIONS) + this.#start(ACTIONS, show(actions.length));
    if (ACTIONS_END.test(text)) return this.#close(ACTIONS);
    const jenkins = JENKINS_START.exec(text);
    if (jenkins?.[1]) return this.#start(JENKINS, show());
    if (jenkins) this.#track(JENKINS, false);
    return plain() + (JENKINS_END.test(text) ? this.#close(JENKINS) : '');
  }

  end(): string {
    return this.#closeFrom(0);
  }

  #track(name: string, folds: boolean): boolean {
    const fits = this.#open.length < MAX_DEPTH;
    if (fits) this.#open.push({ name, folds });
    else if (name === JENKINS) this.#untracked++;
    return fits;
  }

  #start(name: string, summary: string, isOpen = false): string {
    if (!this.#track(name, true)) return `${summary}\n`;
    return `<details ${DETAILS}${isOpen ? ' open' : ''}><summary ${SUMMARY}>${summary}</summary>`;
  }

  /** Closes the innermost group of that name, and any that were left open inside it. */
  #close(name: string): string {
    if (name === JENKINS && this.#untracked) {
      this.#untracked--;
      return '';
    }
    const index = this.#open.findLastIndex((group) => group.name === name);
    return index < 0 ? '' : this.#closeFrom(index);
  }

  #closeFrom(index: number): string {
    return '</details>'.repeat(this.#open.splice(index).filter(({ folds }) => folds).length);
  }
}
