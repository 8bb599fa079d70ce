export {
  Byte,
  countHeaderBytes,
  countPrintableAscii,
  isPrintableAscii,
  markUnprintable,
  Word,
} from './bytes.js';
export { encodeTokens, spellExactly } from './encode-tokens.js';
export { checkEncoding, encodeReply, encodeText, type Encoding } from './encoding.js';
export { explainToken } from './explain/index.js';
export type { ParserHandler } from './handler.js';
export { Held, HeldBytes } from './held.js';
export { Parser, type TokenizerOptions } from './parser.js';
export {
  addIntermediate,
  csiToken,
  dcsToken,
  escToken,
  Id,
  Params,
  ParsedSequence,
  type Sequence,
} from './sequence.js';
export { spellToken } from './spell.js';
export { Tokenizer } from './tokenizer.js';
