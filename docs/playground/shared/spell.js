// Tokens and bytes, written for people.

/** A sprite's data would fill the screen. */
const MAX_CHARACTERS = 120;

const CONTROLS = `NUL SOH STX ETX EOT ENQ ACK BEL BS HT LF VT FF CR SO SI
  DLE DC1 DC2 DC3 DC4 NAK SYN ETB CAN EM SUB ESC FS GS RS US`.split(/\s+/);

export const hexByte = (byte) => byte.toString(16).padStart(2, '0');

export const hex = (bytes) => Array.from(bytes, hexByte).join(' ');

function shorten(text) {
  return text.length > MAX_CHARACTERS ? `${text.slice(0, MAX_CHARACTERS)}…` : text;
}

export const quote = (text) => JSON.stringify(shorten(text));

/** A token as the manuals write it, such as `CSI ? 25 h`. */
export function spellToken(token) {
  if (token.type === 'text') return quote(token.text);
  if (token.type === 'control') return CONTROLS[token.code] ?? `0x${hexByte(token.code)}`;
  const { type, prefix, params = [], intermediates, final, data } = token;
  return [
    type.toUpperCase(),
    prefix,
    shorten(params.map((param) => [param].flat().join(':')).join(';')),
    intermediates?.replaceAll(' ', 'SP'),
    final,
    data !== undefined && `${quote(data)} ST`,
  ]
    .filter(Boolean)
    .join(' ');
}
