/**
 * Logs with escape sequences, as text, HTML, SVG or clean ANSI.
 *
 * @module log
 */
export {
  LogConverter,
  type LogConverterOptions,
  type LogHtmlOptions,
  type LogOptions,
  logToAnsi,
  logToHtml,
  logToSvg,
  logToText,
} from '../documents/log/index.js';
