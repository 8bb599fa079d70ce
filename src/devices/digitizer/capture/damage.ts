// Ways of saving a capture that change its bytes, yet leave enough to pass for wrong packets.
import { type Bytes, VtwireError } from '../../../core/index.js';

const UTF_8_CHARACTER = /[\xc2-\xdf][\x80-\xbf]|[\xe1-\xef][\x80-\xbf]{2}/g;
const UTF_8_CUT_SHORT = /[\xc2-\xef]$|[\xe1-\xef][\x80-\xbf]$/;
/** Fewer characters than this can be packets that look like UTF-8 by chance. */
const MIN_CHARACTERS = 3;

/** Whether there are bytes above 127 and all are UTF-8. A sync bit soon breaks that. */
export function mayBeRecoded(head: string): boolean {
  const rest = head.replace(UTF_8_CHARACTER, '').replace(UTF_8_CUT_SHORT, '');
  return rest.length < head.length && !/[\x80-\xff]/.test(rest);
}

/** Refuses binary bytes that a program has taken for text, and saved as UTF-8. */
export function checkNotRecoded(head: string): void {
  if (!mayBeRecoded(head) || (head.match(UTF_8_CHARACTER)?.length ?? 0) < MIN_CHARACTERS) return;
  throw new VtwireError(
    'invalid-hex-dump',
    'these bytes were saved as UTF-8 text, which changes each one above 127; capture them again ' +
      'in binary or hex, or if the device did send them so, set the input option to raw',
  );
}

/** Undoes the CR that a terminal puts before every LF, unless it was in raw mode and put none. */
export function withoutAddedReturns(text: string): string {
  return /(?<!\r)\n/.test(text) ? text : text.replaceAll('\r\n', '\n');
}

/** The bytes with each whole word of this size turned round. */
export function withWordsReversed(bytes: Uint8Array, size: number): Bytes {
  const turned = new Uint8Array(bytes);
  for (let at = 0; at + size <= turned.length; at += size) turned.subarray(at, at + size).reverse();
  return turned;
}
