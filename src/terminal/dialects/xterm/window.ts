import type { Sequence } from '../../../protocols/tokenizer/index.js';
import { replyCsi } from './reply.js';
import { resizeForHost } from './screens.js';
import type { Xterm } from './state.js';
import { popTitles, pushTitles, reportTitle } from './titles.js';

function requestSize(xterm: Xterm, cols: number, rows: number): void {
  const { screen, settings } = xterm;
  if (settings.allowResize) resizeForHost(xterm, cols || screen.cols, rows || screen.rows);
  else xterm.decline();
}

/** The answer to a question about the window. There is none, so it is as large as its screen. */
function describeWindow({ screen, settings }: Xterm, request: number): string | undefined {
  const size = (width: number, height: number): string =>
    `${request - 10};${Math.round(height)};${Math.round(width)}t`;
  const { cellWidth, cellHeight } = settings;
  if (request === 11) return '1t';
  if (request === 13) return size(0, 0);
  if (request === 14 || request === 15)
    return size(screen.cols * cellWidth, screen.rows * cellHeight);
  if (request === 16) return size(cellWidth, cellHeight);
  return request === 18 || request === 19 ? size(screen.cols, screen.rows) : undefined;
}

/**
 * XTWINOPS and DECSLPP, `CSI n ; ... t`: size reports (11 to 19) and the title stack (22, 23). Title
 * reports (20, 21) need `allowScreenReads`; resizing (4, 8, and 24 or more) needs `allowResize`.
 */
export function operateWindow(xterm: Xterm, sequence: Sequence): void {
  const { cellWidth, cellHeight, allowScreenReads } = xterm.settings;
  const request = sequence.param(0);
  const [first, second] = [sequence.param(1), sequence.param(2)];
  const description = describeWindow(xterm, request);
  if (description) replyCsi(xterm, description);
  else if (request === 4)
    requestSize(xterm, Math.floor(second / cellWidth), Math.floor(first / cellHeight));
  else if (request === 8) requestSize(xterm, second, first);
  else if (request === 20 && allowScreenReads) reportTitle(xterm, 'L');
  else if (request === 21 && allowScreenReads) reportTitle(xterm, 'l');
  else if (request === 22) pushTitles(xterm, first);
  else if (request === 23) popTitles(xterm, first);
  else if (request >= 24) requestSize(xterm, 0, request);
  else xterm.decline();
}

/** DECSNLS, `CSI n * |`: sets the number of rows. Needs `allowResize`. */
export function setRowCount(xterm: Xterm, sequence: Sequence): void {
  requestSize(xterm, 0, sequence.param(0));
}

/** DECSCPP, `CSI n $ |`: selects 80 or 132 columns, which mode 3 then reports. The width follows only with `allowResize`. */
export function setColumnCount(xterm: Xterm, sequence: Sequence): void {
  const cols = sequence.param(0) || 80;
  if (cols !== 80 && cols !== 132) return;
  xterm.modes.columns132 = cols === 132;
  requestSize(xterm, cols, 0);
}
