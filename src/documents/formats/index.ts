export { checkKind, checkTextKind, describesText, signedKind } from './other-formats.js';
