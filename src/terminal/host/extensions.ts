import {
  checkBytes,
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
import { checkEvents, checkWatcher } from './check-hooks.js';
import { MODE_SEQUENCES, namesAny, OwnedModes } from './modes.js';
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
  /** A hook that no parser has called runs nested in these, to keep its writes apart too. */
  streams: Streams;
  sequences: Dispatch<SequenceHandler>;
  watchers: Dispatch<StringWatcher> | undefined;
}

/** The extensions of one terminal, in their order. No throw or bad result of theirs gets past this. */
export class Extensions {
  /** What they add to DA1. */
  readonly deviceAttributes: number[] = [];
  /** Set while an extension runs sequences through the dialect alone. */
  bypassed = false;
  /** The extension that has diverted the host's stream. */
  diverting: ExtensionHooks | undefined;
  /** Whether one of them names any of {@link COMMON_SEQUENCES}. */
  claimsCommon = false;
  readonly #outbox: Outbox;
  readonly #all: Attached[] = [];
  #claims: Dispatch<Claim> | undefined;
  #modes: OwnedModes | undefined;
  /** The numbers of the modes that they own or watch. */
  #modeNumbers: Set<number> | undefined;
  #modeSequences: Dispatch<boolean> | undefined;

  constructor(outbox: Outbox) {
    this.#outbox = outbox;
  }

  add(hooks: ExtensionHooks, streams: Streams, reply: (text: string) => Send): void {
    this.#all.push({
      hooks,
      streams,
      sequences: new Dispatch(hooks.sequences),
      watchers: hooks.watchers && new Dispatch(hooks.watchers),
    });
    this.deviceAttributes.push(...(hooks.deviceAttributes ?? []));
    for (const [number, mode] of Object.entries(hooks.modes ?? {})) {
      (this.#modes ??= new OwnedModes(this.#outbox, reply)).add(Number(number), mode);
      this.#modeSequences ??= new Dispatch(
        Object.fromEntries(MODE_SEQUENCES.map((key) => [key, true])),
      );
    }
    this.#listClaims();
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
      const handler = sequences.get(kind, id);
      if (handler)
        links.push((item, next) => handler(tokenOf(kind, id, item, data), () => next(item)));
    }
    this.#runChain('sequence handler', links, sequence, () => {
      const modes = this.#modeSequences?.get(kind, id) ? this.#modes : undefined;
      if (modes?.isNamedIn(sequence)) modes.run(sequence, dialect);
      else dialect(sequence);
    });
  }

  /** Takes the header of a DCS. Returns what shows its data to those who watch it, if any do. */
  watch(sequence: Sequence): ((utf8: Uint8Array) => void) | undefined {
    if (this.bypassed || sequence.hasParts) return undefined;
    const outbox = this.#outbox;
    const starters = this.#all.flatMap(
      ({ watchers }) => watchers?.get(Kind.Dcs, sequence.id) ?? [],
    );
    if (!starters.length) return undefined;
    const header = dcsToken(sequence, '');
    const watchers = starters.flatMap(
      (start) => outbox.guard(() => checkWatcher(start(header))) ?? [],
    );
    return (utf8) => {
      for (const watcher of watchers) {
        outbox.guard(() => {
          outbox.addAll(checkEvents('watcher', watcher(utf8)));
        });
      }
    };
  }

  /** Passes an input through their hooks, then to `dialect`. */
  input(event: Input, dialect: (event: Input) => void): void {
    const links = this.#all.map(({ hooks, streams }): Link<Input> => (item, next) => {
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
  serialize(encode: (text: string) => Uint8Array): [state: Uint8Array, last: Uint8Array] {
    const stateOf = (hooks: ExtensionHooks | undefined): Uint8Array => {
      const state = hooks?.serialize?.() ?? '';
      if (typeof state === 'string') return encode(state);
      return checkBytes("what an extension's serialize returns", state, 'a string or a Uint8Array');
    };
    const others = this.#all.map(({ hooks }) => hooks).filter((hooks) => hooks !== this.diverting);
    const modes = encode(this.#modes?.serialize() ?? '');
    return [concatBytes([...others.map(stateOf), modes]), stateOf(this.diverting)];
  }

  #listClaims(): void {
    const claims = (this.#claims = new Dispatch<Claim>());
    const numbers = (this.#modeNumbers = new Set());
    for (const { hooks } of this.#all) {
      const { sequences, modes, watchedModes } = hooks;
      for (const number of [...Object.keys(modes ?? {}), ...(watchedModes ?? [])])
        numbers.add(Number(number));
      for (const key of Object.keys(sequences ?? {})) claims.set(key, Claim.Always);
    }
    for (const key of MODE_SEQUENCES) {
      const wantsAll = this.#all.some(
        ({ hooks, sequences }) => !hooks.watchedModes && sequences.has(key),
      );
      if (!wantsAll) claims.set(key, Claim.ForModes);
    }
    this.claimsCommon = COMMON_SEQUENCES.some((key) => claims.has(key));
  }

  #notify(name: string, call: (hooks: ExtensionHooks) => WireEvent[] | undefined): void {
    const { bypassed } = this;
    this.bypassed = false;
    for (const { hooks, streams } of this.#all) {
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
