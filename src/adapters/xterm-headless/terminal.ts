import { invalid, VtwireError } from '../../core/index.js';
import type { Terminal as VtwireTerminal, XtermModes } from '../../entries/terminal.js';
import { Core, fitSize } from './core.js';
import type {
  ILocalizableStrings,
  ITerminalInitOnlyOptions,
  ITerminalOptions,
} from './option-types.js';
import { liveOptions, readOptions } from './options.js';
import { privateMembers } from './private-members.js';
import type {
  IBufferNamespace,
  IEvent,
  IMarker,
  IModes,
  IParser,
  ITerminal,
  ITerminalAddon,
  IUnicodeHandling,
} from './types.js';

const MOUSE_TRACKING = {
  off: 'none',
  press: 'x10',
  click: 'vt200',
  highlight: 'vt200',
  drag: 'drag',
  motion: 'any',
} as const;

function checkIntegers(...values: number[]): void {
  if (values.some((value) => value % 1 !== 0))
    throw new VtwireError('invalid-argument', 'This API only accepts integers');
}

class HeadlessTerminal implements ITerminal {
  static strings: ILocalizableStrings = {
    promptLabel: 'Terminal input',
    tooMuchOutput: 'Too much output to announce',
  };

  /** What addons and some programs reach for. */
  readonly _core: ReturnType<typeof privateMembers>;
  readonly #core: Core;
  readonly #options: ITerminalOptions;
  readonly #addons = new Set<ITerminalAddon>();

