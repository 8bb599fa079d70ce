import type { ExtensionHost, Place } from '../../core/index.js';
import { Command, LETTERS } from './command.js';
import { isBefore, Mark, nextCell } from './mark.js';
import { type Options, readCommandLine, readStatus } from './options.js';

const MAX_COMMANDS = 4096;

/** The commands of one terminal, oldest first. Only the last can be unfinished. */
export class History {
  #commands: Command[] = [];
  readonly #host: ExtensionHost;

  constructor(host: ExtensionHost) {
    this.#host = host;
  }

  /** The command that is being typed, or is running. */
  get current(): Command | undefined {
    const last = this.#commands.at(-1);
    return last?.state === 'finished' ? undefined : last;
  }

  /** Those of which anything is left. */
  list(): Command[] {
    this.#commands = this.#commands.filter((command) => !command.isGone);
    return this.#commands.slice();
  }

  /** A prompt at which nothing was entered is being redrawn, or was abandoned: the new one replaces it. */
  startPrompt(): void {
    this.finish(undefined);
    this.forgetFrom(nextCell(this.#host));
    const command = this.current ?? this.#add();
    command.setMark('A', Mark.atCursor(this.#host));
    command.setMark('B', undefined);
    command.commandLine = undefined;
  }

  startInput(): void {
    const { current } = this;
    if (current?.state === 'editing') current.setMark('B', Mark.atCursor(this.#host));
  }

  /** Some shells mark each part of a pipeline, and the first mark holds. */
  startOutput(options: Options): void {
    const command = this.current ?? this.#add();
    if (command.state !== 'editing') return;
    command.setMark('C', Mark.atCursor(this.#host));
    command.commandLine = readCommandLine(options) ?? command.commandLine;
  }

  /** Some shells give it before they mark the output, and some after. */
  setCommandLine(line: string | undefined): void {
    const { current } = this;
    if (current) current.commandLine = line;
  }

  /** Shells also mark an end after an empty line, where nothing ran. */
  finish(status: string | undefined): void {
    const { current } = this;
    if (current?.state !== 'running') return;
    current.setMark('D', Mark.atCursor(this.#host));
    current.exitStatus = readStatus(status);
  }

  /** The screen from this cell on is erased, or about to be written again. */
  forgetFrom(place: Place): void {
    const commands = this.#commands;
    for (let i = commands.length - 1; i >= 0; i--) {
      const command = commands[i]!;
      const start = command.getMark('A') ?? command.getMark('C');
      const isErased = start?.isOnScreen === true && !isBefore(start.next!, place);
      if (isErased && command.state === 'finished') commands.splice(i, 1)[0]!.release();
      else command.endAt(place);
      if (!isErased) return;
    }
  }

  clear(): void {
    for (const command of this.#commands.splice(0)) command.release();
  }

  /** Each command as the options that {@link restore} reads. */
  spell(): string[] {
    return this.list().map((command) => {
      const { exitStatus, commandLine } = command;
      const options = LETTERS.flatMap((letter) => {
        const mark = command.getMark(letter);
        return mark ? `${letter}=${mark.spell()}` : [];
      });
      if (exitStatus !== undefined) options.push(`status=${exitStatus}`);
      if (commandLine !== undefined) options.push(`cmdline_url=${encodeURIComponent(commandLine)}`);
      return options.join(';');
    });
  }

  restore(options: Options): void {
    if (this.current) this.#commands.pop()?.release();
    const command = this.#add();
    for (const letter of LETTERS) {
      const text = options.get(letter);
      if (text !== undefined) command.setMark(letter, Mark.read(this.#host, text));
    }
    command.exitStatus = readStatus(options.get('status'));
    command.commandLine = readCommandLine(options);
  }

  #add(): Command {
    // Nobody may ever ask for the list, and a command that has gone keeps its rows in memory.
    while (this.#commands[0]?.isKnownGone) this.#commands.shift()!.release();
    const command = new Command(this.#host, () => this.#commands.find(({ isGone }) => !isGone));
    if (this.#commands.push(command) > MAX_COMMANDS) this.#commands.shift()?.release();
    return command;
  }
}
