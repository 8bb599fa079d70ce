import type {
  Bytes,
  Input,
  Problem,
  Send,
  StringToken,
  TerminalProblemCode,
  Token,
  WireEvent,
} from '../core/index.js';
import {
  encodeReply,
  encodeText,
  type Encoding,
  Id,
  ParsedSequence,
  type Parser,
  type ParserHandler,
  type Sequence,
} from '../protocols/tokenizer/index.js';
import { standardColor } from '../style/index.js';
import type { Command, Context } from './commands/context.js';
import { Dispatch, Kind, STRING_KINDS, stringId, tokenOf } from './dispatch.js';
import { Streams } from './feed/streams.js';
import { Extensions } from './host/extensions.js';
import { Outbox } from './host/outbox.js';
import type { Screen } from './screen/screen.js';
import type { Appearance, Settings } from './settings.js';
import type { Colors, CursorLook, Hotspot, Sprite } from './types.js';

/** A dialect's commands, keyed as in `ExtensionHooks.sequences`. */
export type CommandTable<C> = Readonly<Record<string, Command<C>>>;

/** Given to the commands of controls and strings, which have no header. */
const NO_SEQUENCE = /* @__PURE__ */ new ParsedSequence();

/**
 * One terminal's state in one dialect. It is the parser's handler, so text and sequences reach the
 * screen with no token in between. A dialect extends it with its own state, printing and input.
 */
export abstract class Emulation<Modes extends object = object> implements ParserHandler, Context {
  readonly settings: Settings;
  readonly screen: Screen;
  readonly parser: Parser;
  readonly streams: Streams;
  readonly outbox = new Outbox();
  readonly extensions = new Extensions(this.outbox);
  /** A page's height follows its contents instead. */
  readonly hasFixedHeight: boolean = true;
  /** Nothing but text has come since the last character. */
  justPrinted = false;
  /** How the present control string ended. */
  endedByBell = false;
  title = '';
  directory = '';
  /** Rises when the screen is resized, or the cell size changes. */
  sizeRevision = 0;
  /** That of its dialect. */
  abstract readonly name: string;
  abstract readonly modes: Modes;
  abstract colors: Colors;
  /** The first 16 entries of the palette. */
  abstract readonly baseColors: readonly number[];
  #commands!: Dispatch<Command<Context>>;
  #declined = false;

  constructor(settings: Settings, screen: Screen) {
    this.settings = settings;
    this.screen = screen;
    this.streams = new Streams(this, settings.encoding);
    this.parser = this.streams.host;
  }

  abstract ascii(bytes: Uint8Array, start: number, end: number): void;
  abstract text(codePoints: Int32Array, count: number): void;
  abstract input(event: Input): void;
  /** Only {@link changeSize} calls this. */
  abstract resize(cols: number, rows: number, byHost: boolean): void;
  /** Only {@link changeAppearance} calls this, once `settings` has the new values. */
  followAppearance?(previous: Appearance): void;
  abstract cursorLook(): CursorLook;
  /** Selects the table to look sequences up in. */
  protected useCommands<C>(
    this: Emulation & C,
    table: CommandTable<C>,
    shared?: CommandTable<C>,
  ): void {
    this.#commands = Dispatch.of(table, shared) as Dispatch<Command<Context>>;
  }

  get encoding(): Encoding {
    return this.parser.encoding;
  }

  /** Resizes, and lets the extensions know. `byHost` says that the stream asked for it. */
  changeSize(cols: number, rows: number, byHost = false): void {
    const { screen, extensions } = this;
    const height = this.hasFixedHeight ? rows : screen.rows;
    if (cols === screen.cols && height === screen.rows) return;
    extensions.willResize(cols, height);
    this.resize(cols, rows, byHost);
    this.sizeRevision++;
    extensions.resized();
  }

  /** Takes new settings, and lets the extensions know. */
  changeAppearance(appearance: Appearance): void {
    const previous = { ...this.settings };
    const theme = JSON.stringify(appearance.theme) !== JSON.stringify(previous.theme);
    const cellSize =
      appearance.cellWidth !== previous.cellWidth || appearance.cellHeight !== previous.cellHeight;
    Object.assign(this.settings, appearance);
    this.followAppearance?.(previous);
    if (cellSize) this.sizeRevision++;
    if (theme || cellSize) this.extensions.configured({ theme, cellSize });
  }

  /** The entries of the palette that the host has set. A change gives a new array. */
  get hostPalette(): readonly (string | undefined)[] | undefined {
    return undefined;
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

  /** Does what a click on one of {@link hotspots} does. */
  activateHotspot?(index: number): void;

  control(code: number): void {
    this.#handle(Kind.Control, code, NO_SEQUENCE, '');
  }

  esc(sequence: Sequence): void {
    this.#handle(Kind.Esc, sequence.id, sequence, '');
  }

  csi(sequence: Sequence): void {
    this.#handle(Kind.Csi, sequence.id, sequence, '');
  }

  dcsHeader(sequence: Sequence): ((utf8: Uint8Array) => void) | undefined {
    return this.extensions.watch(sequence);
  }

  dcs(sequence: Sequence, data: string): void {
    this.#handle(Kind.Dcs, sequence.id, sequence, data);
  }

  string(type: StringToken['type'], data: string, endedByBell: boolean): void {
    this.endedByBell = endedByBell;
    this.#handle(STRING_KINDS[type], stringId(type, data), NO_SEQUENCE, data);
  }

  problem(problem: Problem): void {
    this.emit(problem);
  }

  emit(event: WireEvent): void {
    this.outbox.add(event);
  }

  encode(text: string): Bytes {
    return encodeText(text, this.encoding);
  }

  send(text: string): void {
    if (text) this.emit({ type: 'send', bytes: this.encode(text) });
  }

  /** Sequences for the host, with 8-bit controls if it asked for those. */
  replyOf(text: string): Send {
    const eightBit = 'eightBitControls' in this.modes && this.modes.eightBitControls === true;
    return { type: 'send', bytes: encodeReply(text, this.encoding, eightBit) };
  }

  report(code: TerminalProblemCode, message: string): void {
    this.emit({ type: 'problem', code, message });
  }

  decline(): void {
    this.#declined = true;
  }

  /** What becomes of a sequence that nothing handled. */
  protected leave(token: Token): void {
    this.emit(token);
  }

  #handle(kind: Kind, id: number, sequence: Sequence, data: string): void {
    if (this.extensions.claims(kind, id, sequence)) this.#offer(kind, id, sequence, data);
    else this.#run(kind, id, sequence, data);
    this.justPrinted = false;
  }

  /** Offers a sequence to the extensions, which may pass it on to the dialect. */
  #offer(kind: Kind, id: number, sequence: Sequence, data: string): void {
    // Whatever an extension runs meanwhile, the dialect gets the sequence as it arrived.
    const { justPrinted, endedByBell } = this;
    this.extensions.offer(kind, id, ParsedSequence.from(sequence), data, (passed) => {
      this.justPrinted = justPrinted;
      this.endedByBell = endedByBell;
      this.#run(kind, id, passed, data);
    });
  }

  #run(kind: Kind, id: number, sequence: Sequence, data: string): void {
    // A colon voids any sequence but SGR.
    const command = sequence.hasParts && id !== Id.Sgr ? undefined : this.#commands.get(kind, id);
    command?.(this, sequence, data);
    if (command && !this.#declined) return;
    this.#declined = false;
    this.leave(tokenOf(kind, id, sequence, data));
  }
}