  constructor(options?: ITerminalOptions & ITerminalInitOnlyOptions) {
    const core = (this.#core = new Core(readOptions(options)));
    this.#options = liveOptions(core.options, (name) => {
      core.followOption(name);
    });
    this._core = privateMembers(core);
  }

  get onBell(): IEvent<void> {
    return this.#core.events.bell.event;
  }

  get onBinary(): IEvent<string> {
    return this.#core.events.binary.event;
  }

  get onCursorMove(): IEvent<void> {
    return this.#core.events.cursorMove.event;
  }

  get onData(): IEvent<string> {
    return this.#core.events.data.event;
  }

  get onLineFeed(): IEvent<void> {
    return this.#core.events.lineFeed.event;
  }

  get onResize(): IEvent<{ cols: number; rows: number }> {
    return this.#core.events.resize.event;
  }

  get onScroll(): IEvent<number> {
    return this.#core.events.scroll.event;
  }

  get onTitleChange(): IEvent<string> {
    return this.#core.events.title.event;
  }

  get onWriteParsed(): IEvent<void> {
    return this.#core.writes.parsed.event;
  }

  get cols(): number {
    return this.#core.vtwire.cols;
  }

  get rows(): number {
    return this.#core.vtwire.rows;
  }

  get buffer(): IBufferNamespace {
    return this.#proposed().buffers;
  }

  get parser(): IParser {
    return this.#proposed().parser;
  }

  get unicode(): IUnicodeHandling {
    return this.#proposed().unicode;
  }

  get markers(): readonly IMarker[] {
    const { buffers, markers } = this.#proposed();
    return buffers.active === buffers.normal ? markers.all : [];
  }

  get modes(): IModes {
    const { modes } = this.#core.vtwire;
    return {
      applicationCursorKeysMode: modes.applicationCursor,
      applicationKeypadMode: modes.applicationKeypad,
      bracketedPasteMode: modes.bracketedPaste,
      insertMode: modes.insert,
      mouseTrackingMode: MOUSE_TRACKING[modes.mouseTracking],
      originMode: modes.origin,
      reverseWraparoundMode: modes.reverseWrap,
      sendFocusMode: modes.focusEvents,
      synchronizedOutputMode: modes.synchronizedOutput,
      wraparoundMode: modes.autowrap,
    };
  }

  get options(): ITerminalOptions {
    return this.#options;
  }

  set options(options: ITerminalOptions) {
    // Assigning a changed copy of all the options is common, and that holds the size too.
    const changed = Object.entries(options).filter(
      ([name, value]) => value !== this.#core.options[name],
    );
    Object.assign(this.#options, Object.fromEntries(changed));
  }

  write(data: string | Uint8Array, callback?: () => void): void {
    this.#core.writes.write(data, callback);
  }

  writeln(data: string | Uint8Array, callback?: () => void): void {
    this.write(data);
    this.write('\r\n', callback);
  }

  input(data: string, wasUserInput = true): void {
    const { options, writes } = this.#core;
    if (wasUserInput && !options.disableStdin) {
      if (options.scrollOnUserInput) this.scrollToBottom();
      writes.expectEcho();
    }
    this.#core.send(data);
  }

  resize(columns: number, rows: number): void {
    checkIntegers(columns, rows);
    this.#core.deliver(this.#core.vtwire.resize(...fitSize(columns, rows)));
  }

  registerMarker(cursorYOffset = 0): IMarker | undefined {
    const { buffers, markers } = this.#proposed();
    const { active, normal } = buffers;
    checkIntegers(cursorYOffset);
    return active === normal
      ? markers.add(normal.baseY + normal.cursorY + cursorYOffset)
      : undefined;
  }

  scrollLines(amount: number): void {
    checkIntegers(amount);
    this.#core.scrollTo(this.#core.buffers.active.viewportY + amount);
  }

  scrollPages(pageCount: number): void {
    checkIntegers(pageCount);
    this.scrollLines(pageCount * (this.rows - 1));
  }

  scrollToTop(): void {
    this.#core.scrollTo(0);
  }

  scrollToBottom(): void {
    this.#core.scrollTo(Infinity);
  }

  scrollToLine(line: number): void {
    checkIntegers(line);
    this.#core.scrollTo(line);
  }

  clear(): void {
    const core = this.#core;
    const { baseY, cursorY } = core.buffers.active;
    if (baseY === 0 && cursorY === 0) return;
    core.vtwire.clear();
    core.buffers.forgetLines();
    core.markers.sweep(0, Infinity);
    core.fireScroll();
  }

  reset(): void {
    this.#core.deliver(this.#core.host.execute('\x1bc'));
  }

  loadAddon(addon: ITerminalAddon): void {
    // An addon that its user has disposed must not be disposed again with the terminal.
    const dispose = addon.dispose.bind(addon);
    this.#addons.add(addon);
    addon.dispose = () => {
      if (this.#addons.delete(addon)) dispose();
    };
    addon.activate(this);
  }

  dispose(): void {
    this._core._store.isDisposed = true;
    const { events, writes, buffers } = this.#core;
    for (const emitter of [...Object.values(events), writes.parsed, buffers.changes])
      emitter.dispose();
    for (const addon of [...this.#addons].reverse()) addon.dispose();
  }

  #proposed(): Core {
    if (this.#core.options.allowProposedApi) return this.#core;
    const message = 'You must set the allowProposedApi option to true to use proposed API';
    throw new VtwireError('invalid-option', message);
  }
}

/** A terminal with the interface of @xterm/headless 6.0. */
export type Terminal = ITerminal;

/**
 * Makes a terminal with the interface of @xterm/headless 6.0.
 *
 * @example
 * const terminal = new Terminal({ cols: 80, rows: 24, allowProposedApi: true });
 * terminal.write('hello', () => console.log(terminal.buffer.active.cursorX));
 */
export const Terminal: {
  /** The size is given here, and later changed by `resize`. */
  new (options?: ITerminalOptions & ITerminalInitOnlyOptions): Terminal;
  strings: ILocalizableStrings;
} = HeadlessTerminal;

/**
 * The vtwire terminal under one of these, for moving to vtwire's own interface step by step. It can
 * be read, rendered, serialized and given extensions. It has all that was written once the
 * callback of `write` is called.
 *
 * @example
 * const snapshot = serialize(toVtwire(terminal), { scrollback: 100 });
 */
export function toVtwire(terminal: Terminal): VtwireTerminal<XtermModes> {
  const { _core: core } = Object(terminal) as Partial<HeadlessTerminal>;
  if (core?.vtwire) return core.vtwire;
  throw invalid('terminal', terminal, 'a Terminal of vtwire/xterm-headless');
}
