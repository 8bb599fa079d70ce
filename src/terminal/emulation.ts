import { concatBytes } from '../events/bytes.js';
import type {
  Input,
  Problem,
  StringToken,
  TerminalProblemCode,
  WireEvent,
} from '../events/index.js';
import { encodeText, utf8Decoder } from '../tokenizer/encoding.js';
import { Parser, type Encoding, type ParserHandler, type Sequence } from '../tokenizer/index.js';
import { csiToken, dcsToken, escToken, ParsedSequence } from '../tokenizer/sequence.js';
import type { Command, Context } from './commands/context.js';
import { Dispatch } from './dispatch.js';
import { standardColor } from './palette.js';
import type { Screen } from './screen/screen.js';
import type { Colors, CursorLook, Hotspot, Sprite, TerminalOptions } from './types.js';

/** The options, checked and with their defaults. */
export type Settings = Required<Omit<TerminalOptions, 'dialect' | 'extensions'>>;

/** A dialect's commands, keyed as in `ExtensionHooks.sequences`. */
export type CommandTable<C> = Readonly<Record<string, Command<C>>>;

/** Given to the commands of controls and strings, which have no header. */
const NO_SEQUENCE = /* @__PURE__ */ new ParsedSequence();

const SGR_ID = 0x6d;

/** Compiled once for all terminals of a dialect. */
const dispatches = /* @__PURE__ */ new WeakMap<object, Dispatch<Command<never>>>();

/**
 * One terminal's state in one dialect. It is the parser's handler, so text and sequences reach the
 * screen with no token in between. A dialect extends it with its own state, printing and input.
 */
export abstract class Emulation<Modes extends object = object> implements ParserHandler, Context {
  readonly settings: Settings;
  readonly screen: Screen;
  parser: Parser;
  /** What the present call has caused so far. */
  events: WireEvent[] = [];
  /** Nothing but text has come since the last character. */
  justPrinted = false;
  /** How the present control string ended. */
  endedByBell = false;
  title = '';
  directory = '';
  abstract modes: Modes;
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
  /** Sequences that bring a fresh terminal to this state, short of what the parser holds. */
  abstract serialize(): string;
  abstract cursorLook(): CursorLook;

  /** Takes the table to look sequences up in, and another that it shares with other tables. */
  protected useCommands(table: CommandTable<never>, shared?: CommandTable<never>): void {
    this.#commands = dispatches.get(table) ?? new Dispatch({ ...shared, ...table });
    dispatches.set(table, this.#commands);
  }

  get encoding(): Encoding {
    return this.parser.encoding;
  }

  /** The whole state as bytes in the terminal's encoding. */
  snapshot(): Uint8Array {
    const { encoding } = this;
    const held = this.parser.held();
    const tail = encoding === 'utf-8' ? held : encodeText(utf8Decoder.decode(held), encoding);
    return concatBytes([this.encodeState(this.serialize()), tail]);
  }

  encodeState(sequences: string): Uint8Array {
    return encodeText(sequences, this.encoding);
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
    if (!this.#run(this.#commands.control.get(code), NO_SEQUENCE, '')) {
      this.emit({ type: 'control', code });
    }
  }

  esc(sequence: Sequence): void {
    if (!this.#run(this.#commands.esc.get(sequence.id), sequence, ''))
      this.emit(escToken(sequence));
  }

  csi(sequence: Sequence): void {
    // A colon voids any sequence but SGR.
    const isVoid = sequence.hasParts && sequence.id !== SGR_ID;
    const command = isVoid ? undefined : this.#commands.csi.get(sequence.id);
    if (!this.#run(command, sequence, '')) this.emit(csiToken(sequence));
  }

  dcs(sequence: Sequence, data: string): void {
    if (!this.#run(this.#commands.dcs.get(sequence.id), sequence, data)) {
      this.emit(dcsToken(sequence, data));
    }
  }

  string(type: StringToken['type'], data: string, endedByBell: boolean): void {
    this.endedByBell = endedByBell;
    if (!this.#run(this.#commands.string(type, data), NO_SEQUENCE, data)) this.emit({ type, data });
  }

  problem(problem: Problem): void {
    this.emit(problem);
  }

  emit(event: WireEvent): void {
    this.events.push(event);
  }

  send(text: string): void {
    if (text) this.emit({ type: 'send', bytes: encodeText(text, this.encoding) });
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

  /** Returns whether the sequence was handled. */
  #run(command: Command<never> | undefined, sequence: Sequence, data: string): boolean {
    this.#declined = !command;
    // The table came from the subclass, so its commands take this object.
    command?.(this as never, sequence, data);
    this.justPrinted = false;
    return !this.#declined;
  }
}
