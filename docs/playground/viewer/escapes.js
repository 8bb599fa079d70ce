// Controls cannot be typed, so the text box holds them as backslash escapes.
import { hexByte } from '../shared/spell.js';

const CHARACTERS = {
  e: '\x1b',
  E: '\x1b',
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
    /\\(?:(x[\da-fA-F]{2}|u[\da-fA-F]{4})|(0[0-7]{2})|([eEabtr\\]))|\\(n)\n?|\n/g,
    (_, hex, octal, name, feed) => {
      if (hex) return String.fromCharCode(parseInt(hex.slice(1), 16));
      if (octal) return String.fromCharCode(parseInt(octal, 8));
      return CHARACTERS[name ?? feed] ?? '\r\n';
    },
  );
}
