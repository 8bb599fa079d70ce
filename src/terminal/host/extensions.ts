import {
  checkBytes,
  checkFunction,
  concatBytes,
  type ExtensionHooks,
  type Input,
  type Send,
  type SequenceHandler,
  type StringWatcher,
  type WireEvent,
} from '../../core/index.js';
import { dcsToken, type Sequence } from '../../protocols/tokenizer/index.js';
import { checkInput } from '../check-input.js';
import { COMMON_SEQUENCES, Dispatch, Kind, tokenOf } from '../dispatch.js';
import type { Streams } from '../feed/streams.js';
import { Screen } from '../screen/screen.js';
import { checkEvents, checkWatcher } from './check-hooks.js';
import { MODE_SEQUENCES, namesAny, OwnedModes } from './modes.js';
import { Notices } from './notices.js';
import type { Outbox } from './outbox.js';

/** What the extensions want of one sequence. */
const enum Claim {
  Always = 1,
  /** It is one of {@link MODE_SEQUENCES}, which matters only if it names an owned or watched mode. */
  ForModes,
}

/** One extension's turn at a sequence or an input. */
type Link<T> = (item: T, next: (item: T) => WireEvent[]) => unknown;

interface Attached {
  hooks: ExtensionHooks;
  watchedModes: readonly number[];
  sequences: Dispatch<SequenceHandler> | undefined;
  watchers: Dispatch<StringWatcher> | undefined;
  stringWatchers: Dispatch<() => Watcher> | undefined;
}

type Watcher = ReturnType<StringWatcher>;

/** What the extensions need of their terminal. */
interface Base {
  readonly screen: Screen;
  readonly modes: object;
  readonly outbox: Outbox;
  /** A hook that no parser has called runs nested in these, to keep its writes apart too. */
  readonly streams: Streams;
  replyOf(text: string): Send;
  encode(text: string): Uint8Array;
}

const MODE_KEYS = /* @__PURE__ */ Object.fromEntries(
  /* @__PURE__ */ MODE_SEQUENCES.map((key) => [key, true]),
);

/** The extensions of one terminal, in their order. No throw or bad result of theirs gets past this. */
export class Extensions {
  /** What they add to DA1. */
  deviceAttributes: readonly number[] = [];
  /** Set while an extension runs sequences through the dialect alone. */
  bypassed = false;
  /** The extension that has diverted the host's stream. */
  diverting: ExtensionHooks | undefined;
  /** Whether one of them names any of {@link COMMON_SEQUENCES}. */
  claimsCommon = false;
  /** Present only while one of them has listeners. */
  notices: Notices | undefined;

  readonly #base: Base;
  readonly #outbox: Outbox;
  /** Replaced and never changed, since a hook may add or remove one. */
  #all: readonly Attached[] = [];
  #stringWatchers: readonly Dispatch<unknown>[] = [];
  #claims: Dispatch<Claim> | undefined;
  #modes: OwnedModes | undefined;
  /** The numbers of the modes that they own or watch. */
  #modeNumbers: Set<number> | undefined;
  #shared: Map<unknown, object> | undefined;

  constructor(base: Base) {
    this.#base = base;
    this.#outbox = base.outbox;
  }

  /** The hooks of each, in their order. */
  get hooks(): ExtensionHooks[] {
    return this.#all.map(({ hooks }) => hooks);
  }

