import type { ScreenView } from '../../entries/terminal.js';
import type { Buffers } from './buffers.js';
import { Emitter } from './emitter.js';
import type { IMarker } from './types.js';

let lastId = 0;

class Marker implements IMarker {
  readonly id = ++lastId;
  isDisposed = false;
  readonly #disposal = new Emitter();
  readonly onDispose = this.#disposal.event;
  readonly #locate: () => number;

  /** `locate` gives a negative number once the line is gone. */
  constructor(locate: () => number) {
    this.#locate = locate;
  }

  get line(): number {
    return this.isDisposed ? -1 : Math.max(-1, this.#locate());
  }

  dispose(): void {
    if (this.isDisposed) return;
    this.isDisposed = true;
    this.#disposal.fire();
    this.#disposal.dispose();
  }
}

/** The markers of the normal buffer, which are anchors that tell when they go. */
export class Markers {
  /** Oldest first. */
  readonly all: IMarker[] = [];
  readonly #screen: ScreenView;
  readonly #buffers: Buffers;
  /** No marker lies above this line, so trimming looks at none until it gets there. */
  #topLine = Infinity;

  constructor(mainScreen: ScreenView, buffers: Buffers) {
    this.#screen = mainScreen;
    this.#buffers = buffers;
  }

  add(line: number): IMarker {
    const screen = this.#screen;
    const buffers = this.#buffers;
    const exists = line >= 0 && line < buffers.normal.length;
    const anchor = exists
      ? screen.anchor(line - screen.scrollbackRows + 1, 1, { holds: 'place' })
      : undefined;
    const number = line + buffers.trimmed;
    const marker = new Marker(() =>
      anchor
        ? (anchor.position?.row ?? -Infinity) + screen.scrollbackRows - 1
        : number - buffers.trimmed,
    );
    marker.onDispose(() => {
      anchor?.release();
      this.all.splice(this.all.indexOf(marker), 1);
    });
    this.all.push(marker);
    this.#topLine = Math.min(this.#topLine, line);
    return marker;
  }

  trim(rows: number): void {
    if ((this.#topLine -= rows) < 0) this.sweep();
  }

  /** Disposes the markers whose lines are gone, or lie from `first` to `last`. */
  sweep(first = -1, last = -1): void {
    this.#topLine = Infinity;
    for (const marker of this.all.slice()) {
      const { line } = marker;
      if (line < 0 || (line >= first && line <= last)) marker.dispose();
      else this.#topLine = Math.min(this.#topLine, line);
    }
  }
}
