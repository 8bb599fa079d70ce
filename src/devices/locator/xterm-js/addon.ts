import {
  checkEvent,
  checkInteger,
  type CsiToken,
  type Input,
  invalid,
  type KeyInput,
  optionsOf,
  type Param,
  type Problem,
  type Token,
  type WireEvent,
} from '../../../core/index.js';
import { Locator } from '../locator.js';
import type { LocatorCursor, LocatorOptions, LocatorState } from '../types.js';
import { CSI, DEVICE_ATTRIBUTES } from '../wire.js';
import { type DomBinding, listenToDom } from './dom.js';
import { MarginTracker } from './margins.js';
import type { XtermJsDisposable, XtermJsTerminal } from './terminal.js';

/** Options of {@link LocatorAddon}. In a browser, the size of a cell is measured instead. */
export interface LocatorAddonOptions extends Pick<
  LocatorOptions,
  'cellWidth' | 'cellHeight' | 'device'
> {
  /**
   * Answers DA1 with this level and these extensions, such as `[62, 4, 22]`, and the locator's.
   * By default the answer is left to xterm.js and other addons, and does not name the locator.
   */
  deviceAttributes?: readonly number[];
  /** Gets each problem, since xterm.js has no place for them. */
  onProblem?: (problem: Problem) => void;
}

/** The control sequences that go to the locator, without their parameters. */
const CONTROLS = ["'z", "'{", "'|", "'w", '?n', '?h', '?l'];

/** Those that depend on where the pointer is. */
const POSITION_CONTROLS = ["'|", "'w"];

const KEY_CODES = new Map([
  ['Enter', '\r'],
  ['Tab', '\t'],
  ['Backspace', '\x7f'],
  ['Escape', '\x1b'],
]);

/** The code of a key that the locator does not encode itself. A function key has none here. */
function controlCode({ key, ctrlKey }: KeyInput): string | undefined {
  const isControl = ctrlKey && /^[ @-~]$/.test(key);
  return isControl ? String.fromCharCode(key.charCodeAt(0) & 0x1f) : KEY_CODES.get(key);
}

/** xterm.js puts a parameter's colon parts after it, as an array. */
const toParams = (params: (number | number[])[]): Param[] =>
  params.map((param) => (Array.isArray(param) ? [null, ...param] : param));

function csi(name: string, params: Param[]): CsiToken {
  const prefix = name.startsWith('?') ? '?' : '';
  const intermediates = name.slice(prefix.length, -1);
  return { type: 'csi', prefix, params, intermediates, final: name.slice(-1) };
}

/** What holds xterm.js's mouse mode. It has the first name up to 6.0, and the second after that. */
type MouseServices = Partial<
  Record<'coreMouseService' | 'mouseStateService', { activeProtocol: string }>
>;

/** xterm.js has no public way to do this in the middle of a write. */
function endMouseTracking(terminal: XtermJsTerminal): void {
  const { _core: core } = terminal as { _core?: MouseServices };
  const service = core?.mouseStateService ?? core?.coreMouseService;
  if (service) service.activeProtocol = 'NONE';
}

/**
 * Gives xterm.js the DEC locator. Reports leave through the terminal's `onData`. In a browser the
 * addon follows the mouse itself; with `@xterm/headless`, call {@link LocatorAddon.input}.
 *
 * @example
 * terminal.loadAddon(new LocatorAddon());
 */
export class LocatorAddon {
  readonly #locator: Locator;
  readonly #attributes: string | undefined;
  readonly #onProblem: LocatorAddonOptions['onProblem'];
  #terminal: XtermJsTerminal | undefined;
  #registrations: XtermJsDisposable[] = [];
  #dom: DomBinding | undefined;
  readonly #margins = new MarginTracker();
  /** Lets xterm.js go on parsing, after graphics input. */
  #release: (() => void) | undefined;

  constructor(options?: LocatorAddonOptions) {
    const { cellWidth, cellHeight, device, deviceAttributes = [], onProblem } = optionsOf(options);
    if (!Array.isArray(deviceAttributes)) {
      throw invalid('deviceAttributes', deviceAttributes, 'an array of numbers', 'invalid-option');
    }
    if (onProblem !== undefined && typeof onProblem !== 'function') {
      throw invalid('onProblem', onProblem, 'a function', 'invalid-option');
    }
    this.#locator = new Locator({ cellWidth, cellHeight, device });
    this.#onProblem = onProblem;
    const attributes = deviceAttributes.map((value: number) =>
      checkInteger('a device attribute', value, 0, 9999, 'invalid-option'),
    );
    if (attributes.length) {
      this.#attributes = `${CSI}?${[...new Set([...attributes, ...DEVICE_ATTRIBUTES])].join(';')}c`;
    }
  }

