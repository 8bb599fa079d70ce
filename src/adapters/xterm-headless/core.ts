import type {
  CsiToken,
  ExtensionHooks,
  ExtensionHost,
  SequenceHandler,
  WireEvent,
} from '../../core/index.js';
import { Terminal, xtermJs, type XtermModes } from '../../entries/terminal.js';
import { utf8Decoder } from '../../text/index.js';
import { Buffers } from './buffers.js';
import { attempt, Emitter } from './emitter.js';
import { Markers } from './markers.js';
import { allowsWindowRequest, type Options } from './options.js';
import { paramsOf, ParserHooks } from './parser.js';
import { UNICODE_6, UnicodeVersions } from './unicode.js';
import { WriteQueue } from './write-queue.js';

/** The sequences whose events programs hear of. Naming them delivers each at its moment. */
const EVENTFUL = [
  '\x07',
  'OSC 0',
  'OSC 2',
  'CSI c',
  'CSI > c',
  'CSI n',
  'CSI ? n',
  'CSI $ p',
  'CSI ? $ p',
  'DCS $ q',
];

const enum Mode {
  Columns132 = 3,
  CursorBlink = 12,
  Newline = 20,
  GraphemeClusters = 2027,
}

/** vtwire keeps stops for this many columns, and beyond them has one at every eighth. */
const TAB_COLUMNS = 1000;

const hasParam = (token: CsiToken, mode: number): boolean => token.params.includes(mode);

/** The smallest size is 2 by 1, so that a wide character fits. */
export function fitSize(cols: number, rows: number): [cols: number, rows: number] {
  return [Math.max(Math.floor(cols), 2), Math.max(Math.floor(rows), 1)];
}

/** A vtwire terminal, and all that follows it to give the original's options and events. */
export class Core {
  readonly vtwire: Terminal<XtermModes>;
  /** Given as the terminal attaches the extension. */
  host!: ExtensionHost;
  readonly options: Options;
  readonly buffers: Buffers;
  readonly markers: Markers;
  readonly parser: ParserHooks;
  readonly writes = new WriteQueue((chunk) => this.#parse(chunk));
  readonly unicode = new UnicodeVersions(({ widths, joinsClusters }) => {
    this.vtwire.configure({ widths });
    this.#joinsClusters = joinsClusters;
    this.#setMode('?', Mode.GraphemeClusters, joinsClusters);
  });
  readonly events = {
    bell: new Emitter(),
    binary: new Emitter<string>(),
    cursorMove: new Emitter(),
    data: new Emitter<string>(),
    lineFeed: new Emitter(),
    resize: new Emitter<{ cols: number; rows: number }>(),
    scroll: new Emitter<number>(),
    title: new Emitter<string>(),
  };
  #joinsClusters = false;
  #size: [cols: number, rows: number];

  constructor(options: Options) {
    const [cols, rows] = (this.#size = fitSize(options.cols, options.rows));
    const extension = { attach: (host: ExtensionHost) => this.#hooksFor((this.host = host)) };
    this.options = options;
    this.vtwire = new Terminal({
      dialect: xtermJs,
      cols,
      rows,
      widths: UNICODE_6.widths,
      extensions: [extension],
    });
    // These are apart from the other hooks, whose `watchedModes` would let most DECRQMs pass by.
    const deliver: SequenceHandler = (_token, next) => this.deliver(next());
    this.vtwire.use({ sequences: Object.fromEntries(EVENTFUL.map((key) => [key, deliver])) });
    this.buffers = new Buffers(this.vtwire);
    this.markers = new Markers(this.vtwire.mainScreen, this.buffers);
    this.parser = new ParserHooks(this);
    this.followOption('scrollback');
    this.followOption('cursorStyle');
    this.#followReset();
  }

  followOption(name: string): void {
    const { options, vtwire } = this;
    if (name === 'scrollback') vtwire.configure({ scrollback: Math.floor(options.scrollback) });
    else if (name === 'convertEol') this.#setMode('', Mode.Newline, options.convertEol);
    else if (name === 'tabStopWidth') this.#setTabStops(Math.floor(options.tabStopWidth));
    else if (name === 'cursorStyle' || name === 'cursorBlink')
      vtwire.configure({
        cursor: { shape: options.cursorStyle, blink: options.cursorBlink },
      });
  }

  allowsWindowRequest(request: number): boolean {
    return allowsWindowRequest(this.options, request);
  }

  /** Fires the events that the original has, and gives none back. */
  deliver(events: WireEvent[]): WireEvent[] {
    for (const event of events) {
      if (event.type === 'send') this.send(utf8Decoder.decode(event.bytes));
      else if (event.type === 'title') this.events.title.fire(event.title);
      else if (event.type === 'bell') this.events.bell.fire();
    }
    return [];
  }

  send(data: string): void {
    if (!this.options.disableStdin) this.events.data.fire(data);
  }

  scrollTo(line: number): void {
    if (this.buffers.scrollTo(line)) this.fireScroll();
  }

  fireScroll(): void {
    const { scroll } = this.events;
    if (scroll.hasListeners) scroll.fire(this.buffers.active.viewportY);
  }

  #parse(chunk: string | Uint8Array): Promise<void> | undefined {
    const before = this.vtwire.cursor;
    const finish = (): void => {
      const { row, col, pendingWrap } = this.vtwire.cursor;
      this.buffers.forgetLines();
      if (row !== before.row || col !== before.col || pendingWrap !== before.pendingWrap)
        this.events.cursorMove.fire();
    };
    attempt(() => this.deliver(this.vtwire.write(chunk)));
    const waiting = this.parser.finish();
    if (!waiting) finish();
    return waiting?.then(finish);
  }

  #hooksFor(host: ExtensionHost): ExtensionHooks {
    const followModes: SequenceHandler = (token, next) =>
      this.#followModes(token as CsiToken, next);
    return {
      sequences: {
        'CSI J': (token, next) => this.#eraseInDisplay(token as CsiToken, next),
        'CSI h': followModes,
        'CSI l': followModes,
        'CSI t': (token, next) =>
          this.allowsWindowRequest(Number(paramsOf(token as CsiToken)[0]))
            ? this.deliver(next())
            : [],
        'CSI ? h': followModes,
        'CSI ? l': followModes,
      },
      watchedModes: [Mode.Columns132, Mode.CursorBlink, Mode.GraphemeClusters],
      listeners: {
        trim: (rows) => {
          this.buffers.trim(rows);
          this.markers.trim(rows);
        },
        scroll: (rows, top, _bottom, cause) => {
          this.#followScroll(rows, top === 1 && rows > 0 && cause !== 'edit', cause === 'cursor');
        },
        lineFeed: () => {
          this.events.lineFeed.fire();
        },
        switchScreen: (screen) => {
          if (this.buffers.active.type !== (screen === 'main' ? 'normal' : 'alternate'))
            this.#show(screen);
        },
      },
      reset: (kind) => {
        if (kind === 'soft') return [];
        this.#followReset();
        this.markers.sweep(0, Infinity);
        this.#show('main');
        return [];
      },
      resize: () => {
        this.buffers.forgetLines();
        this.markers.sweep();
        this.#fireResize(host);
        return [];
      },
    };
  }

  #followScroll(rows: number, keepsRows: boolean, byCursor: boolean): void {
    this.buffers.forgetLines();
    if (!keepsRows && this.buffers.active === this.buffers.normal) this.markers.sweep();
    for (let i = 0; byCursor && i < rows; i++) this.fireScroll();
  }

