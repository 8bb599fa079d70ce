export { Byte, countPrintableAscii, isPrintableAscii, markUnprintable, Word } from './bytes.js';
export { encodeTokens, spellExactly } from './encode-tokens.js';
export { checkEncoding, encodeReply, encodeText, type Encoding } from './encoding.js';
export { explainToken } from './explain/index.js';
export type { ParserHandler } from './handler.js';
export { Parser, type TokenizerOptions } from './parser.js';
export {
  addIntermediate,
  csiToken,
  dcsToken,
  escToken,
  Id,
  ParsedSequence,
  type Sequence,
} from './sequence.js';
export { spellToken } from './spell.js';
export { Tokenizer } from './tokenizer.js';
export { readPlainHeader, Span, WINDOW } from './window.js';
