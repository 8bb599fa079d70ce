import type { Picture, Problem } from '../../core/index.js';
import {
  ALL_PLANES,
  type CharacterCell,
  DEFAULT_COLORS,
  type Ink,
  type Point,
  type RegisOutput,
  type Stroke,
  WorkBudget,
} from '../../protocols/regis/index.js';
import { CELL_SIDES, RegisPage } from './regis-page.js';

/** In the budget's units. They stand for memory too, since every picture is kept. */
const enum Cost {
  Mark = 2000,
  Page = 20_000,
}

/** Gathers what a ReGIS reader draws into pictures. Each erasure ends one. */
export class RegisPages implements RegisOutput {
  readonly budget = new WorkBudget(this.report.bind(this));
  readonly #maxMarks: number;
  readonly #events: (Picture | Problem)[] = [];
  #page: RegisPage | undefined;
  #colors = DEFAULT_COLORS;
  /** As they were when the page was last drawn on or seen. Those set just before an erasure are the next page's. */
  #pageColors = DEFAULT_COLORS;
  #hasPictures = false;
  #isFull = false;
  #hasReportedPlanes = false;

  constructor(maxMarks: number) {
    this.#maxMarks = maxMarks;
  }

  get picture(): Picture | undefined {
    return this.#page?.toPicture(this.#colors, false);
  }

  /** The pictures and problems since the last call. */
  take(): (Picture | Problem)[] {
    return this.#events.splice(0);
  }

  stroke(stroke: Stroke, ink: Ink): void {
    this.#admit(stroke.points.length - 1, ink)?.stroke(stroke, ink);
  }

  fill(outline: readonly Point[], ink: Ink, isShading = false): void {
    this.#admit(outline.length, ink)?.fill(outline, ink, isShading);
  }

  character(character: string, cell: CharacterCell, ink: Ink, paper: Ink | undefined): void {
    this.#admit(paper ? 1 + CELL_SIDES : 1, ink)?.character(character, cell, ink, paper);
  }

  erase(register: number): void {
    this.endPage();
    this.#page = new RegisPage(register);
    this.keepColors();
  }

  recolor(colors: readonly string[]): void {
    this.#colors = colors;
  }

  reply(): void {
    // A recording has no host to answer.
  }

  report(problem: Problem): void {
    this.#events.push(problem);
  }

  /** The page has been seen with the present colours. */
  keepColors(): void {
    this.#pageColors = this.#colors;
  }

  /** Programs often erase twice, which makes no picture in between. */
  endPage(): void {
    if (this.#page?.size) this.#emit(this.#page, true);
    this.#page = undefined;
    this.#isFull = false;
  }

  /** A blank page is a picture only if the stream has no other. */
  end(complete: boolean): void {
    this.keepColors();
    if (this.#page && (this.#page.size || !this.#hasPictures)) this.#emit(this.#page, complete);
  }

  #emit(page: RegisPage, complete: boolean): void {
    this.#events.push(page.toPicture(this.#pageColors, complete));
    this.#hasPictures = true;
    this.budget.spend(Cost.Page);
  }

  /** The page, if it has room for so many more marks. */
  #admit(marks: number, { register, planes }: Ink): RegisPage | undefined {
    const page = (this.#page ??= new RegisPage(0));
    const count = Math.max(1, marks);
    this.budget.spend(count * Cost.Mark);
    this.keepColors();
    if ((register === 'complement' || planes !== ALL_PLANES) && !this.#hasReportedPlanes) {
      this.#hasReportedPlanes = true;
      const message = 'complement writing and plane masks are drawn as if on the bare background';
      this.report({ type: 'problem', code: 'unsupported-regis', message });
    }
    if (!this.#isFull && page.size + count > this.#maxMarks) {
      this.#isFull = true;
      const message = `a picture has over ${this.#maxMarks} marks; the rest are dropped`;
      this.report({ type: 'problem', code: 'picture-too-large', message });
    }
    return this.#isFull ? undefined : page;
  }
}
