import type { DcsToken, ExtensionHost, Problem, WireEvent } from '../../core/index.js';
import { CELL_WIDTH, strokesOf } from '../../pictures/index.js';
import {
  type CharacterCell,
  DEFAULT_COLORS,
  inCell,
  type Ink,
  outlineOfCell,
  PATTERN_BITS,
  type Point,
  type RegisScreen,
  SCREEN_HEIGHT,
  SCREEN_WIDTH,
  stepsBetween,
  type Stroke,
  type WorkBudget,
} from '../../protocols/regis/index.js';
import { Canvas } from './canvas.js';
import { Cells } from './cells.js';
import { walkArea, walkLine } from './raster.js';
import { readTile } from './saved-tile.js';
import { PAINTED, Palette } from './tile.js';

/**
 * In the budget's units. A mark pays for showing its cells, though marks that arrive together share
 * that work: what is drawn must not depend on how the stream was cut.
 */
const enum Cost {
  Mark = 1000,
  Glyph = 5000,
  Step = 10,
  Span = 30,
  Pixel = 4,
  /** For reading a cell or giving it a tile, and for making that tile. */
  Visit = 40,
  Tile = 2500,
}

/** The tiles of a line from corner to corner of 80 by 24 cells, each of 10 by 20 pixels. */
const USUAL_CROSSING = (80 + 24) * (Cost.Tile + 10 * 20 * Cost.Pixel);
const MAX_LINE_DISCOUNT = 4;

/** A character's cell is this many of the font's units high, and has its baseline so far down. */
const GLYPH_HEIGHT = 12;
const GLYPH_BASELINE = 8.5;
/** The width of a character for each pixel of its strokes' width. */
const GLYPH_WEIGHT = 12;

/** Paints ReGIS in a terminal's cells, at their own resolution, so that no thin line is lost. */
export class Painter implements RegisScreen {
  readonly #host: ExtensionHost;
  readonly #budget: WorkBudget;
  readonly #cells: Cells;
  readonly #canvas: Canvas;
  #palette = new Palette(DEFAULT_COLORS);
  readonly #events: WireEvent[] = [];

  constructor(host: ExtensionHost, budget: WorkBudget) {
    this.#host = host;
    this.#budget = budget;
    this.#cells = new Cells(host, this.report.bind(this));
    this.#canvas = new Canvas(host, this.#cells);
  }

