import { Terminal } from './terminal.js';

export type * from './option-types.js';
export { Terminal, toVtwire } from './terminal.js';
export type * from './types.js';

/** The original is CommonJS, so ES modules take its members from a default import. */
const headless = { Terminal };
export default headless;
