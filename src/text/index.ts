export { DOS_CODE_PAGES } from './code-pages.js';
export { compact } from './compact.js';
export { byteOf, CP437_HIGH, glyphOf } from './cp437.js';
export {
  decodeExactly,
  decodeText,
  detectEncoding,
  type EncodingPolicy,
} from './encoding-guess.js';
export {
  ART_ENCODINGS,
  type ArtEncoding,
  decodeCodePage,
  TEXT_ENCODINGS,
  type TextEncoding,
} from './encoding.js';
export { escapeMarkup, printable } from './markup.js';
export { StreamDecoder } from './stream-decoder.js';
export { isUtf8 } from './unicode-signs.js';
export { continuesCluster, EMOJI_SELECTOR, join, Joint, jointOf } from './unicode/graphemes.js';
export { widthOf, widthTable } from './unicode/width.js';
export { ambiguousAsWide, type WidthFunction, Widths } from './unicode/widths.js';
export {
  announcedLength,
  decodeHalfPair,
  encodeHalfPair,
  fourBytesAt,
  HALF_PAIR_LENGTH,
  isContinuation,
  isHighSurrogate,
  isLowSurrogate,
  Lead,
  printableAt,
  putUtf8,
  threeBytesAt,
  twoBytesAt,
  Unicode,
  utf8Decoder,
  utf8Encoder,
  utf8Length,
} from './utf.js';
