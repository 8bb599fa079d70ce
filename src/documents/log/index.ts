export { isFromCi } from './ci.js';
export {
  LogConverter,
  type LogConverterOptions,
  logToAnsi,
  logToHtml,
  logToText,
} from './converter.js';
export type { LogHtmlOptions } from './html.js';
export { type LogOptions, MAX_REACH } from './options.js';
export { Transcriber } from './transcriber.js';
export { logToSvg } from './svg.js';
