// Full-screen programs are known by their use of the alternate screen.

/** Its group is `h` for entering that screen, and `l` for leaving it. */
export const SCREEN_SWITCH = /\x1b\[\?(?:\d{1,9};){0,9}(?:47|1047|1049)(?:;\d{1,9}){0,9}([hl])/g;
const CUT_SWITCH = /^\x1b(\[(\?[\d;]{0,200})?)?$/;
/** Programs whose times are kept. */
const MAX_LISTED = 10;

/** Output for one screen. A switch of screens is the start of the stretch that it leads to. */
export interface Stretch {
  text: string;
  isAlternate: boolean;
}

/** Follows output from screen to screen, and notes when each full-screen program ran. */
export class ProgramWatch {
  count = 0;
  /** Of the first few programs, in seconds. One that never left has no end. */
  readonly times: { start: number; end?: number }[] = [];
  isAlternate = false;
  /** What may be the start of a switch. */
  #cut = '';

  write(chunk: string, time: number): Stretch[] {
    let text = this.#cut + chunk;
    const escape = text.lastIndexOf('\x1b');
    this.#cut = escape >= 0 && CUT_SWITCH.test(text.slice(escape)) ? text.slice(escape) : '';
    if (this.#cut) text = text.slice(0, escape);
    const stretches: Stretch[] = [];
    let from = 0;
    for (const { index, 1: final } of text.includes('\x1b[?') ? text.matchAll(SCREEN_SWITCH) : []) {
      if (this.isAlternate === (final === 'h')) continue;
      stretches.push({ text: text.slice(from, index), isAlternate: this.isAlternate });
      from = index;
      this.#switch(time);
    }
    stretches.push({ text: text.slice(from), isAlternate: this.isAlternate });
    return stretches;
  }

  end(): Stretch {
    return { text: this.#cut, isAlternate: this.isAlternate };
  }

  #switch(time: number): void {
    this.isAlternate = !this.isAlternate;
    if (this.isAlternate) this.count++;
    if (this.count > MAX_LISTED) return;
    if (this.isAlternate) this.times.push({ start: time });
    else this.times.at(-1)!.end = time;
  }
}

/** The first `count` programs in words, such as `a full-screen program, from 1.5 s to 4 s`. */
export function describePrograms({ times }: ProgramWatch, count: number): string {
  const seconds = (time: number): string => `${Number(time.toFixed(2))} s`;
  const spans = times
    .slice(0, count)
    .map(
      ({ start, end }) =>
        `from ${seconds(start)} to ${end === undefined ? 'the end' : seconds(end)}`,
    );
  if (count > spans.length) spans.push('and later');
  return `${count === 1 ? 'a full-screen program' : `${count} full-screen programs`}, ${spans.join(', ')}`;
}
