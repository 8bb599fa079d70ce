import type { Graphics, Picture, Problem } from '../../core/index.js';
import { GraphicsDisplay } from '../../pictures/index.js';
import { REPORTED_SIZE } from '../../protocols/tektronix/index.js';

/** The marks on the Tektronix screen. */
export class Page {
  readonly #display = new GraphicsDisplay();
  /** The last picture, and the unfinished text and the `complete` that it was made with. */
  #shown: { picture: Picture; key: string } | undefined;

  /** Carries out commands, and returns their problems. */
  draw(commands: readonly (Graphics | Problem)[]): Problem[] {
    if (commands.length) this.#shown = undefined;
    return commands
      .flatMap((command) => this.#display.handle(command))
      .filter((event) => event.type === 'problem')
      .map(({ type, code, message }) => ({ type, code, message }));
  }

  /** The same object for as long as nothing changes. */
  toPicture(unfinishedText: readonly (Graphics | Problem)[], complete: boolean): Picture {
    const key = JSON.stringify([unfinishedText, complete]);
    if (this.#shown?.key === key) return this.#shown.picture;
    const text = new GraphicsDisplay();
    for (const command of unfinishedText) text.handle(command);
    const elements = this.#display.picture.elements.concat(text.picture.elements);
    const picture: Picture = { type: 'picture', elements, complete, frame: { ...REPORTED_SIZE } };
    this.#shown = { picture, key };
    return picture;
  }
}
