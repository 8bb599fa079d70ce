// Extended grapheme clusters, by the runtime's implementation of UAX #29.
import { widthOf } from './width.js';

export const EMOJI_SELECTOR = 0xfe0f;

/** Every cluster of several code points holds one of these. Most text has none. */
const JOINING =
  // eslint-disable-next-line no-misleading-character-class -- It lists what combines.
  /[\p{M}\p{Cf}\p{EMod}\p{RI}\u0d4e\u0e33\u0eb3\u1100-\u11ff\ua960-\ua97f\ud7b0-\ud7ff\uff9e\uff9f\u{11000}-\u{16fff}]/u;

const MAX_REMEMBERED = 4096;

let segmenter: Intl.Segmenter | undefined;
/** Asking the segmenter takes microseconds, and text repeats its clusters. */
const remembered = /* @__PURE__ */ new Map<string, boolean>();

/** Whether a cell's text and `code` are one grapheme cluster. */
export function continuesCluster(cluster: string, code: number): boolean {
  const text = cluster + String.fromCodePoint(code);
  if (!JOINING.test(text)) return false;
  if (!remembered.has(text)) {
    if (remembered.size === MAX_REMEMBERED) remembered.clear();
    const last = (segmenter ??= new Intl.Segmenter()).segment(text).containing(cluster.length)!;
    remembered.set(text, last.index < cluster.length);
  }
  return remembered.get(text)!;
}

/** Whether adding `code` makes a narrow cluster two columns wide. */
export function widensCluster(cluster: string, code: number): boolean {
  return code === EMOJI_SELECTOR ? /^\p{Emoji}/u.test(cluster) : widthOf(code) > 0;
}
