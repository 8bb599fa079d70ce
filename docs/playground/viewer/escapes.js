// Controls cannot be typed, so the text box holds them as backslash escapes.
import { hexByte } from '../shared/spell.js';

const CHARACTERS = {
  e: '\x1b',
  '033': '\x1b',
  a: '\x07',
  b: '\b',
  t: '\t',
  r: '\r',
  n: '\n',
  '\\': '\\',
};

// A bare LF is followed by a line break that stands for nothing, to keep the file's lines apart.
const SPELLINGS = { '\r\n': '\n', '\n': '\\n\n', '\r': '\\r', '\x1b': '\\e', '\\': '\\\\' };

export function escapeControls(text) {
  return text.replace(
    /\r\n|[\\\p{Cc}]/gu,
    (found) => SPELLINGS[found] ?? `\\x${hexByte(found.charCodeAt(0))}`,
  );
}

/** A backslash that starts no escape stands for itself. */
export function unescapeControls(typed) {
  return typed.replace(
    /\\(?:x([\da-fA-F]{2})|(033|[eabtr\\]))|\\(n)\n?|\n/g,
    (_, digits, name, feed) =>
      digits ? String.fromCharCode(parseInt(digits, 16)) : (CHARACTERS[name ?? feed] ?? '\r\n'),
  );
}
