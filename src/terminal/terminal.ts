import {
  checkEvent,
  checkInteger,
  checkObject,
  type Decoder,
  type Extension,
  type ExtensionHooks,
  type Input,
  invalid,
  type Margins,
  type PointerInput,
  type Style,
  VtwireError,
  type WireEvent,
} from '../core/index.js';
import { spellExactly } from '../protocols/tokenizer/index.js';
import { spellCommand } from '../protocols/vtx/index.js';
import { readStyle } from '../style/index.js';
import { checkInput, isInput } from './check-input.js';
import type { Dialect } from './dialect.js';
import { isToken } from './dispatch.js';
import type { Emulation } from './emulation.js';
import { attachExtension, readMargins } from './host/host.js';
import {
  type AppearanceOptions,
  checkAppearance,
  checkOptions,
  type TerminalOptions,
} from './options.js';
import { ScreenView } from './read/screen-view.js';
import type { Screen } from './screen/screen.js';
import { USUAL_LIMITS } from './settings.js';
import type { Colors, Cursor, Hotspot, Sprite } from './types.js';

/**
 * A terminal without a window. Every call is synchronous and returns the events that it caused.
 * Rows and columns count from 1; row 0 and those below it are the scrollback, newest first.
 * What you read is a copy, which later writes leave alone.
 *
 * @example
 * const terminal = new Terminal({ dialect: xterm, cols: 80, rows: 24 });
 * terminal.write('\x1b[1mhello');
 * terminal.lines()[0]; // 'hello'
 */