  /** The one instance of a class that they have in common. */
  shared<T extends object>(kind: new () => T): T {
    checkFunction('a shared class', kind, 'invalid-option');
    const instances = (this.#shared ??= new Map());
    if (!instances.has(kind)) instances.set(kind, new kind());
    return instances.get(kind) as T;
  }

  /** Returns the function that removes it again. */
  add(hooks: ExtensionHooks, place: 'first' | 'last'): () => void {
    const attached = {
      hooks,
      watchedModes: hooks.watchedModes ?? [],
      sequences: hooks.sequences && new Dispatch(hooks.sequences),
      watchers: hooks.watchers && new Dispatch(hooks.watchers),
      stringWatchers: hooks.stringWatchers && new Dispatch(hooks.stringWatchers),
    };
    this.#setAll(place === 'first' ? [attached, ...this.#all] : [...this.#all, attached]);
    return () => {
      this.#setAll(this.#all.filter((other) => other !== attached));
    };
  }

  watchModes(hooks: ExtensionHooks | undefined, modes: readonly number[]): void {
    for (const attached of this.#all) if (attached.hooks === hooks) attached.watchedModes = modes;
    this.#listModes();
  }

  /** Whether this sequence must be offered to them. */
  claims(kind: Kind, id: number, sequence: Sequence): boolean {
    const claim = this.#claims?.get(kind, id);
    if (claim === undefined || this.bypassed) return false;
    return claim === Claim.Always || namesAny(sequence, this.#modeNumbers!);
  }

  /** Passes a sequence through its handlers, then to the owners of its modes, then to `dialect`. */
  offer(
    kind: Kind,
    id: number,
    sequence: Sequence,
    data: string,
    dialect: (sequence: Sequence) => void,
  ): void {
    const links: Link<Sequence>[] = [];
    for (const { sequences } of this.#all) {
      const handler = sequences?.get(kind, id);
      if (handler)
        links.push((item, next) => handler(tokenOf(kind, id, item, data), () => next(item)));
    }
    this.#runChain('sequence handler', links, sequence, () => {
      const modes = this.#modes && Dispatch.of(MODE_KEYS).get(kind, id) ? this.#modes : undefined;
      if (modes?.isNamedIn(sequence)) modes.run(sequence, dialect);
      else dialect(sequence);
    });
  }

  /** Takes the header of a DCS. Returns what shows its data to those who watch it, if any do. */
  watchDcs(sequence: Sequence): ((utf8: Uint8Array) => void) | undefined {
    if (sequence.hasParts) return undefined;
    return this.#startWatchers(({ watchers }) => {
      const start = watchers?.get(Kind.Dcs, sequence.id);
      return start && (() => start(dcsToken(sequence, '')));
    });
  }

  watches(kind: Kind, id: number): boolean {
    return this.#stringWatchers.some((watchers) => watchers.get(kind, id));
  }

  /** Likewise for the start of any other string. */
  watchString(kind: Kind, id: number): ((utf8: Uint8Array) => void) | undefined {
    return this.#startWatchers(({ stringWatchers }) => stringWatchers?.get(kind, id));
  }

  /** Passes an input through their hooks, then to `dialect`. */
  input(event: Input, dialect: (event: Input) => void): void {
    const { streams } = this.#base;
    const links = this.#all.map(({ hooks }): Link<Input> => (item, next) => {
      let given: WireEvent[] | undefined;
      const checkedNext = (passed: Input): WireEvent[] => {
        checkInput(passed);
        const events = next(passed);
        given = (given ?? []).concat(events);
        return events;
      };
      // A hook that returns nothing lets the input pass, but only once: a repeated press is no press.
      return streams.nest(() => hooks.input?.(item, checkedNext)) ?? given ?? next(item);
    });
    this.#runChain('input hook', links, event, dialect);
  }

  /** For the dialect to call, when it has finished RIS or DECSTR. */
  reset(kind: 'full' | 'soft'): void {
    this.#notify('reset', (hooks) => hooks.reset?.(kind));
  }

  willResize(cols: number, rows: number): void {
    this.#notify('beforeResize', (hooks) => hooks.beforeResize?.(cols, rows));
  }

  configured(changed: { theme: boolean; cellSize: boolean }): void {
    this.#notify('configure', (hooks) => hooks.configure?.({ ...changed }));
  }

  resized(): void {
    this.#notify('resize', (hooks) => hooks.resize?.());
  }

  /** Their state, and apart from that what must come last, since it diverts all that follows. */
  serialize(
    modes: boolean,
    screen: boolean,
    scrollback: number,
  ): [state: Uint8Array, last: Uint8Array] {
    const stateOf = (hooks: ExtensionHooks | undefined): Uint8Array =>
      this.#toBytes(hooks?.serialize?.({ modes, screen, scrollback }));
    const others = this.hooks.filter((hooks) => hooks !== this.diverting);
    const owned = this.#toBytes(modes ? this.#modes?.serialize() : undefined);
    return [concatBytes([...others.map(stateOf), owned]), stateOf(this.diverting)];
  }

  serializeHiddenScreen(modes: boolean, scrollback: number): Uint8Array {
    return concatBytes(
      this.hooks.map((hooks) =>
        this.#toBytes(hooks.serializeHiddenScreen?.({ modes, scrollback })),
      ),
    );
  }

  #toBytes(state: string | Uint8Array | undefined): Uint8Array {
    const given = state ?? '';
    if (typeof given === 'string') return this.#base.encode(given);
    return checkBytes("what an extension's serialize returns", given, 'a string or a Uint8Array');
  }

  #startWatchers(
    starterOf: (attached: Attached) => (() => Watcher) | undefined,
  ): ((utf8: Uint8Array) => void) | undefined {
    const outbox = this.#outbox;
    const starters = this.bypassed
      ? []
      : this.#all.flatMap((attached) => starterOf(attached) ?? []);
    if (!starters.length) return undefined;
    const watchers = starters.flatMap((start) => outbox.guard(() => checkWatcher(start())) ?? []);
    return (utf8) => {
      for (const watcher of watchers) {
        outbox.guard(() => {
          outbox.addAll(checkEvents('watcher', watcher(utf8)));
        });
      }
    };
  }

  #setAll(all: readonly Attached[]): void {
    const base = this.#base;
    this.#all = all;
    this.#stringWatchers = all.flatMap(({ stringWatchers }) => stringWatchers ?? []);
    const { hooks } = this;
    const modes = hooks.flatMap(({ modes = {} }) => Object.entries(modes));
    if (modes.length) this.#modes ??= new OwnedModes(this.#outbox, (text) => base.replyOf(text));
    this.#modes?.own(modes);
    const listeners = hooks.flatMap(({ listeners }) => listeners ?? []);
    this.notices = listeners.length ? (this.notices ?? new Notices(base)) : undefined;
    this.notices?.setListeners(listeners);
    base.screen.moveLog = this.notices;
    this.deviceAttributes = hooks.flatMap(({ deviceAttributes = [] }) => deviceAttributes);
    this.#listModes();
    this.#listClaims();
  }

  #listModes(): void {
    this.#modeNumbers = new Set(
      this.#all.flatMap(({ hooks, watchedModes }) => [
        ...Object.keys(hooks.modes ?? {}).map(Number),
        ...watchedModes,
      ]),
    );
  }

  #listClaims(): void {
    const claims = (this.#claims = new Dispatch<Claim>());
    for (const { sequences = {} } of this.hooks)
      for (const key of Object.keys(sequences)) claims.set(key, Claim.Always);
    for (const key of MODE_SEQUENCES) {
      const wantsAll = this.#all.some(
        ({ hooks, sequences }) => !hooks.watchedModes && sequences?.has(key),
      );
      if (!wantsAll) claims.set(key, Claim.ForModes);
    }
    this.claimsCommon = COMMON_SEQUENCES.some((key) => claims.has(key));
  }

  #notify(name: string, call: (hooks: ExtensionHooks) => WireEvent[] | undefined): void {
    const { bypassed } = this;
    this.bypassed = false;
    const { streams } = this.#base;
    for (const { hooks } of this.#all) {
      this.#outbox.guard(() => {
        this.#outbox.addAll(checkEvents(`${name} hook`, streams.nest(() => call(hooks)) ?? []));
      });
    }
    this.bypassed = bypassed;
  }

  #runChain<T>(name: string, links: readonly Link<T>[], first: T, end: (item: T) => void): void {
    const outbox = this.#outbox;
    const runFrom = (index: number, item: T): WireEvent[] => {
      const link = links[index];
      if (!link) {
        return outbox.join(() => {
          end(item);
        });
      }
      const given: WireEvent[][] = [];
      const next = (passed: T): WireEvent[] => {
        given.push(runFrom(index + 1, passed));
        return given.at(-1)!;
      };
      try {
        return checkEvents(name, link(item, next));
      } catch (error) {
        // What `next` did has happened, and the host may be waiting for its reply.
        outbox.addAll(given.flat());
        throw error;
      }
    };
    outbox.addAll(outbox.guard(() => runFrom(0, first)) ?? []);
  }
}
