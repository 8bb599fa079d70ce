// Extended grapheme clusters, by the rules of UAX #29.
import { Break, breakOf, widthOf } from './properties.js';

export const EMOJI_SELECTOR = 0xfe0f;

export function codePointsOf(text: string): number[] {
  return Array.from(text, (character) => character.codePointAt(0)!);
}

/** GB6 to GB8. */
function continuesHangul(last: number, next: Break): boolean {
  const before = breakOf(last);
  if (before === Break.HangulLead) return next !== Break.HangulTrail;
  if (next !== Break.HangulVowel && next !== Break.HangulTrail) return false;
  const hasNoTrail =
    before === Break.HangulSyllable ? (last - 0xac00) % 28 === 0 : before === Break.HangulVowel;
  return (
    hasNoTrail ||
    (next === Break.HangulTrail &&
      (before === Break.HangulSyllable || before === Break.HangulTrail))
  );
}

/** Whether `code` belongs to the same grapheme cluster as the text of the cell before it. */
export function continuesCluster(cluster: string, code: number): boolean {
  const codes = codePointsOf(cluster);
  const breaks = codes.map(breakOf);
  const last = breaks.at(-1)!;
  const next = breakOf(code);
  if (last === Break.Control || next === Break.Control) return false;
  if (next >= Break.SpacingMark || last === Break.Prepend) return true;
  switch (next) {
    case Break.Other:
    case Break.Prepend:
      return false;
    case Break.RegionalIndicator:
      return last === next && breaks.at(-2) !== next;
    case Break.Pictographic: {
      const base = breaks
        .slice(0, -1)
        .findLast((kind) => kind < Break.Extend || kind === Break.Joiner);
      return last === Break.Joiner && base === next;
    }
    case Break.Consonant: {
      const base = breaks.findLastIndex((kind) => kind < Break.ConjunctExtend);
      return breaks[base] === next && breaks.includes(Break.Linker, base);
    }
    default:
      return continuesHangul(codes.at(-1)!, next);
  }
}

/** Whether adding `code` makes a narrow cluster two columns wide. */
export function widensCluster(cluster: string, code: number): boolean {
  if (code !== EMOJI_SELECTOR) return widthOf(code) > 0;
  return /^[\d#*]/.test(cluster) || breakOf(cluster.codePointAt(0)!) === Break.Pictographic;
}
