// The syntax of ReGIS, read a character at a time, since a string need never end.

/**
 * Takes the arguments of one command. A `path` has the option's letter at each level of
 * parentheses: in `W(P2(M4))` the 2 is at `P`, and the 4 at `PM`. Outside them it is empty.
 */
export interface Command {
  option?(path: string): void;
  /** A number in parentheses. `digits` is how it was written. */
  number?(path: string, value: number, digits: string): void;
  /** What stands between `[` and `]`, without blanks. */
  point?(path: string, text: string): void;
  /** A digit from 0 to 7 outside parentheses. */
  pixelVector?(direction: number): void;
  /** One character of a quoted string. */
  character?(path: string, character: string): void;
  /** The parentheses that follow the option at this path have closed. */
  close?(path: string): void;
  end?(): void;
}

export interface SyntaxHandler {
  /** Starts the command with this letter. After a semicolon there is none, and it is empty. */
  begin(letter: string): Command;
  /** `F(`: commands follow, as far as the matching parenthesis. */
  beginFill(): void;
  endFill(): void;
}

const enum Limit {
  /** Deeper levels of parentheses mean nothing. */
  Depth = 4,
  /** Characters of a number or a point. */
  Length = 100,
}

/** In a path, a level that has no letter yet. */
const NO_LETTER = ' ';

const isDigit = (character: string): boolean => character >= '0' && character <= '9';

const isLetter = (character: string): boolean =>
  (character >= 'A' && character <= 'Z') || (character >= 'a' && character <= 'z');

/** Cuts ReGIS into commands and their arguments. */
export class Syntax {
  readonly #handler: SyntaxHandler;
  #state: 'arguments' | 'point' | 'quoted' | 'after-quote' = 'arguments';
  #command: Command = {};
  #letter = '';
  #isInFill = false;
  /** After the name of a glyph in `L`, the letters A to F are digits. */
  #isInGlyph = false;
  #path = '';
  /** Open parentheses beyond those in the path. */
  #excessDepth = 0;
  #quote = '';
  /** The number or the point that is arriving. */
  #word = '';

  constructor(handler: SyntaxHandler) {
    this.#handler = handler;
  }

  get isQuoted(): boolean {
    return this.#state === 'quoted';
  }

  read(character: string): void {
    if (this.#state === 'quoted') {
      if (character === this.#quote) this.#state = 'after-quote';
      else this.#command.character?.(this.#path, character);
    } else if (this.#state === 'after-quote' && character === this.#quote) {
      this.#state = 'quoted';
      this.#command.character?.(this.#path, character);
    } else if (character === ';') this.closeAll();
    else if (this.#state === 'point') this.#readPoint(character);
    else {
      this.#state = 'arguments';
      this.#readArgument(character);
    }
  }

  /** Ends the command, and whatever is open in it. */
  closeAll(): void {
    if (this.#state !== 'point') this.#endNumber();
    this.#word = '';
    this.#state = 'arguments';
    this.#excessDepth = 0;
    while (this.#path || this.#isInFill) this.#close();
    this.#begin('');
  }

  #readArgument(character: string): void {
    const isSign = character === '+' || character === '-';
    const isNumeral = isDigit(character) || character === '.';
    if (!isNumeral) this.#endNumber();
    if (isNumeral || isSign) this.#readNumeral(character);
    else if (isLetter(character)) this.#readLetter(character.toUpperCase());
    else if (character === '(') this.#open();
    else if (character === ')') this.#close();
    else if (character === '[') this.#state = 'point';
    else if (character === '"' || character === "'") {
      this.#state = 'quoted';
      this.#quote = character;
      this.#isInGlyph ||= this.#letter === 'L' && !this.#path;
    }
  }

  #readNumeral(character: string): void {
    if (this.#path) this.#collect(character);
    else if (character >= '0' && character <= '7') this.#command.pixelVector?.(Number(character));
  }

  #readLetter(letter: string): void {
    if (this.#excessDepth) return;
    if (this.#path) {
      this.#path = this.#path.slice(0, -1) + letter;
      this.#command.option?.(this.#path);
    } else if (!this.#isInGlyph || letter > 'F') this.#begin(letter);
  }

  #readPoint(character: string): void {
    if (character !== ']') {
      if (character > ' ') this.#collect(character);
      return;
    }
    this.#state = 'arguments';
    const text = this.#takeWord();
    if (!this.#excessDepth) this.#command.point?.(this.#path, text);
  }

  #collect(character: string): void {
    if (this.#word.length < Limit.Length) this.#word += character;
  }

  #takeWord(): string {
    const word = this.#word;
    this.#word = '';
    return word;
  }

  #endNumber(): void {
    if (!this.#word) return;
    const digits = this.#takeWord();
    const value = Number(digits);
    if (!Number.isNaN(value) && !this.#excessDepth)
      this.#command.number?.(this.#path, value, digits);
  }

  #open(): void {
    if (this.#letter === 'F' && !this.#isInFill) {
      this.#isInFill = true;
      this.#handler.beginFill();
    } else if (this.#path.length < Limit.Depth) this.#path += NO_LETTER;
    else this.#excessDepth++;
  }

  #close(): void {
    if (this.#excessDepth) this.#excessDepth--;
    else if (this.#path) {
      this.#path = this.#path.slice(0, -1);
      this.#command.close?.(this.#path);
    } else if (this.#isInFill) {
      this.#command.end?.();
      this.#command = {};
      this.#letter = 'F';
      this.#isInFill = this.#isInGlyph = false;
      this.#handler.endFill();
    }
  }

  #begin(letter: string): void {
    this.#command.end?.();
    this.#letter = letter;
    this.#isInGlyph = false;
    this.#command = this.#handler.begin(letter);
  }
}