  /** The input cursor's shape and place. */
  get cursor(): LocatorCursor {
    return this.#locator.cursor;
  }

  /** A copy of the locator's state. */
  get state(): LocatorState {
    return this.#locator.state;
  }

  /** Called by `loadAddon`. */
  activate(terminal: XtermJsTerminal): void {
    const parser = (terminal as Partial<XtermJsTerminal> | undefined)?.parser;
    if (!parser) throw invalid('terminal', terminal, 'an xterm.js terminal');
    this.#terminal = terminal;
    this.#registrations = [
      ...CONTROLS.map((name) =>
        parser.registerCsiHandler(csi(name, []), (params) => {
          if (POSITION_CONTROLS.includes(name)) this.#dom?.refresh();
          const events = this.#handle(csi(name, toParams(params)));
          // A valid DECELR causes no event.
          if (name === "'z" && !events.length) endMouseTracking(terminal);
          return !events.some(({ type }) => type === 'csi');
        }),
      ),
      parser.registerCsiHandler({ final: 'c' }, ([request]) => {
        if (request || !this.#attributes) return false;
        terminal.input(this.#attributes, false);
        return true;
      }),
      ...this.#margins.follow(terminal),
      parser.registerEscHandler({ final: 'c' }, () => {
        this.#handle({ type: 'esc', intermediates: '', final: 'c' });
        return false;
      }),
      ...['$w', 'p'].map((name) =>
        parser.registerDcsHandler(csi(name, []), (data, params) =>
          this.#readString({ ...csi(name, toParams(params)), type: 'dcs', data }),
        ),
      ),
    ];
    this.#follow();
  }

  /** Called by the terminal's `dispose`, or to take the addon out. */
  dispose(): void {
    for (const registration of this.#registrations.splice(0)) registration.dispose();
    this.#dom?.dispose();
    this.#release?.();
    this.#terminal = this.#dom = this.#release = undefined;
  }

  /**
   * Takes the pointer's state, a change of focus, or a key during graphics input. Returns whether
   * the locator has used it; if not, it is for xterm.js.
   */
  input(event: Input): boolean {
    checkEvent(event);
    const { mode, graphicsInput } = this.#locator.state;
    if (!this.#terminal || event.type === 'paste' || event.type === 'text') return false;
    if (event.type === 'key') {
      if (!graphicsInput) return false;
      // Only xterm.js can encode a function key, and it would send it after the report.
      const isKnown = controlCode(event) ?? (!event.ctrlKey && /^(.|Arrow.+)$/u.test(event.key));
      if (!isKnown) return true;
    }
    this.#handle(event);
    if (!this.#locator.state.graphicsInput) this.#release?.();
    return event.type !== 'focus' && (mode !== 'off' || graphicsInput !== undefined);
  }

  /** xterm.js waits for a handler that returns a promise, which is how host data is held. */
  #readString(token: Token): boolean {
    this.#dom?.refresh();
    const isUsed = !this.#handle(token).includes(token);
    if (!this.#locator.state.graphicsInput) return isUsed;
    const answered = new Promise<boolean>((resolve) => {
      this.#release = () => {
        resolve(isUsed);
      };
    });
    // The types of @xterm/headless leave the promise out.
    return answered as unknown as boolean;
  }

  #handle(event: WireEvent): WireEvent[] {
    this.#follow();
    const events = this.#locator.handle(event);
    this.#emit(events);
    this.#dom?.showCursor(this.#locator.cursor.shape);
    return events;
  }

  /** Catches up with the terminal, which may have been opened or changed since the last event. */
  #follow(): void {
    const terminal = this.#terminal!;
    const { cols, rows, element, modes } = terminal;
    if (element && !this.#dom) {
      this.#dom = listenToDom(element, {
        input: (event) => this.input(event),
        clearSelection: () => terminal.clearSelection?.(),
        measure: (width, height) => {
          this.#locator.configure({
            cellWidth: width / terminal.cols,
            cellHeight: height / terminal.rows,
          });
        },
      });
      this.#locator.handle({ type: 'focus', focused: this.#dom.hasFocus() });
    }
    const margins = this.#margins.of(terminal);
    this.#locator.configure({ cols, rows, margins, modes: { origin: modes.originMode } });
  }

  #emit(events: WireEvent[]): void {
    for (const event of events) {
      if (event.type === 'problem') this.#onProblem?.(event);
      if (event.type === 'key') this.#terminal?.input(controlCode(event) ?? '', false);
      if (event.type === 'send') {
        this.#terminal?.input(new TextDecoder().decode(event.bytes), false);
      }
    }
  }
}
