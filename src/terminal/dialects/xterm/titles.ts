import type { Sequence } from '../../../protocols/tokenizer/index.js';
import { fromHex, toHex } from './hex.js';
import { reply } from './reply.js';
import type { Titles, Xterm } from './state.js';

/** For titles, the working directory and links. */
export const MAX_TEXT_LENGTH = 4096;
const MAX_STACKED_TITLES = 10;

/** What follows an OSC's number; absent, with a problem, if that is too long to keep. */
export function keptText(xterm: Xterm, data: string, what: string): string | undefined {
  const text = data.replace(/^\d+;?/, '');
  if (text.length <= MAX_TEXT_LENGTH) return withoutControls(text);
  xterm.report('text-too-long', `Dropped ${what}: it is over ${MAX_TEXT_LENGTH} characters long`);
  return undefined;
}

/** Kept text is sent again in reports and by `serialize`, where it must stay text. */
function withoutControls(text: string): string {
  return text.replace(/\p{Cc}/gu, '');
}

/** 0 selects both titles, 1 the icon name and 2 the window title. */
function select(which: number, title: string | undefined, iconName: string | undefined): Titles {
  return { title: which === 1 ? undefined : title, iconName: which === 2 ? undefined : iconName };
}

function applyTitles(xterm: Xterm, { title, iconName }: Titles): void {
  xterm.lasting.iconName = iconName ?? xterm.lasting.iconName;
  if (title === undefined) return;
  xterm.title = title;
  xterm.emit({ type: 'title', title });
}

/** `OSC n ; text ST`: sets the icon name (1), the window title (2) or both (0). */
export function setTitle(xterm: Xterm, _sequence: Sequence, data: string): void {
  let text = keptText(xterm, data, 'a title');
  if (text && xterm.modes.hexTitles) text = withoutControls(fromHex(text));
  applyTitles(xterm, select(parseInt(data, 10), text, text));
}

export function pushTitles(xterm: Xterm, which: number): void {
  // As in xterm, the oldest entry makes way.
  if (xterm.lasting.titleStack.length === MAX_STACKED_TITLES) xterm.lasting.titleStack.shift();
  xterm.lasting.titleStack.push(select(which, xterm.title, xterm.lasting.iconName));
}

export function popTitles(xterm: Xterm, which: number): void {
  // As in xterm, an older entry stands in for what the newest lacks.
  const newest = (name: keyof Titles): string | undefined =>
    xterm.lasting.titleStack.findLast((titles) => titles[name] !== undefined)?.[name];
  applyTitles(xterm, select(which, newest('title'), newest('iconName')));
  xterm.lasting.titleStack.pop();
}

export function reportTitle(xterm: Xterm, kind: 'L' | 'l'): void {
  const text = kind === 'L' ? xterm.lasting.iconName : xterm.title;
  reply(xterm, `\x1b]${kind}${xterm.modes.hexTitleReports ? toHex(text) : text}\x1b\\`);
}

/** XTSMTITLE and XTRMTITLE, `CSI > n ; ... t` and `T`: turn hexadecimal titles (0) and reports (1) on and off. */
export function changeTitleModes({ modes }: Xterm, sequence: Sequence): void {
  if (!sequence.length) modes.hexTitles = modes.hexTitleReports = false;
  for (let i = 0; i < sequence.length; i++) {
    if (sequence.param(i) === 0) modes.hexTitles = sequence.final === 't';
    if (sequence.param(i) === 1) modes.hexTitleReports = sequence.final === 't';
  }
}
