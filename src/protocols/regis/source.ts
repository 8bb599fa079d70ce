import type { WorkBudget } from './budget.js';
import type { Complain } from './output.js';

const enum Limit {
  /** Characters in all macrographs together. A VT340 holds 10,000. */
  Stored = 65_536,
  Depth = 16,
}

/** The work of reading one character of a macrograph, with the command that it may start. */
const CHARACTER_COST = 500;

/** Stands among the host's text where `DCS 1 p` drops the present command. No DCS can hold it. */
export const DROP_COMMAND = '\x18';

/** Text that is being read: the host's, or that of the macrograph with this name. */
interface Frame {
  readonly name: string;
  text: string;
  at: number;
}

const isLetter = (character: string): boolean => /^[a-z]$/i.test(character);

/** The characters of a stream, with its macrographs stored (`@:A…@;`) and inserted (`@A`). */
export class Source {
  readonly #budget: WorkBudget;
  readonly #complain: Complain;
  readonly #macrographs = new Map<string, string>();
  readonly #host: Frame = { name: '', text: '', at: 0 };
  /** The macrographs that are running, the innermost last. */
  #calls: Frame[] = [];
  /** What has come of an `@` command, but for the text of a definition. */
  #operator: '' | '@' | '@:' = '';
  #definition: { name: string; text: string; room: number } | undefined;

  constructor(budget: WorkBudget, complain: Complain) {
    this.#budget = budget;
    this.#complain = complain;
  }

  /** How many of the host's characters wait to be read. */
  get unreadLength(): number {
    return this.#host.text.length - this.#host.at;
  }

  /** All that waits to be read, in order. */
  get unread(): string {
    const frames = [this.#host, ...this.#calls].reverse();
    return frames.map(({ text, at }) => text.slice(at)).join('');
  }

  /** The commands that store the present macrographs. */
  get definitions(): string {
    return Array.from(this.#macrographs, ([name, text]) => `@:${name}${text}@;`).join('');
  }

  /** The start of an `@` command whose end has not come. */
  get unfinished(): string {
    const definition = this.#definition;
    return (definition ? `@:${definition.name}${definition.text}` : '') + this.#operator;
  }

  append(text: string): void {
    const host = this.#host;
    host.text = host.text.slice(host.at) + text;
    host.at = 0;
  }

  /** The next character for the syntax, if there is one. In a quoted string, `@` is plain. */
  next(isQuoted: boolean): string | undefined {
    for (;;) {
      const character = this.#take();
      if (character === undefined || character === DROP_COMMAND) {
        if (character) [this.#operator, this.#definition] = ['', undefined];
        return character;
      }
      if (this.#definition) this.#define(character);
      else if (this.#operator) this.#operate(character);
      else if (character === '@' && !isQuoted) this.#operator = '@';
      else return character;
    }
  }

  #take(): string | undefined {
    let call = this.#calls.at(-1);
    for (; call && call.at === call.text.length; call = this.#calls.at(-1)) this.#calls.pop();
    const frame = call ?? this.#host;
    if (frame.at === frame.text.length) return undefined;
    if (!call) this.#budget.earn();
    else if (this.#budget.admit()) this.#budget.spend(CHARACTER_COST);
    else {
      // What a macrograph has left open would swallow the host's next commands.
      this.#calls = [];
      return DROP_COMMAND;
    }
    const length = frame.text.codePointAt(frame.at)! > 0xffff ? 2 : 1;
    return frame.text.slice(frame.at, (frame.at += length));
  }

  #operate(character: string): void {
    const operator = this.#operator;
    const name = isLetter(character) ? character.toUpperCase() : '';
    this.#operator = '';
    if (operator === '@:') this.#beginDefinition(name || '?');
    else if (character === ':') this.#operator = '@:';
    else if (character === '.') this.#macrographs.clear();
    else if (name) this.#call(name);
  }

  #beginDefinition(name: string): void {
    this.#macrographs.delete(name);
    let room: number = Limit.Stored;
    for (const { length } of this.#macrographs.values()) room -= length;
    this.#definition = { name, text: '', room };
  }

  #define(character: string): void {
    const definition = this.#definition!;
    const { name, text, room } = definition;
    const held = this.#operator;
    this.#operator = character === '@' ? '@' : '';
    if (held && character === ';') {
      this.#definition = undefined;
      if (!isLetter(name)) this.#complain('invalid-regis', 'a macrograph is not named by a letter');
      else if (text.length <= room) this.#macrographs.set(name, text);
      else {
        const reason = `together they hold at most ${Limit.Stored} characters`;
        this.#complain('regis-too-large', `Dropped a macrograph: ${reason}`);
      }
    } else if (text.length <= room) definition.text += held + (this.#operator ? '' : character);
  }

  #call(name: string): void {
    const text = this.#macrographs.get(name);
    if (text === undefined) return;
    if (this.#calls.some((call) => call.name === name)) {
      this.#complain('invalid-regis', 'a macrograph calls itself');
    } else if (this.#calls.length === Limit.Depth) {
      this.#complain('regis-too-large', `macrographs nest over ${Limit.Depth} deep`);
    } else this.#calls.push({ name, text, at: 0 });
  }
}
