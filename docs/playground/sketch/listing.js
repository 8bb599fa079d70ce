// An RFC 292 stream as lines of hex, and what each line means.
import { encodeGraphics, GraphicsDecoder } from 'vtwire';
import { hex, quote } from '../shared/spell.js';

export const hexOfCommands = (commands) =>
  commands.map((command) => hex(encodeGraphics([command]))).join('\n');

/** Every byte of a file, with a line for each command. */
export function hexOfStream(bytes) {
  const decoder = new GraphicsDecoder();
  const lines = [];
  let start = 0;
  for (let end = 1; end <= bytes.length; end++) {
    if (!decoder.write(bytes.subarray(end - 1, end)).length && end < bytes.length) continue;
    lines.push(hex(bytes.subarray(start, end)));
    start = end;
  }
  return lines.join('\n');
}

/** A stream starts with Erase, perhaps after padding. */
export function isGraphicsStream(bytes) {
  return new GraphicsDecoder().write(bytes).find(({ op }) => op !== 'null')?.op === 'erase';
}

function meaningOf({ op, code, relative, x, y, text }) {
  const point = x === undefined ? [] : [x, y].map((value) => value.toFixed(3).padStart(6));
  const words = [op ?? code, relative && 'by', ...point, text !== undefined && quote(text)];
  return words.filter(Boolean).join(' ');
}

/**
 * The commands and problems that each line of `text` completes. It gives none for a dump with
 * offsets or in another radix, whose lines cannot be matched with `bytes`.
 */
export function meaningsOfLines(text, bytes) {
  const lengths = text
    .split('\n')
    .map((line) => line.replace(/(#|\/\/).*/, '').match(/[\da-f]{2}/gi)?.length ?? 0);
  if (lengths.reduce((sum, length) => sum + length) !== bytes.length) return [];
  const decoder = new GraphicsDecoder();
  let at = 0;
  return lengths.map((length) =>
    decoder
      .write(bytes.subarray(at, (at += length)))
      .map(meaningOf)
      .join(', '),
  );
}
