import type { GraphicsProblemCode } from '../../core/index.js';
import type { WorkBudget } from './budget.js';
import { Curves, Travel } from './commands/draw.js';
import { Report } from './commands/report.js';
import { ScreenControl } from './commands/screen.js';
import { Text } from './commands/text.js';
import { skip, WithWriteControls, WriteControls } from './commands/write.js';
import type { RegisOutput } from './output.js';
import { Pen } from './pen.js';
import { DROP_COMMAND, Source } from './source.js';
import { type RegisState, spellState } from './state.js';
import { type Command, Syntax } from './syntax.js';

/** Of a longer command, a copy of the reader gets only the letter. */
const MAX_REMEMBERED_LENGTH = 65_536;

/** The state as the present command found it, its letter, and all of it so far. */
interface Remembered {
  readonly before: RegisState;
  readonly letter: string;
  text: string;
}

/** Whether the first parameter of `DCS p` drops the present command. */
export const dropsCommand = (mode: unknown): boolean => mode === 1 || mode === 3;

/** Reads ReGIS as it arrives, in pieces that may end anywhere, and tells an output what to draw. */
export class RegisReader {
  /** Called at `R(P(I))`. If it returns true, nothing more is read until {@link proceed}. */
  onRequest: () => boolean = () => false;
  isWaiting = false;
  readonly #pen: Pen;
  readonly #source: Source;
  readonly #syntax: Syntax;
  /** Each kind of trouble is reported once, since a plot may repeat it for every point. */
  readonly #complaints = new Set<string>();
  #command: Remembered | undefined;

  /** The output pays for its own work from the same budget, which outlasts a reset. */
  constructor(budget: WorkBudget, output: RegisOutput | undefined) {
    const complain = this.#complain.bind(this);
    const pen = (this.#pen = new Pen(budget, complain));
    pen.output = output;
    this.#source = new Source(budget, complain);
    this.#syntax = new Syntax({
      begin: (letter) => this.#begin(letter),
      beginFill: pen.beginFill.bind(pen),
      endFill: pen.endFill.bind(pen),
    });
  }

  get state(): Readonly<RegisState> {
    return this.#pen.state;
  }

  /** What follows the request that is waiting. */
  get unread(): string {
    return this.#source.unread;
  }

  get unreadLength(): number {
    return this.#source.unreadLength;
  }

  write(text: string): void {
    this.#source.append(text);
    while (!this.isWaiting) {
      const character = this.#source.next(this.#syntax.isQuoted);
      if (character === undefined) return;
      if (character === DROP_COMMAND) {
        this.#pen.dropFill();
        this.#syntax.closeAll();
      } else {
        const command = this.#command ?? this.#remember('');
        if (command.text.length <= MAX_REMEMBERED_LENGTH) command.text += character;
        this.#syntax.read(character);
      }
    }
  }

  /** Ends the present command, even inside a quoted string or a definition. */
  dropCommand(): void {
    this.write(DROP_COMMAND);
  }

  /** Goes on after a request. */
  proceed(): void {
    this.isWaiting = false;
    this.write('');
  }

  /** What {@link restore} needs to bring a fresh reader to this point. Empty if this one is fresh. */
  save(): string {
    const { definitions, unfinished } = this.#source;
    if (!this.#command) return definitions + unfinished;
    const { before, letter, text } = this.#command;
    const isWhole = text.length <= MAX_REMEMBERED_LENGTH;
    const commands = isWhole ? spellState(before) + text : spellState(this.state) + letter;
    return definitions + commands + unfinished;
  }

  /** Reads commands whose marks have been drawn, and whose requests answered, long ago. */
  restore(saved: string): void {
    const [{ output }, { onRequest }] = [this.#pen, this];
    this.#pen.output = undefined;
    this.onRequest = () => false;
    this.write(saved);
    this.#pen.output = output;
    this.onRequest = onRequest;
  }

  #remember(letter: string): Remembered {
    return (this.#command = { before: { ...this.state }, letter, text: letter });
  }

  #begin(letter: string): Command {
    const pen = this.#pen;
    if (!pen.isFilling) this.#remember(letter);
    pen.beginCommand();
    switch (letter) {
      case 'P':
      case 'V':
        return new WithWriteControls(pen, new Travel(pen, letter));
      case 'C':
        return new WithWriteControls(pen, new Curves(pen));
      case 'T':
        return new WithWriteControls(pen, new Text(pen));
      case 'W':
        return new WriteControls(pen, true);
      case 'S':
        return new ScreenControl(pen);
      case 'R':
        return new Report(pen, () => (this.isWaiting = this.onRequest()));
      default:
        if (letter && letter !== 'F') skip(pen, `the command ${letter}`);
        return {};
    }
  }

  #complain(code: GraphicsProblemCode, message: string): void {
    if (this.#complaints.has(message)) return;
    this.#complaints.add(message);
    this.#pen.output?.report({ type: 'problem', code, message });
  }
}
