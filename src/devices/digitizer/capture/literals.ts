// Bytes as Python prints them: b'@\x05\x03'.
import type { Bytes } from '../../../core/index.js';
import { quote } from '../text.js';
import { ByteList, type DumpLine, fault } from './lines.js';

const ESCAPES: Partial<Record<string, string>> = {
  '\\n': '\n',
  '\\r': '\r',
  '\\t': '\t',
  '\\\\': '\\',
  "\\'": "'",
  '\\"': '"',
};

/** Without its `b`, as in Python 2 and C, a string shows its kind by an escape. */
export function startsWithLiteral(text: string): boolean {
  return /^[[(\s]*(bytearray\()?(b['"]|['"].*\\x)/.test(text);
}

/** What stands between each pair of quotes on a line. */
function* contentsOf(line: DumpLine): Generator<string> {
  let opening: string | undefined;
  let start = 0;
  for (const { 0: piece, index } of line.text.matchAll(/\\.|bytearray|[^]/g)) {
    if (piece === opening) {
      yield line.text.slice(start, index);
      opening = undefined;
    } else if (opening) continue;
    else if (piece === "'" || piece === '"') [opening, start] = [piece, index + 1];
    else if (piece === '#') return;
    else if (!/^(bytearray|[b\s,[\]()])$/.test(piece)) {
      throw fault(line, `expected only bytes in b'...', not ${quote(line.text.slice(index))}`);
    }
  }
  if (opening) throw fault(line, 'a quote is not closed; keep each string on one line');
}

/** The text of the strings, if it is all hex digits, as from `binascii.hexlify`. */
export function hexInLiterals(lines: readonly DumpLine[]): DumpLine[] | undefined {
  const inner = lines.flatMap((line) =>
    Array.from(contentsOf(line), (text) => ({ ...line, text })),
  );
  const isHex = ({ text }: DumpLine): boolean => !/[^\da-f]/i.test(text) && text.length % 2 === 0;
  return inner.every(isHex) ? inner : undefined;
}

export function readLiterals(lines: readonly DumpLine[]): Bytes {
  const list = new ByteList();
  for (const line of lines) {
    for (const content of contentsOf(line)) {
      for (const [piece] of content.matchAll(/\\x[\da-fA-F]{2}|\\.|[^]/g)) {
        const character = ESCAPES[piece] ?? piece;
        if (/^[\0-\x7f]$/.test(character)) list.push(character.charCodeAt(0));
        else if (piece.length === 4) list.push(parseInt(piece.slice(2), 16));
        else throw fault(line, `${quote(piece)} is no byte; write it as \\x and two hex digits`);
      }
    }
  }
  return list.toBytes();
}
