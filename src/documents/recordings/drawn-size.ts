// The size of a screen that nothing states, from what was drawn on it.
import type { CsiToken } from '../../core/index.js';
import { Tokenizer } from '../../protocols/tokenizer/index.js';
import { widthOf } from '../../text/index.js';
import { type ScreenSize, sizeOf } from '../output/index.js';

export const DEFAULT_SIZE = { cols: 80, rows: 24 };
/** From here on, a position is a way to find the screen's corner. */
const PROBE = 500;
const MIN_BAR_WIDTH = 20;

/** ConPTY wraps at the foot of its screen by scrolling, and writing the row's last character again. */
const CONPTY_WRAP = /(\S)\r\n\x1b\[(\d+);(\d\d+)H\1/;

/** Text that was written with no move in between, on a screen with no edge. */
interface Stroke {
  text: string;
  /** From 1. */
  row: number;
  /** The columns before its start, and up to its end. */
  start: number;
  end: number;
  /** What ended it was a move to a numbered row. */
  endsInAddress: boolean;
}

/** Follows the cursor. */
class Drawing {
  readonly strokes: Stroke[] = [];
  addressedCols = 0;
  addressedRows = 0;
  marginRows = 0;
  fedRows = 0;
  #row = 1;
  #col = 0;
  #saved = [1, 0] as [number, number];
  #stroke: Stroke | undefined;

  constructor(output: string) {
    for (const token of new Tokenizer().write(output)) {
      if (token.type === 'text') this.#print(token.text);
      else if (token.type === 'control') this.#control(String.fromCharCode(token.code));
      else if (token.type === 'csi' && !token.prefix && !token.intermediates) this.#move(token);
      else if (token.type === 'esc' && !token.intermediates) this.#escape(token.final);
    }
  }

  #print(text: string): void {
    const [row, start] = [this.#row, this.#col];
    if (!this.#stroke) {
      this.strokes.push(
        (this.#stroke = { text: '', row, start, end: start, endsInAddress: false }),
      );
    }
    for (const character of text) this.#col += widthOf(character.codePointAt(0)!);
    this.#stroke.text += text;
    this.#stroke.end = this.#col;
  }

  #control(control: string): void {
    if (control === '\r') this.#col = 0;
    else if (control === '\b') this.#col = Math.max(0, this.#col - 1);
    else if (control === '\n') this.fedRows = Math.max(this.fedRows, ++this.#row);
    else return;
    this.#stroke = undefined;
  }

  #escape(final: string): void {
    if (final === '7') this.#saved = [this.#row, this.#col];
    else if (final === '8') [this.#row, this.#col] = this.#saved;
    else if (final === 'E') [this.#row, this.#col] = [this.#row + 1, 0];
    else return;
    this.#stroke = undefined;
  }

  #move({ params, final }: CsiToken): void {
    const [first = 1, second = 1] = params.map((param) => Number(param) || 1);
    if (final === 'm' || first >= PROBE || second >= PROBE) return;
    if (final === 'b') {
      this.#print(' '.repeat(first));
      return;
    }
    if ('Hfd'.includes(final)) {
      this.addressedRows = Math.max(this.addressedRows, (this.#row = first));
      if (this.#stroke) this.#stroke.endsInAddress = true;
    }
    if ('HfG'.includes(final)) {
      this.#col = (final === 'G' ? first : second) - 1;
      this.addressedCols = Math.max(this.addressedCols, this.#col + 1);
    } else if (final === 'C') this.#col += first;
    else if (final === 'D') this.#col = Math.max(0, this.#col - first);
    else if (final === 'E' || final === 'F') this.#col = 0;
    else if (final === 'r') {
      this.marginRows = Math.max(this.marginRows, params[1] ? second : 0);
      [this.#row, this.#col] = [1, 0];
    }
    this.#stroke = undefined;
  }
}

/** The stroke after this one starts the next row, so this one cannot have wrapped into it. */
function isFollowedBelow(stroke: Stroke, next: Stroke | undefined): next is Stroke {
  return stroke.endsInAddress && next?.row === stroke.row + 1 && next.start === 0;
}

/** vim makes a row wrap with a blank or with the next character, and then goes to the row below. */
function forcesWrap(stroke: Stroke, next: Stroke | undefined): boolean {
  return isFollowedBelow(stroke, next) && [' ', next.text[0]].includes(stroke.text.at(-1));
}

/** tmux and screen pad their status bar to the width, whatever wraps in the panes above it. */
function widthOfBar({ strokes, addressedCols, marginRows }: Drawing): number | undefined {
  const bars = strokes.filter(
    ({ text, row, start, endsInAddress }) =>
      row >= marginRows && !start && endsInAddress && text.includes('    '),
  );
  const width = bars.at(-1)?.end ?? 0;
  const isSteady = bars.filter(({ end }) => end === width).length * 2 > Math.max(bars.length, 2);
  const isPassed = strokes.some(
    (stroke, i) => stroke.end > width + 1 && isFollowedBelow(stroke, strokes[i + 1]),
  );
  const isEdge = isSteady && !isPassed && width >= Math.max(addressedCols, MIN_BAR_WIDTH);
  return marginRows && isEdge ? width : undefined;
}

function widthOfText({ strokes, addressedCols }: Drawing): number {
  const widest = strokes.reduce((most, { end }) => Math.max(most, end), 0);
  const atEdge = strokes.flatMap((stroke, i) =>
    stroke.end === widest ? [[stroke, strokes[i + 1]] as const] : [],
  );
  // A frame or padding also ends each row as the next begins.
  const isWrap =
    widest > addressedCols &&
    atEdge.every(([stroke, next]) => forcesWrap(stroke, next)) &&
    atEdge.some(([{ text }]) => /\w {0,2}$/.test(text));
  return Math.max(widest - Number(isWrap), DEFAULT_SIZE.cols);
}

/** The size that the drawing shows, or else the smallest from 80 by 24 up that holds it. */
export function drawnSize(output: string): ScreenSize {
  const wrap = output.includes('\x1b[?9001h') ? CONPTY_WRAP.exec(output) : undefined;
  const [, , wrapRow, wrapCol] = wrap ?? [];
  const ofConPty = sizeOf(Number(wrapCol), Number(wrapRow) + 1);
  if (ofConPty) return ofConPty;
  const drawing = new Drawing(output);
  const { addressedRows, marginRows, fedRows } = drawing;
  // Where a program sets margins it knows the height, and its further line feeds scroll.
  const rows = Math.max(addressedRows, marginRows || Math.max(fedRows, DEFAULT_SIZE.rows));
  return {
    cols: Math.min(widthOfBar(drawing) ?? widthOfText(drawing), PROBE),
    rows: Math.min(rows, PROBE),
  };
}
