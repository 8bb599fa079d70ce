// A token as manuals write it.
import {
  checkEvent,
  type CsiToken,
  type DcsToken,
  type EscToken,
  invalid,
  type Param,
  type Token,
} from '../../core/index.js';
import { printable } from '../../text/index.js';

/** In the order of their codes. */
export const CONTROL_MNEMONICS =
  'NUL SOH STX ETX EOT ENQ ACK BEL BS HT LF VT FF CR SO SI ' +
  'DLE DC1 DC2 DC3 DC4 NAK SYN ETB CAN EM SUB ESC FS GS RS US';

/** A sprite's data runs to megabytes. */
const MAX_DATA_SHOWN = 60;
const DELETE = 0x7f;

function quote(text: string): string {
  return printable(JSON.stringify(text));
}

function quoteData(data: string): string {
  if (data.length <= MAX_DATA_SHOWN) return quote(data);
  return `${quote(data.slice(0, MAX_DATA_SHOWN))}... (${data.length} characters)`;
}

function spellControl(code: number): string {
  if (code > DELETE) return `C1 0x${code.toString(16).toUpperCase()}`;
  return CONTROL_MNEMONICS.split(' ')[code] ?? 'DEL';
}

function spellEnd({ intermediates, final }: EscToken | CsiToken | DcsToken): string {
  if (!intermediates) return final;
  return [...Array.from(intermediates, (byte) => (byte === ' ' ? 'SP' : byte)), final].join(' ');
}

export function spellParam(param: Param): string {
  return typeof param === 'object' ? (param?.join(':') ?? '') : String(param);
}

/** A control sequence, or a device control string without its data. */
export function spellHeader(token: CsiToken | DcsToken, params = token.params): string {
  const parts = [token.type.toUpperCase(), token.prefix, params.map(spellParam).join(';')];
  return [...parts.filter(Boolean), spellEnd(token)].join(' ');
}

/**
 * A token as manuals write it, on one line that is safe to print. Text and data are quoted, and
 * data is cut after 60 characters.
 *
 * @example
 * new Tokenizer().write('\x1b[?25lhi\r').map(spellToken); // ['CSI ? 25 l', '"hi"', 'CR']
 */
export function spellToken(token: Token): string {
  checkEvent(token);
  switch (token.type) {
    case 'text':
      return quote(token.text);
    case 'control':
      return spellControl(token.code);
    case 'esc':
      return `ESC ${spellEnd(token)}`;
    case 'csi':
      return spellHeader(token);
    case 'dcs':
      return `${spellHeader(token)} ${quoteData(token.data)}`;
    case 'osc':
    case 'apc':
    case 'pm':
    case 'sos':
      return `${token.type.toUpperCase()} ${quoteData(token.data)}`;
    default:
      throw invalid('the type', (token as { type: string }).type, "a token's");
  }
}
