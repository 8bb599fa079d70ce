import type { Pen } from '../pen.js';
import type { Command } from '../syntax.js';
import { checkOption } from './write.js';

/** `R`: what the host asks. */
export class Report implements Command {
  readonly #pen: Pen;
  readonly #askUser: () => void;
  /** Only what follows `P` tells `R(P)` from `R(P(I))`. */
  #owesPosition = false;

  constructor(pen: Pen, askUser: () => void) {
    this.#pen = pen;
    this.#askUser = askUser;
  }

  option(path: string): void {
    if (path.length === 1) this.#settle();
    if (path === 'P') this.#owesPosition = true;
    else if (path === 'PI') {
      this.#owesPosition = false;
      this.#askUser();
    } else if (path === 'E') this.#pen.reply('"0,0"\r');
    // Always empty: with its text in the answer, a stream could type commands.
    else if (/^M[A-Z]$/.test(path)) this.#pen.reply(`@=${path.charAt(1)}@;\r`);
    else checkOption(this.#pen, 'R', path, 'MI');
  }

  close(path: string): void {
    if (!path) this.#settle();
  }

  #settle(): void {
    const pen = this.#pen;
    if (this.#owesPosition) pen.reply(pen.scale.report(pen.state.position));
    this.#owesPosition = false;
  }
}
