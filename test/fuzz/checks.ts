// What must hold whatever the input was.
import assert from 'node:assert/strict';
import { VtwireError } from 'vtwire/events';
import { toAnsi, toHtml, toSvg } from 'vtwire/render';
import { Tokenizer } from 'vtwire/tokenizer';
import { decodeAll, split } from '../support/streams.js';
import { range } from '../terminal/vtx/page.js';

/** Decodes whole and in pieces. Returns the events, which must be the same both ways. */
export function decodeBothWays(createDecoder, bytes, sizes, join = (events) => events) {
  const whole = join(decodeAll(createDecoder(), [bytes]));
  assert.deepEqual(join(decodeAll(createDecoder(), split(bytes, sizes))), whole);
  return whole;
}

/** The result of reading a file, or nothing if the reader refused it with one of these codes. */
export function unlessRefused(read, ...codes) {
  try {
    return read();
  } catch (error) {
    if (error instanceof VtwireError && codes.includes(error.code)) return undefined;
    throw error;
  }
}

/** The rows worth reading: all of a small screen, and both ends of a long page. */
function someRows({ scrollbackRows, rows }) {
  const all = range(scrollbackRows + rows, 1 - scrollbackRows);
  return all.length > 40 ? [...all.slice(0, 20), ...all.slice(-20)] : all;
}

export function stateOf(terminal) {
  const { cols, rows, cursor, pen, margins, modes, title, colors, sprites, hotspots } = terminal;
  const content = someRows(terminal).map((row) => [terminal.row(row), terminal.runs(row)]);
  return { cols, rows, cursor, pen, margins, modes, title, colors, sprites, hotspots, content };
}

export function checkTerminal(terminal) {
  const { cursor, margins, rows, cols } = terminal;
  const isScreen = terminal.dialect.name.startsWith('xterm');
  const ascending = (...values) => values.every((value, i) => !i || value >= values[i - 1]);
  assert(ascending(1, cursor.row, rows), 'the cursor is on a row');
  assert(ascending(1, cursor.col, isScreen ? cols : 1000), 'the cursor is in a column');
  assert(ascending(1, margins.top, margins.bottom, rows), 'the row margins are in order');
  assert(ascending(1, margins.left, margins.right, cols), 'the side margins are in order');
  assert.doesNotMatch(terminal.title + terminal.directory, /\p{Cc}/u);
  for (const row of someRows(terminal)) {
    assert.doesNotMatch(terminal.row(row).text, /[\p{Cc}\p{Cs}]/u);
    if (!isScreen) continue;
    const cells = range(Math.min(cols, 140), 1).map((col) => terminal.cell(row, col));
    assert.match(
      cells.map(({ width }) => width).join(''),
      cols > 140 ? /^(1|20)*2?$/ : /^(1|20)*$/,
    );
    for (const { text, width } of cells) {
      const isWhole = width === 2 || cols === 1 || !/^[中😀]/u.test(text);
      assert(isWhole, 'a wide character has both halves, where there is room');
      assert([...text].length <= 32, 'a cell is within its limit');
    }
  }
}

/** No text of the stream has become an element or an address, and every number is one. */
export function checkMarkup(markup) {
  const withoutData = markup.replace(/;base64,[\w+/=]*/g, '');
  assert.doesNotMatch(withoutData, /<fuzz|href="javascript|="[^"<>]*(NaN|Infinity|undefined)/);
  assert.doesNotMatch(markup, /[\0-\x08\x0b\x0c\x0e-\x1f\p{Cs}]/u);
}

/** What `toAnsi` promises to keep to. */
const isHarmless = (token) =>
  token.type === 'text' ||
  (token.type === 'control' && token.code === 0x0a) ||
  (token.type === 'csi' && token.prefix + token.intermediates + token.final === 'm') ||
  (token.type === 'osc' && /^8;[^;]*;(https?:|mailto:|$)/.test(token.data)) ||
  (token.type === 'esc' && token.intermediates === '#');

export function checkRenderers(terminal) {
  checkMarkup(toHtml(terminal));
  checkMarkup(toSvg(terminal));
  const tokens = decodeAll(new Tokenizer(), [toAnsi(terminal)]);
  assert.deepEqual(
    tokens.filter((token) => !isHarmless(token)),
    [],
  );
}
