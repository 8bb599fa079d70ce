import type { Style } from '../../style/index.js';

/** The style of text that no SGR has touched. Styles are shared, and compared by identity. */
export const PLAIN: Style = {};

/** Text of one style. */
export interface TextSpan {
  text: string;
  style: Style;
}
