// What a simulated tablet understands: the bytes that its own dgt file would send it.
import { ACTION_GROUPS } from '../dgt/actions.js';
import type { Dgt, DgtActionGroup } from '../dgt/types.js';
import { latin1Text } from '../text.js';

/** What a tablet does when the bytes that it has heard end in `text`. */
export interface Cue {
  text: string;
  /** How many bytes the group's `read` actions expect at this point. */
  prompt: number;
  /** Whether the host changes its rate before it reads them. */
  isAfterBaud: boolean;
  /** The group that is complete at this point. */
  completes?: DgtActionGroup;
}

function cuesOf(dgt: Dgt, group: DgtActionGroup): Cue[] {
  const actions = dgt.actions[group];
  if (!actions) return [];
  const cues: Cue[] = [];
  let cue: Cue = { text: '', prompt: 0, isAfterBaud: false };
  let hasChangedBaud = false;
  for (const action of actions) {
    if (action.op === 'send' && action.bytes.length) {
      if (cue.prompt) cues.push(cue);
      const text = latin1Text(action.bytes);
      cue = { text: cue.text + text, prompt: 0, isAfterBaud: false };
      hasChangedBaud = false;
    } else if (action.op === 'read') {
      cue.prompt += action.count;
      cue.isAfterBaud ||= hasChangedBaud;
    } else if (action.op === 'baud') hasChangedBaud = true;
  }
  return [...cues, { ...cue, completes: group }];
}

export class CommandListener {
  readonly #cues: readonly Cue[];
  readonly #longest: number;
  #heard = '';

  constructor(dgt: Dgt) {
    this.#cues = ACTION_GROUPS.flatMap((group) => cuesOf(dgt, group)).sort(
      (a, b) => b.text.length - a.text.length,
    );
    this.#longest = this.#cues[0]?.text.length ?? 0;
  }

  /** Forgets what was heard, and returns the cues of start groups that need no command. */
  reset(): Cue[] {
    this.#heard = '';
    return this.#cues.filter(
      ({ text, completes }) => !text && completes !== 'stop' && completes !== 'query',
    );
  }

  /** The cues that this byte completes. The longest wins, since one group may end like another. */
  hear(byte: number): Cue[] {
    const heard = (this.#heard + String.fromCharCode(byte)).slice(-this.#longest - 1);
    this.#heard = heard;
    const longest = this.#cues.find(({ text }) => text && heard.endsWith(text));
    return this.#cues.filter(({ text }) => text === longest?.text);
  }
}
