/**
 * Logs with escape sequences, as text, HTML, SVG or clean ANSI.
 *
 * @module log
 */
export {
  LogConverter,
  logToAnsi,
  logToHtml,
  logToText,
  type LogConverterOptions,
} from './converter.js';
export type { LogHtmlOptions } from './html.js';
export type { LogOptions } from './reader.js';
export { logToSvg } from './svg.js';
