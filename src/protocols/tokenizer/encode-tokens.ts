import {
  type Bytes,
  checkEvent,
  checkInteger,
  type CsiToken,
  type DcsToken,
  type EscToken,
  invalid,
  optionsOf,
  type Param,
  type Problem,
  type Token,
} from '../../core/index.js';
import { Byte } from './bytes.js';
import { checkEncoding, encodeText, type Encoding } from './encoding.js';
import type { TokenizerOptions } from './parser.js';
import { Tokenizer } from './tokenizer.js';

const INTRODUCERS = { csi: '[', dcs: 'P', osc: ']', apc: '_', pm: '^', sos: 'X' };

function spellParam(param: Param): string {
  if (param === null) return '';
  if (Array.isArray(param)) return param.map(spellParam).join(':');
  return String(checkInteger('a parameter', param as number, 0, 0x7fffffff));
}

/** A field that a token lacks would otherwise be spelled "undefined". */
function field<Name extends string>(token: Record<Name, unknown>, name: Name): string {
  const value = token[name];
  if (typeof value !== 'string') throw invalid(`the ${name} of a token`, value, 'a string');
  return value;
}

function spellEnding(token: EscToken | CsiToken | DcsToken): string {
  return field(token, 'intermediates') + field(token, 'final');
}

function spellHeader(token: CsiToken | DcsToken): string {
  const { type, params } = token;
  if (!Array.isArray(params)) throw invalid('params', params, 'an array');
  return `\x1b${INTRODUCERS[type]}${field(token, 'prefix')}${params.map(spellParam).join(';')}${spellEnding(token)}`;
}

function spell(token: Token): string {
  switch (token.type) {
    case 'text':
      return field(token, 'text');
    case 'control':
      return String.fromCharCode(token.code);
    case 'esc':
      return `\x1b${spellEnding(token)}`;
    case 'csi':
      return spellHeader(token);
    case 'dcs':
      return `${spellHeader(token)}${field(token, 'data')}\x1b\\`;
    default:
      return `\x1b${INTRODUCERS[token.type]}${field(token, 'data')}\x1b\\`;
  }
}

/** Reading a token back is the one sure test that it cannot break out of itself. */
function readsBack(token: Token, spelling: string, bytes: Uint8Array, encoding: Encoding): boolean {
  const tokenizer = new Tokenizer({ encoding });
  const [read, extra] = [...tokenizer.write(bytes), ...tokenizer.end()];
  if (!read) return token.type === 'text' && !spelling;
  // With every other field the same, the parameters must be too.
  const same = ([name, value]: [string, unknown]): boolean =>
    name === 'params' || value === token[name as keyof Token];
  return !extra && Object.entries(read).every(same);
}

/** Whether a token is of the commonest shapes, which need no such test. That would be most of the work. */
function isSurelyWhole(token: Token, spelling: string, encoding: Encoding): boolean {
  if (token.type === 'text')
    return (encoding === 'utf-8' ? /^[^\p{Cc}\p{Cs}]*$/u : /^[ -~]*$/).test(spelling);
  if (token.type === 'control') return token.code === Byte.Return || token.code === Byte.LineFeed;
  if (token.type !== 'csi' || token.prefix !== '' || token.intermediates !== '') return false;
  return /^\x1b\[[\d;]{0,99}[@-~]$/.test(spelling) && token.final === spelling.at(-1);
}

/** The characters of a token. It throws for one that would not read back as itself. */
export function spellExactly(name: string, token: Token, encoding: Encoding): string {
  const spelling = spell(token);
  if (isSurelyWhole(token, spelling, encoding)) return spelling;
  if (readsBack(token, spelling, encodeText(spelling, encoding), encoding)) return spelling;
  throw invalid(name, spelling, `one well-formed ${token.type} token in ${encoding}`);
}

/**
 * Turns tokens back into bytes, with 7-bit introducers and ST as the terminator. Problems are
 * skipped, so a tokenizer's output can be passed as it is.
 *
 * @throws `invalid-argument` for a token that would not read back as itself: text that holds a
 * control, data that holds a terminator, or a character that the encoding lacks.
 */
export function encodeTokens(tokens: Iterable<Token | Problem>, options?: TokenizerOptions): Bytes {
  const encoding = checkEncoding(optionsOf(options).encoding);
  if (!(Symbol.iterator in Object(tokens))) throw invalid('tokens', tokens, 'iterable');
  let text = '';
  let index = 0;
  for (const token of tokens) {
    checkEvent(token);
    if (token.type !== 'problem') text += spellExactly(`token ${index}`, token, encoding);
    index++;
  }
  return encodeText(text, encoding);
}
