// What a terminal would do for a locator that is used alone, on tokens.
import type {
  Bytes,
  Diversion,
  Input,
  SequenceHandler,
  Token,
  WireEvent,
} from '../events/index.js';
import type { Model } from './model.js';

const INTRODUCERS: Partial<Record<string, string>> = {
  esc: '',
  csi: '[',
  dcs: 'P',
  osc: ']',
  apc: '_',
  pm: '^',
  sos: 'X',
};

/** The fields of every kind of token. */
interface TokenFields {
  type: string;
  text?: string;
  code?: number;
  prefix?: string;
  params?: readonly unknown[];
  intermediates?: string;
  final?: string;
  data?: string;
}

const utf8 = (text: string): Bytes => new TextEncoder().encode(text);

/** A token's key in `ExtensionHooks.sequences`, and its plainest spelling. */
function describe(token: TokenFields): [name: string, spelling: string] {
  const { type, code = 0, prefix = '', params = [], intermediates = '', final = '', data } = token;
  const introducer = INTRODUCERS[type];
  const control = String.fromCharCode(code);
  if (introducer === undefined) return [control, token.text ?? control];
  const values = params.map((param) => [param].flat().join(':')).join(';');
  const tail = data === undefined ? '' : `${data}\x1b\\`;
  return [
    [type.toUpperCase(), ...(prefix + intermediates + final).split('')].join(' '),
    `\x1b${introducer}${prefix}${values}${intermediates}${final}${tail}`,
  ];
}

export const isToken = (event: WireEvent): event is Token =>
  event.type === 'text' || event.type === 'control' || event.type in INTRODUCERS;

export const isInput = (event: WireEvent): event is Input =>
  ['key', 'pointer', 'paste', 'focus'].includes(event.type);

/** Leaves an input for the embedder to encode. Only a character that ends graphics input is sent. */
export function passOn(model: Model, event: Input): WireEvent[] {
  if (event.type === 'pointer') return [];
  if (event.type !== 'key' || !model.graphicsInput) return [event];
  if (/^.$/u.test(event.key) && !event.ctrlKey) return [{ type: 'send', bytes: utf8(event.key) }];
  return /Shift|Control|Alt|Meta|Lock|Dead/.test(event.key) ? [] : [event];
}

/** Makes the model's settings its host. Returns the function that takes the host's tokens. */
export function standAlone(
  model: Model,
  sequences: Record<string, SequenceHandler>,
): (token: Token) => WireEvent[] {
  let diversion: Diversion | undefined;
  const held: Token[] = [];
  const write = (token: Token): WireEvent[] => {
    const [name, spelling] = describe(token);
    if (!diversion) return sequences[name]?.(token, () => [token]) ?? [token];
    const before = model.held.length;
    held.push(token);
    const { events, resumeAt } = diversion(utf8(spelling));
    // Not held after all: it was XON, XOFF, an enquiry or data for the port.
    if (model.held.length === before) held.pop();
    if (resumeAt) diversion = undefined;
    return events;
  };
  model.host = Object.assign(model.settings, {
    execute: () => [],
    divert(next: Diversion) {
      diversion = next;
    },
    // The tokens themselves are replayed, since their bytes would need a parser.
    resume() {
      diversion = undefined;
      return held.splice(0).flatMap(write);
    },
  });
  return write;
}
