import type {
  Bytes,
  Input,
  Problem,
  SequenceHandler,
  StringToken,
  TerminalProblemCode,
  Token,
  WireEvent,
} from '../events/index.js';
import { encodeText } from '../tokenizer/encoding.js';
import { Parser, type Encoding, type ParserHandler, type Sequence } from '../tokenizer/index.js';
import { Id, ParsedSequence } from '../tokenizer/sequence.js';
import type { Command, Context } from './commands/context.js';
import { Dispatch, Kind, KINDS, oscId, tokenOf } from './dispatch.js';
import { standardColor } from './palette.js';
import type { Screen } from './screen/screen.js';
import type { Colors, CursorLook, Hotspot, Sprite, TerminalOptions } from './types.js';

/** The options, checked and with their defaults. */
export type Settings = Required<Omit<TerminalOptions, 'dialect' | 'extensions'>>;

/** A dialect's commands, keyed as in `ExtensionHooks.sequences`. */
export type CommandTable<C> = Readonly<Record<string, Command<C>>>;

/** Given to the commands of controls and strings, which have no header. */
const NO_SEQUENCE = /* @__PURE__ */ new ParsedSequence();

/** Compiled once for all terminals of a dialect. */
const dispatches = /* @__PURE__ */ new WeakMap<object, Dispatch<Command<never>>>();

/**
 * One terminal's state in one dialect. It is the parser's handler, so text and sequences reach the
 * screen with no token in between. A dialect extends it with its own state, printing and input.
 */
export abstract class Emulation<Modes extends object = object> implements ParserHandler, Context {
  declare readonly settings: Settings;
  declare readonly screen: Screen;
  declare readonly parser: Parser;
  /** The sequences of each extension. */
  layers: Dispatch<SequenceHandler>[] = [];
  /** What the present call has caused so far. */
  events: WireEvent[] = [];
  /** Nothing but text has come since the last character. */
  justPrinted = false;
  /** How the present control string ended. */
  endedByBell = false;
  title = '';
  directory = '';
  abstract readonly modes: Modes;
  abstract colors: Colors;
  /** The first 16 entries of the palette. */
  abstract readonly baseColors: readonly number[];
  #commands!: Dispatch<Command<never>>;
  #declined = false;

  constructor(settings: Settings, screen: Screen) {
    this.settings = settings;
    this.screen = screen;
    this.parser = new Parser(this, settings);
  }

  abstract ascii(bytes: Uint8Array, start: number, end: number): void;
  abstract text(codePoints: Int32Array, count: number): void;
  abstract input(event: Input): void;
  abstract resize(cols: number, rows: number): void;
  abstract cursorLook(): CursorLook;

  /** Takes the table to look sequences up in, and another that it shares with other tables. */
  protected useCommands(table: CommandTable<never>, shared?: CommandTable<never>): void {
    this.#commands = dispatches.get(table) ?? new Dispatch({ ...shared, ...table });
    dispatches.set(table, this.#commands);
  }

  get encoding(): Encoding {
    return this.parser.encoding;
  }

  paletteColor(index: number): string {
    return this.settings.theme.palette?.[index] ?? standardColor(index, this.baseColors);
  }

  sprites(): Sprite[] {
    return [];
  }

  hotspots(): Hotspot[] {
    return [];
  }

  control(code: number): void {
    this.#handle(Kind.Control, code, NO_SEQUENCE, '', 0);
  }

  esc(sequence: Sequence): void {
    this.#handle(Kind.Esc, sequence.id, sequence, '', 0);
  }

  csi(sequence: Sequence): void {
    this.#handle(Kind.Csi, sequence.id, sequence, '', 0);
  }

  dcs(sequence: Sequence, data: string): void {
    this.#handle(Kind.Dcs, sequence.id, sequence, data, 0);
  }

  string(type: StringToken['type'], data: string, endedByBell: boolean): void {
    this.endedByBell = endedByBell;
    this.#handle(KINDS.indexOf(type), type === 'osc' ? oscId(data) : 0, NO_SEQUENCE, data, 0);
  }

  problem(problem: Problem): void {
    this.emit(problem);
  }

  emit(event: WireEvent): void {
    this.events.push(event);
  }

  emitAll(events: readonly WireEvent[]): void {
    for (const event of events) this.emit(event);
  }

  encode(text: string): Bytes {
    return encodeText(text, this.encoding);
  }

  send(text: string): void {
    if (text) this.emit({ type: 'send', bytes: this.encode(text) });
  }

  report(code: TerminalProblemCode, message: string): void {
    this.emit({ type: 'problem', code, message });
  }

  decline(): void {
    this.#declined = true;
  }

  /** Returns the events of `action` alone, and leaves them out of the present call's. */
  collect(action: () => void): WireEvent[] {
    const outer = this.events;
    const events: WireEvent[] = (this.events = []);
    try {
      action();
    } finally {
      this.events = outer;
    }
    return events;
  }

  /** What becomes of a sequence that nothing handled. */
  protected leave(token: Token): void {
    this.emit(token);
  }

  /** Offers a sequence to the extensions from `layer` on, and then to the dialect. */
  #handle(kind: Kind, id: number, sequence: Sequence, data: string, layer: number): void {
    const handlers = this.layers[layer];
    if (handlers) {
      const handler = handlers.get(kind, id);
      if (!handler) this.#handle(kind, id, sequence, data, layer + 1);
      else {
        // `bind`, since a closure here would cost every sequence an allocation.
        const next = this.#handle.bind(this, kind, id, sequence, data, layer + 1);
        this.emitAll(handler(tokenOf(kind, id, sequence, data), this.collect.bind(this, next)));
      }
    } else {
      // A colon voids any sequence but SGR.
      const command = sequence.hasParts && id !== Id.Sgr ? undefined : this.#commands.get(kind, id);
      this.#declined = !command;
      // The table came from the subclass, so its commands take this object.
      command?.(this as never, sequence, data);
      if (this.#declined) this.leave(tokenOf(kind, id, sequence, data));
    }
    this.justPrinted = false;
  }
}
