// What a token means, in a few words.
import type { ControlToken, CsiToken, StringToken, Token } from '../../../core/index.js';
import { Byte } from '../bytes.js';
import { spellHeader, spellParam, spellToken } from '../spell.js';
import { CONTROL_MEANINGS, MODE_NAMES, SEQUENCE_NAMES } from './names.js';
import { explainRendition } from './rendition.js';

function controlMeaning({ code }: ControlToken, mnemonic: string): string | undefined {
  if (code <= Byte.Delete) return CONTROL_MEANINGS[mnemonic] ?? 'control; in DOS art, a glyph';
  return SEQUENCE_NAMES[`ESC ${String.fromCharCode(code - Byte.EightBitOffset)}`];
}

function csiMeaning(token: CsiToken): string | undefined {
  const { prefix, params } = token;
  const key = spellHeader(token, []);
  // Two finals mean one thing to xterm and another to BBS terminals; the parameters tell which.
  if (key === 'CSI ^' && params.length < 2) return SEQUENCE_NAMES['CSI T'];
  if (key === 'CSI t' && params.length === 4) return 'PabloDraw: 24-bit colour';
  const name = SEQUENCE_NAMES[key];
  if (key === 'CSI m') return `${name!}: ${explainRendition(params)}`;
  if (!name || !/^CSI (\? )?[hl]$/.test(key)) return name;
  const modes = params.map((param) => prefix + spellParam(param));
  return `${name}: ${modes.map((mode) => MODE_NAMES[mode] ?? mode).join(', ')}`;
}

function stringMeaning({ type, data }: StringToken): string | undefined {
  const kind = type.toUpperCase();
  const command = /^\d+(?=;|$)/.exec(data)?.[0] ?? '';
  return SEQUENCE_NAMES[`${kind} ${command}`] ?? SEQUENCE_NAMES[kind];
}

/**
 * What a token means to xterm, VTX or ANSI.SYS, or `undefined` if it is unknown. The words are for
 * people, and may change in any release.
 *
 * @example
 * new Tokenizer().write('\x1b[1;31m').map(explainToken); // ['SGR style: bold, red text']
 */
export function explainToken(token: Token): string | undefined {
  const spelling = spellToken(token);
  switch (token.type) {
    case 'text':
      return 'text';
    case 'control':
      return controlMeaning(token, spelling);
    case 'esc':
      return SEQUENCE_NAMES[spelling] ?? SEQUENCE_NAMES[`ESC ${token.intermediates}`];
    case 'csi':
      return csiMeaning(token);
    case 'dcs':
      return SEQUENCE_NAMES[spellHeader(token, [])];
    default:
      return stringMeaning(token);
  }
}
