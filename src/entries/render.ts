/**
 * A terminal of any dialect as HTML, as SVG, or as text for another terminal.
 *
 * @module render
 */
export {
  type AnsiOptions,
  type HtmlOptions,
  type LookOptions,
  type SvgOptions,
  toAnsi,
  toHtml,
  toSvg,
} from '../render/index.js';
