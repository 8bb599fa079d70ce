import { checkBytes, invalid, optionsOf } from '../support/check.js';
import type {
  Extension,
  ExtensionHooks,
  ExtensionHost,
  SequenceHandler,
  Token,
  WireEvent,
} from '../events/index.js';
import { input } from './input.js';
import { emit, type Model } from './model.js';
import { checkOptions } from './options.js';
import { clamp, cursorPixel } from './pointer.js';
import { answer, collect, isEnabled } from './reports.js';
import { createSequences, powerUpState } from './sequences.js';
import { enqueue, isFull, Pause, setPaused } from './silo.js';
import { isInput, isToken, passOn, standAlone } from './standalone.js';
import type { LocatorCursor, LocatorOptions, LocatorState } from './types.js';

/** The bytes may wait in the silo, and the caller's buffer may be reused. */
const copy = ({ bytes }: { bytes: Uint8Array }): WireEvent => ({
  type: 'send',
  bytes: new Uint8Array(checkBytes('bytes', bytes)),
});

/**
 * The terminal's side of the DEC locator, for one session. Give it to a `Terminal` as an
 * extension, or use it alone through {@link Locator.handle}.
 *
 * @example
 * const terminal = new Terminal({ dialect: xterm, extensions: [new Locator()] });
 * terminal.write("\x1b[1'z\x1b[1'{");
 * terminal.input({ type: 'pointer', x: 0, y: 0, buttons: 1 }); // sends CSI 2;4;1;1 & w
 */
export class Locator implements Extension {
  readonly #model: Model;
  readonly #sequences: Record<string, SequenceHandler>;
  readonly #write: (token: Token) => WireEvent[];

  constructor(options?: LocatorOptions) {
    const model: Omit<Model, 'host'> = {
      ...powerUpState(),
      settings: checkOptions(optionsOf(options)),
      events: [],
      // Outside the screen until the first event.
      pointer: { x: -1, y: -1, buttons: 0 },
      focused: true,
      foreign: 0,
      silo: [],
      paused: 0,
      requests: [],
      held: [],
    };
    // `standAlone` gives it its host.
    this.#model = model as Model;
    this.#sequences = createSequences(this.#model);
    this.#write = standAlone(this.#model, this.#sequences);
  }

  /** The input cursor's shape and place. */
  get cursor(): LocatorCursor {
    const model = this.#model;
    const [x, y] = model.graphicsInput ? clamp(model) : cursorPixel(model);
    const shape = model.graphicsInput ? 'crosshair' : isEnabled(model) ? 'normal' : 'hidden';
    return { shape: isFull(model) && shape !== 'hidden' ? 'wait' : shape, x, y };
  }

  /** A copy of the present state. */
  get state(): LocatorState {
    const { mode, units, down, up, graphicsInput, controllerMode, silo } = this.#model;
    return {
      mode,
      units,
      down,
      up,
      graphicsInput,
      controllerMode,
      queued: silo.length,
      locked: isFull(this.#model),
    };
  }

  /**
   * Takes a token from the host, an input from the user, bytes for the host (`send`) that must keep
   * their place among the reports, or data from the locator port. Whatever is not the locator's
   * comes back, in order. Pointer events are used up.
   */
  handle(event: WireEvent): WireEvent[] {
    const model = this.#model;
    if (!(event as WireEvent | undefined)?.type) throw invalid('event', event, 'a WireEvent');
    if (isInput(event)) return input(model, event, () => passOn(model, event));
    if (isToken(event)) return this.#write(event);
    return collect(model, () => {
      const isFromDevice = event.type === 'locator-port' && event.direction !== 'to-device';
      if (event.type === 'send') enqueue(model, [copy(event)]);
      else if (!isFromDevice) emit(model, [event]);
      else if (model.controllerMode) answer(model, copy(event));
    });
  }

  /** Changes the options that are given: a new size, say, or another device on the port. */
  configure(options: Omit<LocatorOptions, 'flowControl'>): void {
    const { settings } = this.#model;
    Object.assign(settings, checkOptions({ ...settings, ...optionsOf(options) }));
  }

  /** Pauses the line to the host: keys and reports wait in the silo. */
  pause(): void {
    setPaused(this.#model, Pause.Embedder, true);
  }

  /** Ends {@link Locator.pause}, and returns what waited, unless the host's XOFF still holds it. */
  resume(): WireEvent[] {
    return collect(this.#model, () => {
      setPaused(this.#model, Pause.Embedder, false);
    });
  }

  /** A tablet's stylus has been lifted, which frees the arrow keys until the next pointer event. */
  leaveProximity(): void {
    this.#model.inProximity = false;
  }

  /** Called by the terminal. A locator serves only one. */
  attach(host: ExtensionHost): ExtensionHooks {
    const model = this.#model;
    // Until now, the settings have stood in for a terminal.
    if ((model.host as object) !== model.settings) {
      throw invalid('a Locator', 'shared', 'in one terminal', 'invalid-option');
    }
    model.host = host;
    return { sequences: this.#sequences, input: (event, next) => input(model, event, next) };
  }

  /**
   * Tells this locator how to learn that another session has the port.
   * @internal
   */
  sharePort(isBusy?: () => boolean): void {
    this.#model.isBusy = isBusy;
  }
}
