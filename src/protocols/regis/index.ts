export { type LinePattern, RegisWriter } from './encode.js';
