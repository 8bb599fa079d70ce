import type {
  Extension,
  ExtensionHooks,
  ExtensionHost,
  Input,
  Margins,
  Problem,
  SequenceHandler,
  StringToken,
  Token,
  WireEvent,
} from '../events/index.js';
import { Parser, type ParserHandler, type Sequence } from '../tokenizer/index.js';
import { csiToken, dcsToken, escToken } from '../tokenizer/sequence.js';
import { Dispatch } from './dispatch.js';
import type { Emulation } from './emulation.js';
import type { Screen } from './screen/screen.js';

export function readMargins({ top, bottom, left, right }: Screen): Margins {
  return { top: top + 1, bottom: bottom + 1, left: left + 1, right: right + 1 };
}

function emitAll(emulation: Emulation, events: readonly WireEvent[]): void {
  for (const event of events) emulation.emit(event);
}

/** Stands between the parser and the next handler, and takes out one extension's sequences. */
class ExtensionLayer implements ParserHandler {
  readonly #emulation: Emulation;
  readonly #next: ParserHandler;
  readonly #handlers: Dispatch<SequenceHandler>;

  constructor(emulation: Emulation, next: ParserHandler, { sequences = {} }: ExtensionHooks) {
    this.#emulation = emulation;
    this.#next = next;
    this.#handlers = new Dispatch(sequences);
  }

  ascii(bytes: Uint8Array, start: number, end: number): void {
    this.#emulation.ascii(bytes, start, end);
  }

  text(codePoints: Int32Array, count: number): void {
    this.#emulation.text(codePoints, count);
  }

  control(code: number): void {
    const handler = this.#handlers.control.get(code);
    if (handler)
      this.#run(handler, { type: 'control', code }, this.#next.control.bind(this.#next, code));
    else this.#next.control(code);
  }

  esc(sequence: Sequence): void {
    const handler = this.#handlers.esc.get(sequence.id);
    if (handler) this.#run(handler, escToken(sequence), this.#next.esc.bind(this.#next, sequence));
    else this.#next.esc(sequence);
  }

  csi(sequence: Sequence): void {
    const handler = this.#handlers.csi.get(sequence.id);
    if (handler) this.#run(handler, csiToken(sequence), this.#next.csi.bind(this.#next, sequence));
    else this.#next.csi(sequence);
  }

  dcs(sequence: Sequence, data: string): void {
    const handler = this.#handlers.dcs.get(sequence.id);
    const next = this.#next.dcs.bind(this.#next, sequence, data);
    if (handler) this.#run(handler, dcsToken(sequence, data), next);
    else next();
  }

  string(type: StringToken['type'], data: string, endedByBell: boolean): void {
    const handler = this.#handlers.string(type, data);
    const next = this.#next.string.bind(this.#next, type, data, endedByBell);
    if (handler) this.#run(handler, { type, data }, next);
    else next();
  }

  problem(problem: Problem): void {
    this.#emulation.problem(problem);
  }

  #run(handler: SequenceHandler, token: Token, next: () => void): void {
    const emulation = this.#emulation;
    emitAll(
      emulation,
      handler(token, () => emulation.collect(next)),
    );
    emulation.justPrinted = false;
  }
}

function createHost(emulation: Emulation): ExtensionHost {
  const { screen, settings } = emulation;
  return {
    get cols() {
      return screen.cols;
    },
    get rows() {
      return screen.rows;
    },
    cellWidth: settings.cellWidth,
    cellHeight: settings.cellHeight,
    get margins() {
      return readMargins(screen);
    },
    get modes() {
      return emulation.modes;
    },
    execute: (data) =>
      emulation.collect(() => {
        // A parser of its own, since the terminal's is in the middle of a chunk.
        const parser = new Parser(emulation);
        parser.write(data);
        parser.end();
      }),
    divert(diversion) {
      emulation.parser.divert((bytes) => {
        const { events, resumeAt } = diversion(bytes);
        emitAll(emulation, events);
        return resumeAt;
      });
    },
    resume: (...held) =>
      emulation.collect(() => {
        emulation.parser.divert();
        for (const chunk of held) emulation.parser.write(chunk);
      }),
  };
}

/** Puts extensions in front of an emulation. Returns the function that input now goes to. */
export function attachExtensions(
  emulation: Emulation,
  extensions: readonly Extension[],
): (event: Input) => WireEvent[] {
  let input = (event: Input): WireEvent[] =>
    emulation.collect(emulation.input.bind(emulation, event));
  if (!extensions.length) return input;
  const host = createHost(emulation);
  let handler: ParserHandler = emulation;
  for (const hooks of extensions.map((extension) => extension.attach(host)).reverse()) {
    const next = input;
    handler = new ExtensionLayer(emulation, handler, hooks);
    input = (event) => hooks.input?.(event, next) ?? next(event);
  }
  emulation.parser = new Parser(handler, emulation.settings);
  return input;
}
