// The marks that stand in a log's text where a group of lines starts or ends.

/** Where a group starts or ends, for a system whose markers the finished line would not show. */
export interface SectionMark {
  name: string;
  edge: 'start' | 'collapsed start' | 'end';
}

/** Text, or a mark at its place in the text. */
export type MarkedPart = string | SectionMark;

/**
 * Goes before the CI system's own words. A program that was killed may have left a sequence open,
 * or the alternate screen, Tektronix mode or line drawing on, which would hide the rest of the job.
 */
export const END_OF_PROGRAM = '\x18\x1b[?1049;38l\x1b(B\x0f';

/** Puts other parts in the place of each match. */
export function splitAt(
  text: string,
  pattern: RegExp,
  replace: (match: RegExpExecArray) => MarkedPart[],
): MarkedPart[] {
  const parts: MarkedPart[] = [];
  let from = 0;
  for (const match of text.matchAll(pattern)) {
    parts.push(text.slice(from, match.index), ...replace(match));
    from = match.index + match[0].length;
  }
  return [...parts, text.slice(from)];
}
