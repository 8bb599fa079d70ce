// The syntax of ReGIS, read a character at a time, since a string need never end.

/** Takes what a {@link RegisSyntax} finds. `path` is the letter at each level of parentheses. */
export interface RegisHandler {
  /** A command or an option: `R`, then `RP`, then `RPI` in `R(P(I))`. */
  letter(path: string): void;
  /** What stands between `[` and `]`, without white space. */
  position(path: string, text: string): void;
  /** A character of a number, or a pixel vector. */
  digit(path: string, character: string): void;
}

/** Deeper levels mean nothing to graphics input. */
const MAX_DEPTH = 4;
const MAX_POSITION_LENGTH = 100;

type State = 'commands' | 'position' | 'quoted' | 'at' | 'macrograph' | 'macrograph-at';

/** Skips quoted text and macrographs, and hands the rest to a handler. */
export class RegisSyntax {
  readonly #handler: RegisHandler;
  #state: State = 'commands';
  #path = '';
  #depth = 0;
  #quote = '';
  #position = '';

  constructor(handler: RegisHandler) {
    this.#handler = handler;
  }

  write(text: string): void {
    for (const character of text) this.#state = this.#step(character);
  }

  #step(character: string): State {
    switch (this.#state) {
      case 'commands':
        return this.#readCommands(character);
      case 'position':
        return this.#readPosition(character);
      case 'quoted':
        return character === this.#quote ? 'commands' : 'quoted';
      case 'at':
        return character === ':' ? 'macrograph' : 'commands';
      case 'macrograph':
      case 'macrograph-at':
        if (this.#state === 'macrograph-at' && character === ';') return 'commands';
        return character === '@' ? 'macrograph-at' : 'macrograph';
    }
  }

  #readCommands(character: string): State {
    if (character === '@') return 'at';
    if (character === '[') return 'position';
    if (character === '"' || character === "'") {
      this.#quote = character;
      return 'quoted';
    }
    if (character === '(') this.#depth++;
    else if (character === ')' && this.#depth > 0) this.#path = this.#path.slice(0, this.#depth--);
    else if (character === ';') {
      this.#depth = 0;
      this.#path = '';
    } else if (this.#depth < MAX_DEPTH) this.#readWord(character);
    return 'commands';
  }

  #readWord(character: string): void {
    if (/[a-z]/i.test(character)) {
      this.#path = this.#path.slice(0, this.#depth).padEnd(this.#depth) + character.toUpperCase();
      this.#handler.letter(this.#path);
    } else if (/[\d.-]/.test(character)) this.#handler.digit(this.#levels(), character);
  }

  #readPosition(character: string): State {
    if (character === ']') {
      this.#handler.position(this.#levels(), this.#position);
      this.#position = '';
      return 'commands';
    }
    if (character > ' ' && this.#position.length < MAX_POSITION_LENGTH) this.#position += character;
    return 'position';
  }

  /** The path, with a space for a level that has no letter yet. */
  #levels(): string {
    return this.#path.padEnd(Math.min(this.#depth, MAX_DEPTH) + 1);
  }
}
