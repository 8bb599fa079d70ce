import type {
  CsiToken,
  DcsToken,
  ExtensionHost,
  StringToken,
  Token,
  WireEvent,
} from '../../core/index.js';
import type { Terminal } from '../../entries/terminal.js';
import { encodeTokens } from '../../entries/tokenizer.js';
import { attempt, throwLater } from './emitter.js';
import type { IDisposable, IFunctionIdentifier, IParser } from './types.js';

type Result = boolean | Promise<boolean>;
type Handler = (token: Token) => Result;
type Params = (number | number[])[];

/** The handlers of one sequence, newest first, and what removes the one hook that runs them. */
interface Entry {
  handlers: readonly Handler[];
  remove: () => void;
}

/** xterm.js reads no more. */
const MAX_PARAMS = 32;

/** An omitted parameter is 0, an omitted part -1, and there is always at least one parameter. */
export function paramsOf({ params }: CsiToken | DcsToken): Params {
  const list: Params = [];
  for (const param of params.slice(0, MAX_PARAMS)) {
    if (typeof param !== 'object' || param === null) list.push(param ?? 0);
    else
      list.push(
        param[0] ?? 0,
        param.slice(1).map((part) => part ?? -1),
      );
  }
  return list.length ? list : [0];
}

function keyOf(
  kind: string,
  { prefix = '', intermediates = '', final }: IFunctionIdentifier,
): string {
  const between = Array.from(intermediates, (character) => (character === ' ' ? 'SP' : character));
  return [kind, prefix, ...between, final].filter(Boolean).join(' ');
}

/** What the handlers need of their terminal. */
interface Owner {
  readonly vtwire: Terminal;
  readonly host: ExtensionHost;
  allowsWindowRequest(request: number): boolean;
  /** Passes on the events of a call. */
  deliver(events: WireEvent[]): WireEvent[];
}

/** The embedder's handlers. One that returns a promise diverts the stream until that settles. */
export class ParserHooks implements IParser {
  readonly #owner: Owner;
  readonly #bySequence = new Map<string, Entry>();
  /** The promise that the stream waits for, the handlers after its own, and what has come since. */
  #pause:
    | { result: Promise<boolean>; token: Token; rest: readonly Handler[]; held: Uint8Array[] }
    | undefined;
  /** Stands in for the handlers of a sequence that is being run again. */
  #rest: readonly Handler[] | undefined;

  constructor(owner: Owner) {
    this.#owner = owner;
  }

  registerCsiHandler(id: IFunctionIdentifier, callback: (params: Params) => Result): IDisposable {
    const key = keyOf('CSI', id);
    return this.#add(key, (token) => {
      const params = paramsOf(token as CsiToken);
      const isBarred = key === 'CSI t' && !this.#owner.allowsWindowRequest(Number(params[0]));
      return isBarred || callback(params);
    });
  }

  registerDcsHandler(
    id: IFunctionIdentifier,
    callback: (data: string, params: Params) => Result,
  ): IDisposable {
    return this.#add(keyOf('DCS', id), (token) =>
      callback((token as DcsToken).data, paramsOf(token as DcsToken)),
    );
  }

  registerEscHandler(id: IFunctionIdentifier, handler: () => Result): IDisposable {
    return this.#add(keyOf('ESC', id), () => handler());
  }

  registerOscHandler(ident: number, callback: (data: string) => Result): IDisposable {
    return this.#add(`OSC ${ident}`, (token) =>
      callback((token as StringToken).data.replace(/^\d+;?/, '')),
    );
  }

  /** If a handler has stopped the stream, settles once all that was written so far has been parsed. */
  finish(): Promise<void> | undefined {
    return this.#pause && this.#resumeAll();
  }

  async #resumeAll(): Promise<void> {
    const { host } = this.#owner;
    for (let pause; (pause = this.#pause);) {
      const isHandled = await pause.result.catch((error: unknown) => (throwLater(error), false));
      this.#pause = undefined;
      this.#rest = pause.rest;
      this.#deliver(() => (isHandled ? host.resume() : host.resume(encodeTokens([pause.token]))));
      this.#rest = undefined;
      for (const bytes of pause.held) this.#deliver(() => this.#owner.vtwire.write(bytes));
    }
  }

  #deliver(call: () => WireEvent[]): void {
    attempt(() => this.#owner.deliver(call()));
  }

  #add(key: string, handler: Handler): IDisposable {
    const entry: Entry = this.#bySequence.get(key) ?? {
      handlers: [],
      remove: this.#owner.vtwire.use({
        sequences: { [key]: (token, next) => (this.#run(entry.handlers, token) ? [] : next()) },
      }),
    };
    this.#bySequence.set(key, entry);
    entry.handlers = [handler, ...entry.handlers];
    return {
      dispose: () => {
        if (!entry.handlers.includes(handler)) return;
        entry.handlers = entry.handlers.filter((other) => other !== handler);
        if (entry.handlers.length) return;
        entry.remove();
        this.#bySequence.delete(key);
      },
    };
  }

  /** Returns whether the terminal is to do nothing more for now. */
  #run(registered: readonly Handler[], token: Token): boolean {
    const handlers = this.#rest ?? registered;
    this.#rest = undefined;
    return handlers.some((handler, index) => {
      const result = handler(token);
      if (typeof (result as Partial<Promise<boolean>> | undefined)?.then === 'function')
        this.#wait(Promise.resolve(result), token, handlers.slice(index + 1));
      return Boolean(result);
    });
  }

  #wait(result: Promise<boolean>, token: Token, rest: readonly Handler[]): void {
    const held: Uint8Array[] = [];
    this.#pause = { result, token, rest, held };
    this.#owner.host.divert((bytes) => {
      held.push(Uint8Array.from(bytes));
      return { events: [] };
    });
  }
}
