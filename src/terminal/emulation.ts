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
  encodeText,
  type Encoding,
  Id,
  ParsedSequence,
  Parser,
  type ParserHandler,
  type Sequence,
} from '../protocols/tokenizer/index.js';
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

/** Sprites and hotspots. */
export interface Regions {
  sprites(): Sprite[];
  hotspots(): Hotspot[];
  /** Does what a click on one of the hotspots does. */
  activate(index: number): void;
}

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
  readonly extensions: Extensions;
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
  /** What the dialect lays over the text, if it has such things. */
  declare readonly regions?: Regions;

  #commands!: Dispatch<Command<Context>>;
  #declined = false;

  constructor(settings: Settings, screen: Screen) {
    this.settings = settings;
    this.screen = screen;
    this.streams = new Streams(() => this.newParser());
    this.parser = this.streams.host;
    this.extensions = new Extensions(this);
  }

  abstract ascii(bytes: Uint8Array, start: number, end: number): void;
  abstract text(codePoints: Int32Array, count: number): void;
  abstract input(event: Input): void;
  /** Only {@link changeSize} calls this. */
  abstract resize(cols: number, rows: number, byHost: boolean): void;
  /** Only {@link changeAppearance} calls this, once `settings` has the new values. */
  followAppearance?(previous: Appearance): void;
  abstract cursorLook(): CursorLook;
  abstract paletteColor(index: number): string;
  /** What {@link paletteColor} reads besides the theme. A change gives another object. */
  abstract get paletteSource(): unknown;

  /** The height that the screen takes when it is asked for this one. */
  protected abstract heightFor(rows: number): number;

  protected newParser(): Parser {
    return new Parser(this, { encoding: this.settings.encoding });
  }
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
    const height = this.heightFor(rows);
    if (cols === screen.cols && height === screen.rows) return;
    extensions.willResize(cols, height);
    this.resize(cols, rows, byHost);
    this.sizeRevision++;
    extensions.resized();
    this.tellListeners();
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
    this.tellListeners();
  }

  /** Drops the scrollback and every row but the cursor's, which becomes the top one. */
  clear(): void {
    const { screen } = this;
    screen.grid.keepOnly(screen.y, this.heightFor(screen.rows));
    screen.y = 0;
    this.tellListeners();
  }

  /** For changes that the embedder made. What a listener writes gets a parser of its own. */
  tellListeners(): void {
    const { notices } = this.extensions;
    if (notices)
      this.streams.nest(() => {
        notices.deliverAll();
      });
  }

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
    return this.extensions.watchDcs(sequence);
  }

  watches(type: StringToken['type'], head: string): boolean {
    return this.extensions.watches(STRING_KINDS[type], stringId(type, head));
  }

  watchString(type: StringToken['type'], head: string): ((utf8: Uint8Array) => void) | undefined {
    return this.extensions.watchString(STRING_KINDS[type], stringId(type, head));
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

  /** The event that sends sequences to the host. */
  replyOf(text: string): Send {
    return { type: 'send', bytes: this.encode(text) };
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
    this.extensions.notices?.deliverAll();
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