  /** The original also tells what changed, though its typings do not say so. */
  #fireResize({ cols, rows }: ExtensionHost): void {
    const [oldCols, oldRows] = this.#size;
    const event = { cols, rows, colsChanged: cols !== oldCols, rowsChanged: rows !== oldRows };
    this.#size = [cols, rows];
    this.events.resize.fire(event);
  }

  #show(screen: 'main' | 'alternate'): void {
    const { buffers } = this;
    buffers.show(screen);
    this.fireScroll();
    buffers.changes.fire(buffers.active);
  }

  /** What options have set outlasts RIS. */
  #followReset(): void {
    if (this.options.convertEol) this.followOption('convertEol');
    if (this.options.tabStopWidth !== 8) this.followOption('tabStopWidth');
    if (this.#joinsClusters) this.#setMode('?', Mode.GraphemeClusters, true);
  }

  /** Two modes are options, one needs an option, and one is the Unicode provider's to choose. */
  #followModes(token: CsiToken, next: () => WireEvent[]): WireEvent[] {
    const { options, vtwire } = this;
    const on = token.final === 'h';
    const events = next();
    if (!token.prefix) {
      if (hasParam(token, Mode.Newline)) options.convertEol = on;
      return events;
    }
    if (hasParam(token, Mode.CursorBlink)) options.cursorBlink = on;
    if (hasParam(token, Mode.GraphemeClusters))
      this.#setMode('?', Mode.GraphemeClusters, this.#joinsClusters);
    if (hasParam(token, Mode.Columns132) && options.windowOptions.setWinLines) {
      vtwire.resize(on ? 132 : 80, vtwire.rows);
      this.host.execute('\x1bc');
    }
    return events;
  }

  /** A marker goes with a row that is erased whole. */
  #eraseInDisplay(token: CsiToken, next: () => WireEvent[]): WireEvent[] {
    const { active, normal } = this.buffers;
    const [part] = paramsOf(token);
    if (part === 2 && this.options.scrollOnEraseInDisplay) return this.#scrollTextAway();
    const { baseY, cursorY } = active;
    const events = next();
    if (active !== normal) return events;
    if (part === 0) this.markers.sweep(baseY + cursorY + 1, Infinity);
    else if (part === 1) this.markers.sweep(baseY, baseY + cursorY - 1);
    else if (part === 2) this.markers.sweep(baseY, Infinity);
    return events;
  }

  #scrollTextAway(): WireEvent[] {
    const { active } = this.buffers;
    let { rows } = this.vtwire;
    while (rows > 0 && !active.getLine(active.baseY + rows - 1)!.translateToString(true)) rows--;
    for (; rows > 0; rows--) {
      this.host.execute('\x1b[S');
      this.fireScroll();
    }
    return [];
  }

  #setMode(prefix: '' | '?', mode: number, on: boolean): void {
    this.host.execute(`\x1b[${prefix}${mode}${on ? 'h' : 'l'}`);
  }

  /** By DECRSPS, which moves no cursor. */
  #setTabStops(width: number): void {
    const columns = Array.from({ length: Math.ceil(TAB_COLUMNS / width) }, (_, i) => 1 + i * width);
    this.host.execute(`\x1bP2$t${columns.join('/')}\x1b\\`);
  }
}
