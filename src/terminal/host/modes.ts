import type { ExtensionMode, Send } from '../../core/index.js';
import { ParsedSequence, type Sequence } from '../../protocols/tokenizer/index.js';
import { checkEvents } from './check-hooks.js';
import type { Outbox } from './outbox.js';

/** DECSET, DECRST, XTSAVE, XTRESTORE and DECRQM. */
export const MODE_SEQUENCES = ['CSI ? h', 'CSI ? l', 'CSI ? s', 'CSI ? r', 'CSI ? $ p'];

const enum Status {
  Set = 1,
  Reset = 2,
}

/** Whether any parameter is one of these numbers. */
export function namesAny(sequence: Sequence, numbers: Pick<Set<number>, 'has'>): boolean {
  for (let i = 0; i < sequence.length; i++) if (numbers.has(sequence.param(i))) return true;
  return false;
}

/** The private modes that extensions own, in any dialect. */
export class OwnedModes {
  readonly #modes = new Map<number, ExtensionMode>();
  /** Those that were set when XTSAVE last named them. */
  readonly #saved = new Set<number>();
  readonly #outbox: Outbox;
  readonly #reply: (text: string) => Send;

  constructor(outbox: Outbox, reply: (text: string) => Send) {
    this.#outbox = outbox;
    this.#reply = reply;
  }

  /** Of two extensions that name one mode, the first has it. */
  own(modes: readonly (readonly [number: string, mode: ExtensionMode])[]): void {
    this.#modes.clear();
    for (const [number, mode] of modes)
      if (!this.#modes.has(Number(number))) this.#modes.set(Number(number), mode);
  }

  /** Whether one of {@link MODE_SEQUENCES} names an owned mode. */
  isNamedIn(sequence: Sequence): boolean {
    return !sequence.hasParts && namesAny(sequence, this.#modes);
  }

  /** Acts on each mode of such a sequence in turn, and passes on those that are not owned. */
  run(sequence: Sequence, passOn: (sequence: Sequence) => void): void {
    const count = sequence.final === 'p' ? 1 : sequence.length;
    let others: number[] = [];
    const passOthers = (): void => {
      if (others.length) passOn(withParams(sequence, others));
      others = [];
    };
    for (const number of sequence.values.subarray(0, count)) {
      const mode = this.#modes.get(number);
      if (!mode) others.push(number);
      else {
        passOthers();
        this.#outbox.guard(() => {
          this.#act(sequence.final, number, mode);
        });
      }
    }
    passOthers();
  }

  serialize(): string {
    let text = '';
    for (const [number, mode] of this.#modes) {
      const isSaved = this.#saved.has(number);
      if (isSaved) text += `\x1b[?${number}h\x1b[?${number}s`;
      // A reset is spelled too, since only the extension knows which state a mode starts in.
      text += `\x1b[?${number}${mode.get() ? 'h' : 'l'}`;
    }
    return text;
  }

  #act(final: string, number: number, mode: ExtensionMode): void {
    if (final === 'p') {
      this.#outbox.add(this.#reply(`\x1b[?${number};${mode.get() ? Status.Set : Status.Reset}$y`));
    } else if (final !== 's') {
      const on = final === 'r' ? this.#saved.has(number) : final === 'h';
      this.#outbox.addAll(checkEvents('mode', mode.set(on)));
    } else if (mode.get()) this.#saved.add(number);
    else this.#saved.delete(number);
  }
}

function withParams({ id }: Sequence, params: readonly number[]): Sequence {
  const sequence = new ParsedSequence();
  sequence.id = id;
  sequence.values = Int32Array.from(params);
  sequence.length = params.length;
  return sequence;
}