export class Terminal<Modes extends object = object>
  extends ScreenView
  implements Decoder<WireEvent>
{
  readonly dialect: Dialect<Modes>;
  /** The main screen and its scrollback, also while the alternate screen shows. */
  readonly mainScreen: ScreenView;
  /** @internal */
  override readonly emulation: Emulation<Modes>;
  readonly #screen: Screen;
  /** The stamps of the rows on show, and their width, when changed rows were last taken. */
  #seenStamps: number[] = [];
  #seenCols = 0;
  #pointer: PointerInput | undefined;

  constructor(options: TerminalOptions<Modes>) {
    const settings = checkOptions(options);
    const emulation = options.dialect.start(settings);
    super(emulation, 'shown');
    this.dialect = options.dialect;
    this.mainScreen = new ScreenView(emulation, 'main');
    this.emulation = emulation;
    this.#screen = emulation.screen;
    for (const extension of options.extensions ?? []) attachExtension(emulation, extension, 'last');
  }

  /**
   * Adds an extension, or just its hooks, to a terminal that is in use. It comes before all that are
   * there. Returns the function that removes it again.
   *
   * @example
   * const stop = terminal.use({ listeners: { lineFeed: () => console.log(terminal.cursor.row) } });
   */
  use(extension: Extension | ExtensionHooks): () => void {
    if (typeof extension === 'function')
      throw invalid('extension', extension, 'an instance, made with new');
    const given = checkObject('extension', extension);
    return attachExtension(
      this.emulation,
      'attach' in given ? given : { attach: () => given },
      'first',
    );
  }

  /** Takes data from the host. Sequences that nothing handled come back as tokens. */
  write(chunk: Uint8Array | string): WireEvent[] {
    return this.emulation.outbox.call(() => {
      this.emulation.streams.write(chunk);
    });
  }

  /** Ends the host's stream: a cut character becomes U+FFFD, and a cut sequence a problem. */
  end(): WireEvent[] {
    return this.emulation.outbox.call(() => {
      this.emulation.streams.end();
    });
  }

  /** Takes a key, the pointer's state, a paste or a change of focus from the user. */
  input(event: Input): WireEvent[] {
    checkInput(event);
    const { emulation } = this;
    const input = event.type === 'pointer' ? this.#placePointer(event) : event;
    return emulation.outbox.call(() => {
      emulation.extensions.input(input, emulation.input.bind(emulation));
    });
  }

  /** A cancelled pointer has no place of its own, so it ends where it last was. */
  #placePointer(event: PointerInput): PointerInput {
    const { x, y } = event.cancelled ? (this.#pointer ?? event) : event;
    return (this.#pointer = { ...event, x, y });
  }

  /**
   * Takes a token or a VTX command as if its bytes were written, or an input as {@link input} does.
   * Any other event comes back, so a decoder's whole output can be passed.
   */
  handle(event: WireEvent): WireEvent[] {
    checkEvent(event);
    if (isInput(event)) return this.input(event);
    if (isToken(event)) return this.write(spellExactly('event', event, 'utf-8'));
    if (event.type === 'vtx') return this.write(spellCommand(event));
    return [event];
  }

  /**
   * Changes the size. A screen reflows its soft-wrapped text; a page changes only its width.
   * The events are those of extensions, such as a report of the new size.
   */
  resize(cols: number, rows: number): WireEvent[] {
    const { limits = USUAL_LIMITS } = this.dialect;
    checkInteger('cols', cols, 1, limits.cols);
    checkInteger('rows', rows, 1, limits.rows);
    return this.emulation.outbox.call(() => {
      this.emulation.changeSize(cols, rows);
    });
  }

  /**
   * Changes the theme, the cell size, the default cursor, the depth of the scrollback or the widths.
   * Each option that is given is replaced whole, and colours or a cursor that the host has chosen
   * stay. The events are those of extensions.
   */
  configure(options: AppearanceOptions): WireEvent[] {
    const appearance = checkAppearance(
      checkObject('options', options),
      this.dialect,
      this.emulation.settings,
    );
    return this.emulation.outbox.call(() => {
      this.emulation.changeAppearance(appearance);
    });
  }

  /**
   * Does what an emulator's "clear" command does: it drops the scrollback and every row of the screen
   * but the cursor's, which becomes the top one. The host is not told.
   */
  clear(): WireEvent[] {
    return this.emulation.outbox.call(() => {
      this.emulation.clear();
    });
  }

  /** Does what a click on a hotspot does. `index` is its place in {@link hotspots}. */
  activateHotspot(index: number): WireEvent[] {
    const count = this.hotspots.length;
    if (!count)
      throw new VtwireError('invalid-argument', 'The terminal has no hotspot to activate');
    checkInteger('index', index, 0, count - 1);
    return this.emulation.outbox.call(() => this.emulation.regions?.activate(index));
  }

  /** The width of a cell of the default size, in pixels. */
  get cellWidth(): number {
    return this.emulation.settings.cellWidth;
  }

  /** The height of a cell of the default size, in pixels. */
  get cellHeight(): number {
    return this.emulation.settings.cellHeight;
  }

  /** The cursor's place and look. */
  get cursor(): Cursor {
    const { x, y, pendingWrap } = this.#screen;
    return { row: y + 1, col: x + 1, pendingWrap, ...this.emulation.cursorLook() };
  }

  /** The attributes that SGR and its kin have selected for the next character. */
  get pen(): Style {
    return readStyle(this.#screen.pen);
  }

  /** The scrolling region. */
  get margins(): Margins {
    return readMargins(this.#screen);
  }

  /** Every mode of the dialect. */
  get modes(): Modes {
    return { ...this.emulation.modes };
  }

  /** The window title that the host has set. */
  get title(): string {
    return this.emulation.title;
  }

  /** The URL of the working directory that the host has named. */
  get directory(): string {
    return this.emulation.directory;
  }

  /** The 256 indexed colours, as `'#rrggbb'`. */
  get palette(): string[] {
    return Array.from({ length: 256 }, (_, index) => this.emulation.paletteColor(index));
  }

  /** The default colours, and those of the cursor, the border and hotspots. */
  get colors(): Colors {
    return { ...this.emulation.colors };
  }

  /** The sprites on a VTX page, oldest first. */
  get sprites(): Sprite[] {
    return this.emulation.regions?.sprites() ?? [];
  }

  /** The hotspots on a VTX page, oldest first. Where they overlap, the oldest wins. */
  get hotspots(): Hotspot[] {
    return this.emulation.regions?.hotspots() ?? [];
  }

  /**
   * The rows of the screen that may differ from when this was last called; at first, all. It serves
   * one reader. A {@link ChangeTracker} also tells of scrolling and colours.
   */
  takeChangedRows(): number[] {
    const stamps = this.grid.slice(0, this.rows).map((row) => row.stamp);
    const seen = this.cols === this.#seenCols ? this.#seenStamps : [];
    this.#seenStamps = stamps;
    this.#seenCols = this.cols;
    return stamps.flatMap((stamp, y) => (stamp === seen[y] ? [] : y + 1));
  }
}