  stroke(stroke: Stroke, ink: Ink): void {
    this.#mark(() => {
      this.#stroke(stroke, ink, 1);
    }, this.#lineDiscount);
  }

  fill(outline: readonly Point[], { register, planes }: Ink): void {
    this.#mark(() => {
      const canvas = this.#canvas;
      const corners = outline.map((point) => this.#toCanvas(point));
      const { pixels, steps } = walkArea(corners, canvas, (y, left, right) => {
        canvas.span(y, left, right, register, planes);
      });
      this.#budget.spend(pixels * Cost.Pixel + steps * Cost.Step);
    });
  }

  character(character: string, cell: CharacterCell, ink: Ink, paper: Ink | undefined): void {
    if (paper) this.fill(outlineOfCell(cell), paper);
    const [across, down] = [(cell.width - 1) / CELL_WIDTH, cell.height / GLYPH_HEIGHT];
    const weight = Math.min(cell.width, cell.height) / GLYPH_WEIGHT;
    this.#mark(() => {
      for (const stroke of strokesOf(character)) {
        const points = stroke.map(({ x, y }) =>
          inCell(cell, x * across, (GLYPH_BASELINE - y) * down),
        );
        this.#stroke({ points, phase: 0, continues: false }, ink, Math.max(1, weight));
      }
    });
    this.#budget.spend(Cost.Glyph);
  }

  erase(register: number): void {
    const { rows, cols } = this.#host;
    this.#canvas.discard();
    for (let row = 1; row <= rows; row++) {
      this.#cells.fill(row, 1, cols, register | PAINTED, this.#palette);
    }
    this.#budget.spend(rows * cols * Cost.Visit + this.#stripCost);
  }

  /** Rows that have scrolled off the screen keep their colours. */
  recolor(colors: readonly string[]): void {
    const changed = [...colors.keys()].filter((i) => colors[i] !== this.#palette.colors[i]);
    if (!changed.length) return;
    this.show();
    this.#palette = new Palette(colors);
    const [{ rows, cols }, cells] = [this.#host, this.#cells];
    for (let row = 1; row <= rows; row++) {
      for (let col = 1; col <= cols; col++) {
        const tile = cells.tileAt(row, col);
        if (!tile || !changed.some((register) => tile.uses(register))) continue;
        cells.write(row, col, cells.draftOf(tile), this.#palette);
        this.#budget.spend(this.#tileCost);
      }
    }
    this.#budget.spend(rows * cols * Cost.Visit);
  }

  reply(text: string): void {
    this.#events.push(this.#host.reply(text));
  }

  report(problem: Problem): void {
    this.#events.push(problem);
  }

  show(): void {
    this.#canvas.show(this.#palette);
  }

  takeEvents(): WireEvent[] {
    return this.#events.splice(0);
  }

  restoreColors(colors: readonly string[]): void {
    this.show();
    this.#palette = new Palette(colors);
  }

  restoreCells(token: DcsToken): void {
    this.#budget.earn(token.data.length);
    const tile = this.#budget.admit() && readTile(token);
    if (!tile) return;
    const [{ row, col }, cells] = [this.#host.cursor, this.#cells];
    const [{ values }, palette] = [tile.pixels, new Palette(tile.colors)];
    const isPlain = values.length === 1 && values[0] !== 0;
    if (isPlain) cells.fill(row, col, tile.cols, values[0]!, palette);
    else cells.write(row, col, cells.draftOf(tile), palette);
    this.#budget.spend(
      values.length * Cost.Pixel +
        tile.cols * Cost.Visit +
        this.#tileCost +
        (isPlain ? this.#stripCost : 0),
    );
  }

  get #tileCost(): number {
    const { width, height } = this.#cells.size;
    return Cost.Tile + width * height * Cost.Pixel;
  }

  /** Of a row of plain cells in a new colour, which is one quick fill. */
  get #stripCost(): number {
    const { width, height } = this.#cells.size;
    return this.#host.cols * width * height;
  }

  /** A line crosses more cells on a larger screen, and its plot is no more of a flood for that. */
  get #lineDiscount(): number {
    const growth = ((this.#host.cols + this.#host.rows) * this.#tileCost) / USUAL_CROSSING;
    return Math.max(1, Math.min(growth, MAX_LINE_DISCOUNT));
  }

  #mark(paint: () => void, discount = 1): void {
    this.#canvas.beginMark();
    paint();
    const { cells, spans, pixels } = this.#canvas.endMark();
    const work = cells * this.#tileCost + spans * Cost.Span + pixels * Cost.Pixel;
    this.#budget.spend(Cost.Mark + work / discount);
  }

  /** `weight` is the width of the line in the ReGIS screen's pixels. */
  #stroke({ points, phase, continues }: Stroke, ink: Ink, weight: number): void {
    const canvas = this.#canvas;
    const scale = Math.min(canvas.width / SCREEN_WIDTH, canvas.height / SCREEN_HEIGHT);
    const thickness = Math.max(1, Math.round(weight * scale));
    const reach = Math.floor((thickness - 1) / 2);
    let distance = phase;
    for (let i = Math.min(1, points.length - 1); i < points.length; i++) {
      const [from, to] = [points[i - 1] ?? points[i]!, points[i]!];
      const length = stepsBetween(from, to);
      const skipsFirst = continues || i > 1;
      const steps = walkLine(this.#toCanvas(from), this.#toCanvas(to), canvas, (x, y, share) => {
        const register = registerAt(ink, Math.round(distance + share * length));
        if (register === undefined || (skipsFirst && share === 0)) return;
        for (let down = 0; down < thickness; down++) {
          canvas.span(y - reach + down, x - reach, x - reach + thickness - 1, register, ink.planes);
        }
      });
      this.#budget.spend(steps * Cost.Step);
      distance += length;
    }
  }

  /** The first and last pixels of the two grids lie on each other, as they do for the locator. */
  #toCanvas({ x, y }: Point): Point {
    const { width, height } = this.#canvas;
    return {
      x: Math.round((x * (width - 1)) / (SCREEN_WIDTH - 1)),
      y: Math.round((y * (height - 1)) / (SCREEN_HEIGHT - 1)),
    };
  }
}

/** What a line paints so many pixels from its start, if anything. */
function registerAt(ink: Ink, distance: number): Ink['register'] | undefined {
  const bit = Math.floor(distance / ink.bitLength) % PATTERN_BITS;
  return (ink.pattern >> (PATTERN_BITS - 1 - bit)) & 1 ? ink.register : ink.gap;
}
