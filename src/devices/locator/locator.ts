import {
  checkBytes,
  checkEvent,
  type Extension,
  type ExtensionHooks,
  type ExtensionHost,
  type Input,
  invalid,
  optionsOf,
  VtwireError,
  type WireEvent,
} from '../../core/index.js';
import { attributeHooks } from './engine/attributes.js';
import { takeInput } from './engine/input.js';
import { assemble, attach, type Parts, serialize } from './engine/parts.js';
import { createSequences } from './engine/sequences.js';
import { isInput, isToken, passOn, StandAloneHost } from './engine/standalone.js';
import { attachmentTo } from './hardware/display.js';
import { checkOptions } from './options.js';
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
  readonly #parts: Parts;
  readonly #alone: StandAloneHost;

  constructor(options?: LocatorOptions) {
    const settings = checkOptions(optionsOf(options));
    this.#alone = new StandAloneHost(settings, () => this.#parts.graphics.held.bytes.length);
    this.#parts = assemble(settings, attachmentTo(this.#alone));
    this.#alone.sequences = createSequences(this.#parts);
  }

  /** The input cursor's shape and place. */
  get cursor(): LocatorCursor {
    const { line, pointer, text, graphics } = this.#parts;
    if (!graphics.kind) {
      const shape = line.isFull ? 'wait' : 'normal';
      return { shape: text.isEnabled ? shape : 'hidden', ...pointer.pixel };
    }
    const cursor = { shape: line.isFull ? 'wait' : 'crosshair', ...pointer.crosshair } as const;
    const { rubberBand } = graphics;
    return rubberBand ? { ...cursor, rubberBand } : cursor;
  }

  /** A copy of the present state. */
  get state(): LocatorState {
    const { line, port, text, graphics } = this.#parts;
    const { mode, units, down, up } = text.selection;
    return {
      mode,
      units,
      down,
      up,
      graphicsInput: graphics.kind,
      controllerMode: port.controllerMode,
      queued: line.queued,
      locked: line.isFull,
    };
  }

  /**
   * Takes a token from the host, an input from the user, bytes for the host (`send`) that must keep
   * their place among the reports, or data from the locator port. Whatever is not the locator's
   * comes back, in order. Pointer events are used up.
   */
  handle(event: WireEvent): WireEvent[] {
    if (!(event as WireEvent | undefined)?.type) throw invalid('event', event, 'a WireEvent');
    const { line, port } = this.#parts;
    if (isInput(event)) return this.input(event);
    if (isToken(event)) return this.#alone.write(event);
    return line.collect(() => {
      const isFromDevice = event.type === 'locator-port' && event.direction !== 'to-device';
      if (event.type === 'send') line.send([copy(event)]);
      else if (!isFromDevice) line.emit([event]);
      else if (port.controllerMode) line.answer(copy(event));
    });
  }

  /**
   * Takes the user's input as {@link Locator.handle} does, and any text too, which `handle` takes
   * for the host's unless it is marked `typed`. Text is sent as UTF-8.
   */
  input(event: Input): WireEvent[] {
    checkEvent(event);
    const { graphics } = this.#parts;
    return takeInput(this.#parts, event, (passed) => passOn(passed, graphics.kind !== undefined));
  }

  /** Changes the options that are given: a new size, say, or another device on the port. */
  configure(options: Omit<LocatorOptions, 'flowControl'>): void {
    const { settings } = this.#parts;
    Object.assign(settings, checkOptions({ ...settings, ...optionsOf(options) }));
  }

  /** Pauses the line to the host: keys and reports wait in the silo. */
  pause(): void {
    this.#parts.line.pause('embedder');
  }

  /** Ends {@link Locator.pause}, and returns what waited, unless the host's XOFF still holds it. */
  resume(): WireEvent[] {
    const { line } = this.#parts;
    return line.collect(() => {
      line.resume('embedder');
    });
  }

  /** A tablet's stylus has been lifted, which frees the arrow keys until the next pointer event. */
  leaveProximity(): void {
    this.#parts.pointer.inProximity = false;
  }

  /** Called by the terminal. A locator serves only one. */
  attach(host: ExtensionHost): ExtensionHooks {
    const parts = this.#parts;
    if (parts.attachment.host !== this.#alone) {
      throw new VtwireError('invalid-option', 'A Locator serves one terminal: make one for each');
    }
    attach(parts, host);
    const regis = parts.attachment.regis.takeHooks();
    const { deviceAttributes, sequences } = attributeHooks(host);
    // A new size of the screen or of its cells may leave the pointer outside a rectangle.
    const checkFilter = (): WireEvent[] =>
      parts.line.collect(() => {
        parts.text.checkFilter();
      });
    return {
      sequences: { ...this.#alone.sequences, ...sequences, ...regis.sequences },
      watchers: regis.watchers,
      watchedModes: parts.text.watchedModes,
      deviceAttributes,
      input: (event, next) => takeInput(parts, event, next),
      resize: checkFilter,
      configure: checkFilter,
      serialize: (options) => (options?.modes === false ? '' : serialize(parts)),
    };
  }

  /**
   * Tells this locator how to learn that another session has the port.
   * @internal
   */
  sharePort(isBusy: () => boolean = () => false): void {
    this.#parts.port.isBusy = isBusy;
  }
}
