// The outer syntax: comments, braces and `key = value` lines. Nothing here knows a key.
import { quote } from '../text.js';
import type { Log, Span } from './log.js';

const MANUAL_LINE_LENGTH = 95;
const MANUAL_LINES = 100;

export interface Entry {
  key: Span;
  value: Span;
}

export interface Group {
  name: Span;
  entries: Entry[];
}

/** Part of a span, without the blanks around it. */
export function part({ text, line, column }: Span, start: number, end?: number): Span {
  const raw = text.slice(start, end);
  const blanks = raw.length - raw.trimStart().length;
  return { text: raw.trim(), line, column: column + start + blanks };
}

/** Each match of a global pattern in a span. */
export function matches(span: Span, pattern: RegExp): Span[] {
  return Array.from(span.text.matchAll(pattern), ({ 0: text, index }) =>
    part(span, index, index + text.length),
  );
}

/** The braces of a file, and the text between them line by line. */
function* pieces(lines: readonly string[], log: Log): Generator<Span> {
  let used = 0;
  for (const [index, text] of lines.entries()) {
    const line = { text: text.split('#', 1)[0]!, line: index + 1, column: 1 };
    const content = part(line, 0);
    log.limit(content, text.trimEnd().length, MANUAL_LINE_LENGTH, 'characters in a line');
    if (!content.text) continue;
    if (++used === MANUAL_LINES + 1) log.limit(content, used, MANUAL_LINES, 'lines or more');
    yield* matches(content, /[{}]|[^{}\s][^{}]*/g);
  }
}

export function readGroups(lines: readonly string[], log: Log): Group[] {
  const groups: Group[] = [];
  let open: Group | undefined;
  // Text that is not an entry: a group's name if a brace comes next, and otherwise stray.
  let loose: Span | undefined;
  const dropLoose = (): void => {
    const reason = open ? 'is not key = value' : 'is outside any group';
    if (loose) log.warn(loose, `ignored ${quote(loose.text)}, which ${reason}`);
    loose = undefined;
  };
  const reportUnclosed = (): void => {
    if (open) log.error(open.name, `the group ${quote(open.name.text)} has no closing }`);
  };

  for (const piece of pieces(lines, log)) {
    if (piece.text === '{') {
      if (loose) {
        reportUnclosed();
        groups.push((open = { name: loose, entries: [] }));
        loose = undefined;
      } else log.error(piece, '{ must follow the name of a group; in a value, write \\123');
      continue;
    }
    dropLoose();
    const equals = piece.text.indexOf('=');
    if (piece.text === '}') {
      if (!open) log.error(piece, '} closes no group; in a value, write \\125');
      open = undefined;
    } else if (open && equals > 0) {
      open.entries.push({ key: part(piece, 0, equals), value: part(piece, equals + 1) });
    } else loose = piece;
  }
  dropLoose();
  reportUnclosed();
  return groups;
}
