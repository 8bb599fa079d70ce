/**
 * A terminal of any dialect as HTML, as SVG, or as text for another terminal.
 *
 * @module render
 */
export { toAnsi, type AnsiOptions } from './ansi.js';
export { toHtml, type HtmlOptions } from './html/index.js';
export type { SvgOptions } from './scene.js';
export { toSvg } from './svg/index.js';
export type { LookOptions } from './theme.js';
