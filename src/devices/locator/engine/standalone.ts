// What a terminal would do for a locator that is used alone, on tokens.
import type {
  Bytes,
  Diversion,
  Input,
  Margins,
  SequenceHandler,
  Token,
  WireEvent,
} from '../../../core/index.js';
import type { Host } from '../hardware/display.js';
import type { Settings } from '../options.js';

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
  ['key', 'pointer', 'paste', 'focus'].includes(event.type) ||
  (event.type === 'text' && 'typed' in event && event.typed === true);

/** Leaves an input for the embedder to encode. Only a character that ends graphics input is sent. */
export function passOn(event: Input, inGraphicsInput: boolean): WireEvent[] {
  if (event.type === 'pointer') return [];
  // Among the host's tokens, typed text would be printed.
  if (event.type === 'text') return event.text ? [{ type: 'send', bytes: utf8(event.text) }] : [];
  if (event.type !== 'key' || !inGraphicsInput) return [event];
  if (/^.$/u.test(event.key) && !event.ctrlKey) return [{ type: 'send', bytes: utf8(event.key) }];
  return /Shift|Control|Alt|Meta|Lock|Dead/.test(event.key) ? [] : [event];
}

/** Stands in for a terminal, with the sizes and modes of the locator's options. */
export class StandAloneHost implements Host {
  sequences: Readonly<Record<string, SequenceHandler>> = {};
  readonly #settings: Settings;
  readonly #countHeldBytes: () => number;
  /** The tokens themselves are replayed, since their bytes would need a parser. */
  readonly #held: Token[] = [];
  #diversion: Diversion | undefined;

  constructor(settings: Settings, countHeldBytes: () => number) {
    this.#settings = settings;
    this.#countHeldBytes = countHeldBytes;
  }

  get cols(): number {
    return this.#settings.cols;
  }

  get rows(): number {
    return this.#settings.rows;
  }

  get cellWidth(): number {
    return this.#settings.cellWidth;
  }

  get cellHeight(): number {
    return this.#settings.cellHeight;
  }

  get modes(): Host['modes'] {
    return this.#settings.modes;
  }

  get rowScale(): Host['rowScale'] {
    return this.#settings.rowScale;
  }

  get margins(): Margins {
    return this.#settings.margins ?? { top: 1, bottom: this.rows, left: 1, right: this.cols };
  }

  /** Takes one of the host's tokens. */
  write(token: Token): WireEvent[] {
    const [name, spelling] = describe(token);
    if (!this.#diversion) return this.sequences[name]?.(token, () => [token]) ?? [token];
    const before = this.#countHeldBytes();
    this.#held.push(token);
    const { events, resumeAt } = this.#diversion(utf8(spelling));
    // Not held after all: it was XON, XOFF, an enquiry or data for the port.
    if (this.#countHeldBytes() === before) this.#held.pop();
    if (resumeAt !== undefined) this.#diversion = undefined;
    return events;
  }

  execute(): WireEvent[] {
    return [];
  }

  divert(diversion: Diversion): void {
    this.#diversion = diversion;
  }

  resume(): WireEvent[] {
    this.#diversion = undefined;
    return this.#held.splice(0).flatMap((token) => this.write(token));
  }
}
