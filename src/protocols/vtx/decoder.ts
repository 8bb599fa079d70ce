import type {
  CsiToken,
  Decoder,
  EscToken,
  Problem,
  StringToken,
  Token,
  VtxCommand,
} from '../../core/index.js';
import { Tokenizer, type TokenizerOptions } from '../tokenizer/index.js';
import {
  type Params,
  readDefinition,
  readHotspot,
  readPageAttribute,
  readRowBackground,
  readRowSize,
  readSprite,
} from './read.js';
import { base64ToSvg } from './svg.js';

/** What a {@link VtxDecoder} finds in a host's stream. */
export type VtxDecoderEvent = VtxCommand | Token | Problem;

interface ControlSequence {
  name: string;
  /** What the draft allows, for a problem's message. */
  forms: string;
  read: (params: Params) => VtxCommand | undefined;
}

/** By final. */
const CONTROL_SEQUENCES: Readonly<Partial<Record<string, ControlSequence>>> = {
  '[': { name: 'row size', forms: 'CSI s;w [', read: readRowSize },
  ']': { name: 'row background', forms: 'CSI c1;c2;s ]', read: readRowBackground },
  '^': { name: 'page attribute', forms: 'CSI n;value ^, with n up to 6', read: readPageAttribute },
  _: { name: 'sprite', forms: 'CSI 0;s;n;w;h;z _ or CSI 0;s _', read: readSprite },
  '\\': { name: 'hotspot', forms: 'CSI t;w;h;l;codes \\, with t 0 or 1', read: readHotspot },
};

function problem(message: string): Problem {
  return { type: 'problem', code: 'invalid-vtx-command', message };
}

function decodeCsi(token: CsiToken): VtxDecoderEvent[] {
  const sequence = CONTROL_SEQUENCES[token.final];
  if (!sequence || token.prefix || token.intermediates) return [token];
  const { name, forms, read } = sequence;
  const values = token.params.filter((param) => param === null || typeof param === 'number');
  if (values.length < token.params.length)
    return [problem(`Not a valid ${name}: it holds a colon`), token];
  let fault: Problem | undefined;
  const command = read({
    length: values.length,
    param: (index, fallback = 0) => values[index] ?? fallback,
    outOfRange(field, value, max) {
      fault ??= problem(`Amended a ${name}: its ${field} is ${value}, and the greatest is ${max}`);
    },
  });
  if (!command) return [problem(`Not a valid ${name}: it must be ${forms}`), token];
  return fault ? [fault, command] : [command];
}

function decodeEsc(token: EscToken): VtxDecoderEvent {
  if (token.intermediates !== '#') return token;
  if (token.final === '9') return { type: 'vtx', op: 'reset-row' };
  if (token.final !== '0' && token.final !== '1') return token;
  return { type: 'vtx', op: 'marquee', on: token.final === '1' };
}

function decodeApc(token: StringToken): VtxDecoderEvent | VtxDecoderEvent[] {
  const event = readDefinition(token.data);
  if (!event) {
    // Other protocols use APC too.
    if (!token.data.startsWith('0;')) return token;
    return [problem('Not a valid sprite definition: it must be APC 0;n;data ST'), token];
  }
  if (event.type === 'problem' || event.op !== 'define-sprite') return event;
  const svg = base64ToSvg(event.base64!);
  if (svg === undefined) return event;
  return { type: 'vtx', op: 'define-sprite', definition: event.definition, svg };
}

function decode(token: Token | Problem): VtxDecoderEvent | VtxDecoderEvent[] {
  if (token.type === 'csi') return decodeCsi(token);
  if (token.type === 'esc') return decodeEsc(token);
  return token.type === 'apc' ? decodeApc(token) : token;
}

/**
 * For an emulator: gives each of VTX's own sequences as a command, and all else as tokens.
 *
 * A bad sequence gives a problem. If a value is out of range, the command that the original client
 * would have run follows; if the form is one that VTX lacks, its token. A bad picture is dropped.
 *
 * @example
 * new VtxDecoder().write('\x1b[7;1[Hi');
 * // [{ type: 'vtx', op: 'row-size', scale: 2, widthScale: 1 }, { type: 'text', text: 'Hi' }]
 */
export class VtxDecoder implements Decoder<VtxDecoderEvent> {
  readonly #tokenizer: Tokenizer;

  constructor(options?: TokenizerOptions) {
    this.#tokenizer = new Tokenizer(options);
  }

  /** Returns the events that this chunk completes. A chunk may end anywhere. */
  write(chunk: Uint8Array | string): VtxDecoderEvent[] {
    return this.#tokenizer.write(chunk).flatMap(decode);
  }

  /** Ends the stream: a cut character becomes U+FFFD, and a cut sequence a problem. */
  end(): VtxDecoderEvent[] {
    return this.#tokenizer.end().flatMap(decode);
  }
}
