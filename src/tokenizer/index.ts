/**
 * A terminal's bytes to tokens, and back.
 *
 * @module tokenizer
 */
export { encodeTokens } from './encode-tokens.js';
export type { Encoding } from './encoding.js';
export { explainToken } from './explain/index.js';
export type { ParserHandler } from './handler.js';
export { Parser, type TokenizerOptions } from './parser.js';
export type { Sequence } from './sequence.js';
export { Tokenizer } from './tokenizer.js';
export { spellToken } from './spell.js';
