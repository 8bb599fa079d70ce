// The table of tokens and their meanings.
import { encodeVtx, explainToken, spellToken, Tokenizer, VtxDecoder } from 'vtwire';
import { byId, count, fillTable, row } from '../shared/dom.js';
import { quote } from '../shared/spell.js';

const percent = (scale) => `${scale * 100}%`;
const cells = ({ width, height }) => `${width} × ${height} cells`;

const ROW_BACKGROUNDS = {
  none: () => 'no row background',
  solid: ({ from }) => `row background colour ${from}`,
  horizontal: ({ from, to }) => `row background from colour ${from} at the top to ${to}`,
  vertical: ({ from, to }) => `row background from colour ${from} at the left to ${to}`,
};

/** Each VTX command in words, by its `op`. */
const VTX_MEANINGS = {
  'row-size': ({ scale, widthScale }) => `row size ${percent(scale)}, width ${percent(widthScale)}`,
  'row-background': (command) => ROW_BACKGROUNDS[command.kind](command),
  'cursor-color': ({ color }) => `cursor colour ${color}`,
  'cursor-size': ({ size }) => `cursor size ${size}`,
  'cursor-orientation': ({ orientation }) => `${orientation} cursor`,
  'border-color': ({ color }) => `border colour ${color}`,
  'page-color': ({ color }) => `page colour ${color}`,
  'hover-colors': ({ fg, bg }) => `hotspots under the pointer in colour ${fg} on ${bg}`,
  'click-colors': ({ fg, bg }) => `clicked hotspots in colour ${fg} on ${bg}`,
  'define-sprite': ({ definition }) => `define picture ${definition}`,
  'clear-definition': ({ definition }) => `forget picture ${definition}`,
  'clear-definitions': () => 'forget all pictures',
  'show-sprite': ({ definition, id, plane, ...size }) =>
    `show picture ${definition} as sprite ${id}, ${cells(size)}, ${plane} the text`,
  'remove-sprite': ({ id }) => `remove sprite ${id}`,
  'remove-sprites': () => 'remove all sprites',
  hotspot: ({ action, text, highlight, ...size }) =>
    `${highlight ? 'highlighted ' : ''}hotspot of ${cells(size)} that ` +
    `${action === 'send' ? 'sends' : 'links to'} ${quote(text)}`,
  'clear-hotspots': () => 'remove all hotspots',
};

/** Gives undefined unless the token is one of VTX's own with parameters. */
function explainVtx(token) {
  if (token.type !== 'csi' && token.type !== 'apc') return undefined;
  const meanings = new VtxDecoder()
    .write(encodeVtx([token]))
    .flatMap((event) => event.message ?? VTX_MEANINGS[event.op]?.(event) ?? []);
  return meanings.length ? `VTX: ${meanings.join('; ')}` : undefined;
}

function tokenRow(token, dialect) {
  if (token.type === 'problem') return row(token.type, 'problem', token.message);
  const meaning = (dialect === 'vtx' && explainVtx(token)) || explainToken(token);
  return row(token.type, spellToken(token), meaning ?? 'unknown');
}

/** What the program wrote, if the text is an asciicast with a line for each event. Or else the text. */
function outputOf(text) {
  const [header, ...lines] = text.split('\n').filter((line) => !/^\s*(#|$)/.test(line));
  try {
    if (!(JSON.parse(header).version >= 2)) return text;
    const events = lines.map((line) => JSON.parse(line));
    return events.map(([, code, data]) => (code === 'o' ? data : '')).join('');
  } catch {
    return text;
  }
}

export function showTokens({ text, dialect }) {
  const tokenizer = new Tokenizer();
  const tokens = [
    ...tokenizer.write(dialect === 'recording' ? outputOf(text) : text),
    ...tokenizer.end(),
  ];
  const remark = fillTable(byId('tokens'), tokens, (token) => tokenRow(token, dialect));
  byId('token-count').textContent = count(tokens.length, 'token') + remark;
}
