export { checkKind, describesText, signedKind } from './other-formats.js';
export { KEEP_LAST_COLUMN, type ScreenSize, scriptSize } from './recordings.js';
