import {
  type Encoding,
  Parser,
  type ParserHandler,
  type TokenizerOptions,
} from '../../protocols/tokenizer/index.js';
import { restoreCut, saveCutHeader } from './cut.js';
import {
  borrowWindow,
  Limit,
  loadBytes,
  loadShortString,
  loadString,
  returnWindow,
  Span,
  WINDOW,
} from './window.js';

/** A handler that acts on the commonest input by itself, straight from the window. */
export interface ShortcutHandler extends ParserHandler {
  /** Returns the index up to which it has acted on whole characters, controls and sequences. */
  takeCommon(start: number, isUtf8: boolean): number;
}

/**
 * A parser that copies each chunk into the window, where its handler has the first turn at
 * everything. While another parser has the window, it is an ordinary one.
 */
export class WindowParser extends Parser {
  readonly #handler: ShortcutHandler;

  constructor(handler: ShortcutHandler, options?: TokenizerOptions) {
    super(handler, options);
    this.#handler = handler;
  }

  protected override parseBytes(chunk: Uint8Array): void {
    if (!borrowWindow()) {
      super.parseBytes(chunk);
      return;
    }
    try {
      for (let start = 0; start < chunk.length;) {
        const length = loadBytes(chunk, start);
        this.#parseWindow(length);
        start += length;
      }
    } finally {
      returnWindow();
    }
  }

  protected override parseString(text: string): void {
    if (!borrowWindow()) {
      super.parseString(text);
      return;
    }
    try {
      if (text.length <= Limit.ShortString) this.#parseWindow(loadShortString(text), 'utf-8');
      else this.#parseLongString(text);
    } finally {
      returnWindow();
    }
  }

  #parseLongString(text: string): void {
    while (text) {
      const { read, written } = loadString(text);
      this.#parseWindow(written, 'utf-8');
      text = text.slice(read);
    }
  }

  #parseWindow(length: number, encoding?: Encoding): void {
    const { machine } = this;
    // Parsing what was cut again, whole, is quicker than going on byte by byte.
    const start = Span.Start - machine.giveBack(restoreCut);
    const end = Span.Start + length;
    machine.startChunk(start, end);
    for (let i = start; i < end; i = machine.step(WINDOW, i, end, encoding)) {
      if (!machine.isAtRest) continue;
      i = this.#handler.takeCommon(i, (encoding ?? machine.encoding) === 'utf-8');
      if (i === end || machine.holdHeader(i, end, saveCutHeader)) return;
    }
  }
}
