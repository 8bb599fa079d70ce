// What a host tells the desktop around the terminal: links, its directory, the clipboard.
import { latin1Bytes } from '../../../core/index.js';
import type { Sequence } from '../../../protocols/tokenizer/index.js';
import { withLink } from '../../../style/index.js';
import { compact, utf8Decoder } from '../../../text/index.js';
import { MAX_LINK_LENGTH_IN_ALL } from './link-budget.js';
import type { Xterm } from './state.js';
import { keptText } from './titles.js';

/** `OSC 8 ; params ; url ST`: makes the following text a link, or with no URL ends one. */
export function setLink(xterm: Xterm, _sequence: Sequence, data: string): void {
  // zellij ends a link in every row, whether or not one has begun.
  if (data === '8;;' && xterm.screen.pen.extras === undefined) return;
  const [, params = '', url] = /^([^;]*);(.*)$/s.exec(keptText(xterm, data, 'a link') ?? '') ?? [];
  const id = /(?:^|:)id=([^:]*)/.exec(params)?.[1] ?? '';
  const { screen, state } = xterm;
  let link = url ? { url: compact(url), id: compact(id) } : undefined;
  if (link && !state.links.reserve(screen, link)) {
    link = undefined;
    xterm.report(
      'too-many-links',
      `Dropped a link: all together hold at most ${MAX_LINK_LENGTH_IN_ALL} characters`,
    );
  }
  screen.setPen(withLink(screen.pen, link));
}

/** `OSC 7 ; url ST`: names the working directory. */
export function setDirectory(xterm: Xterm, _sequence: Sequence, data: string): void {
  const url = keptText(xterm, data, 'a directory');
  if (url === undefined) return;
  xterm.directory = url;
  xterm.emit({ type: 'directory', url });
}

/** `OSC 22 ; name ST`: sets `modes.pointerShape`. kitty's stack and queries come back as tokens. */
export function setPointerShape(xterm: Xterm, _sequence: Sequence, data: string): void {
  const name = data.replace(/^\d+;?/, '');
  if (/^[\w-]{0,64}$/.test(name)) xterm.modes.pointerShape = name;
  else xterm.decline();
}

/** `OSC 52 ; selection ; base64 ST`: gives a `clipboard` event. A request to read comes back as a token. */
export function writeClipboard(xterm: Xterm, _sequence: Sequence, data: string): void {
  const [, selection = '', base64 = '?'] = /^\d+;([cpqs0-7]*);(.*)$/s.exec(data) ?? [];
  if (base64 === '?') {
    xterm.decline();
    return;
  }
  xterm.emit({ type: 'clipboard', selection: selection || 's0', text: fromBase64(base64) });
}

/** Anything that is not Base64 clears the selection, as in xterm. */
function fromBase64(base64: string): string {
  try {
    return utf8Decoder.decode(latin1Bytes(atob(base64)));
  } catch {
    return '';
  }
}
