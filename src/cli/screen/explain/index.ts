// A token as a line for people: how it is written, then what it means.
import type { CsiToken, DcsToken, Param, Problem, Token } from '../../../events/index.js';
import { describeProblem, printable } from '../../messages.js';
import { CONTROL_MEANINGS, CONTROL_MNEMONICS, MODE_NAMES, SEQUENCE_NAMES } from './names.js';
import { explainRendition } from './rendition.js';

const SPELLING_WIDTH = 24;
/** A sprite's data runs to megabytes. JSON Lines has all of it. */
const MAX_DATA_SHOWN = 60;
const DELETE = 0x7f;
const FIRST_C1 = 0x80;

function quoteData(data: string): string {
  if (data.length <= MAX_DATA_SHOWN) return JSON.stringify(data);
  return `${JSON.stringify(data.slice(0, MAX_DATA_SHOWN))}... (${data.length} characters)`;
}

function spellParam(param: Param): string {
  return typeof param === 'object' ? (param?.join(':') ?? '') : String(param);
}

function words(...parts: string[]): string {
  return parts.filter(Boolean).join(' ');
}

function spellEnd({ intermediates, final }: { intermediates: string; final: string }): string {
  return words(...Array.from(intermediates, (byte) => (byte === ' ' ? 'SP' : byte)), final);
}

function spellHeader(token: CsiToken | DcsToken, params: readonly Param[]): string {
  const spelled = params.map(spellParam).join(';');
  return words(token.type.toUpperCase(), token.prefix, spelled, spellEnd(token));
}

function explainControl(code: number): [string, string?] {
  if (code >= FIRST_C1) {
    const meaning = SEQUENCE_NAMES[`ESC ${String.fromCharCode(code - 0x40)}`];
    return [`C1 0x${code.toString(16).toUpperCase()}`, meaning];
  }
  const mnemonic = code === DELETE ? 'DEL' : CONTROL_MNEMONICS.split(' ')[code]!;
  return [mnemonic, CONTROL_MEANINGS[mnemonic] ?? 'control; in DOS art, a glyph'];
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

function explain(token: Token | Problem): [spelling: string, meaning?: string] {
  switch (token.type) {
    case 'text':
      return [JSON.stringify(token.text), 'text'];
    case 'problem':
      return ['problem', describeProblem(token)];
    case 'control':
      return explainControl(token.code);
    case 'esc': {
      const spelling = `ESC ${spellEnd(token)}`;
      return [spelling, SEQUENCE_NAMES[spelling] ?? SEQUENCE_NAMES[`ESC ${token.intermediates}`]];
    }
    case 'csi':
      return [spellHeader(token, token.params), csiMeaning(token)];
    case 'dcs': {
      const spelling = `${spellHeader(token, token.params)} ${quoteData(token.data)}`;
      return [spelling, SEQUENCE_NAMES[spellHeader(token, [])]];
    }
    default: {
      const kind = token.type.toUpperCase();
      const command = /^\d+(?=;|$)/.exec(token.data)?.[0] ?? '';
      const meaning = SEQUENCE_NAMES[words(kind, command)] ?? SEQUENCE_NAMES[kind];
      return [`${kind} ${quoteData(token.data)}`, meaning];
    }
  }
}

export function explainLine(token: Token | Problem): string {
  const [spelling, meaning = 'unknown'] = explain(token);
  return `${printable(`${spelling.padEnd(SPELLING_WIDTH)}  ${meaning}`)}\n`;
}
