/**
 * A terminal's bytes to tokens, and back.
 *
 * @module tokenizer
 */
export {
  encodeTokens,
  type Encoding,
  explainToken,
  Parser,
  type ParserHandler,
  type Sequence,
  spellToken,
  Tokenizer,
  type TokenizerOptions,
} from '../protocols/tokenizer/index.js';
