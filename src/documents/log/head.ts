// What the start of a log tells about the rest.

/** Characters that are waited for, if no LF comes first. */
export const HEAD_LENGTH = 1 << 14;

/** Lines shorter than this, on average, could be the frames of a spinner. */
const MIN_PROSE_LENGTH = 10;

/**
 * What CR does in a log that starts with this text. Without any LF, CRs are either the line ends of
 * an old Macintosh or the returns of one progress display.
 */
export function meaningOfCr(head: string): 'return' | 'newline' | 'unclear' {
  if (head.includes('\n') || /^\r[^\r]|\r\x1b\[[012]?K|\x1b\[[12]K\r/.test(head)) return 'return';
  const parts = head.replace(/\x1b\[[\d;]*[mK]/g, '').split('\r');
  if (parts.length < 3) return 'return';
  const frames = parts.filter(Boolean);
  if (frames.filter((frame) => /\d ?%/.test(frame)).length * 2 > frames.length) return 'return';
  // A display that never erases must cover each frame with the next.
  const shrinks = frames.some((frame, i) => frame.length < (frames[i - 1]?.length ?? 0));
  const isProse = shrinks && frames.join('').length >= frames.length * MIN_PROSE_LENGTH;
  return isProse || parts.at(-1) === '' || head.length >= HEAD_LENGTH ? 'newline' : 'unclear';
}
