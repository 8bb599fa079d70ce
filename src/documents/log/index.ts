export {
  LogConverter,
  type LogConverterOptions,
  logToAnsi,
  logToHtml,
  logToText,
} from './converter.js';
export type { LogHtmlOptions } from './html.js';
export type { LogOptions } from './reader.js';
export { logToSvg } from './svg.js';
