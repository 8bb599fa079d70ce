// The few questions that xterm.js answers without a window.
import type { Sequence } from '../../../protocols/tokenizer/index.js';
import type { Command } from '../../commands/context.js';
import { replyCsi, replyDcs } from '../xterm/reply.js';
import { settingOf } from '../xterm/reports.js';
import type { Xterm } from '../xterm/state.js';
import { operateWindow } from '../xterm/window.js';

/** DA1: a VT100 with advanced video, or a VT220 if extensions add features. */
export function reportPrimaryAttributes(xterm: Xterm, sequence: Sequence): void {
  const added = [...new Set(xterm.extensions.deviceAttributes)].sort((a, b) => a - b);
  if (sequence.param(0) === 0) replyCsi(xterm, added.length ? `?62;${added.join(';')}c` : '?1;2c');
}

/** DA2. */
export function reportSecondaryAttributes(xterm: Xterm, sequence: Sequence): void {
  if (sequence.param(0) === 0) replyCsi(xterm, '>0;276;0c');
}

/** DSR and DECXCPR. The position ignores origin mode, and is past the edge while a wrap is pending. */
export function reportStatus(xterm: Xterm, sequence: Sequence): void {
  const { x, y, pendingWrap } = xterm.screen;
  const { prefix } = sequence;
  const request = sequence.param(0);
  if (request === 5 && !prefix) replyCsi(xterm, '0n');
  else if (request === 6) replyCsi(xterm, `${prefix}${y + 1};${x + 1 + Number(pendingWrap)}R`);
  else xterm.decline();
}

/** DECRQSS. */
export function reportSetting(xterm: Xterm, _sequence: Sequence, name: string): void {
  let value = ['r', ' q', '"q'].includes(name) ? settingOf(xterm, name) : undefined;
  if (name === '"p') value = '61;1';
  if (name === 'm') value = 0;
  replyDcs(xterm, value === undefined ? '0$r' : `1$r${value}${name}`);
}

/** XTWINOPS: the size in cells (18) and the title stack (22, 23). */
export function operateOnWindow(xterm: Xterm, sequence: Sequence): void {
  if ([18, 22, 23].includes(sequence.param(0))) operateWindow(xterm, sequence);
  else xterm.decline();
}

/** A command for colours that leaves questions to the front end, which knows what it paints. */
export function withoutAnswers(command: Command<Xterm>): Command<Xterm> {
  return (xterm, sequence, data) => {
    if (data.includes('?')) xterm.decline();
    else command(xterm, sequence, data);
  };
}
