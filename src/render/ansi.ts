import { optionsOf } from '../core/index.js';
import { type Color, mix, nearestFixedIndex, type Style } from '../style/index.js';
import type { Terminal } from '../terminal/index.js';
import { Output } from './budget.js';
import { withImagesAsBlocks } from './images-as-blocks.js';
import { checkColorMode, type ColorMode, hyperlink, rendition, RESET } from './rendition.js';
import { Scene, type SceneRow } from './scene.js';
import { cutRun, padRuns, type Span } from './spans.js';
import { terminalSource } from './terminal-source.js';

/** Options of {@link toAnsi}. An explicit `undefined` means the default. */
export interface AnsiOptions {
  /** Puts the scrollback above the screen. Off by default. */
  scrollback?: boolean;
  /**
   * `theme`, the default, leaves default and indexed colours to the terminal that shows the text.
   * `rgb` gives every cell its exact colours, and `256` in the nearest of the fixed 240.
   */
  colors?: 'theme' | 'rgb' | '256';
}

/** Whether a row has one of the sizes that DEC terminals have. */
function isDoubled({ scale, widthScale }: SceneRow): boolean {
  return scale === 1 && widthScale === 2;
}

class AnsiWriter {
  readonly #scene: Scene;
  readonly #mode: ColorMode;
  /** Absent where the showing terminal's own background will do. */
  readonly #pageColor: Color | undefined;

  constructor(scene: Scene, mode: ColorMode) {
    const { background } = scene.colors;
    const isChosen = scene.isReversed || (typeof background === 'number' && background !== 0);
    this.#scene = scene;
    this.#mode = mode;
    this.#pageColor = mode !== 'theme' || isChosen ? background : undefined;
  }

  row(row: SceneRow): string {
    const parts = [isDoubled(row) ? `\x1b#${row.half ? { top: 3, bottom: 4 }[row.half] : 6}` : ''];
    let selected = RESET;
    let link: string | undefined;
    for (const span of this.#spans(row)) {
      const nextLink = this.#linkOf(span);
      const nextRendition = rendition(this.#styleOf(row, span), this.#mode, this.#scene.palette);
      if (nextLink !== link) parts.push(hyperlink((link = nextLink)));
      if (nextRendition !== selected) parts.push((selected = nextRendition));
      parts.push(span.text);
    }
    parts.push(link ? hyperlink() : '', selected === RESET ? '' : RESET, '\n');
    return parts.join('');
  }

  #columns(row: SceneRow): number {
    return isDoubled(row) ? row.width : this.#scene.cols;
  }

  #spans(row: SceneRow): readonly Span[] {
    if (!row.background && this.#pageColor === undefined) return row.spans;
    const spans = padRuns(row.spans, this.#columns(row));
    if (row.background?.kind !== 'vertical') return spans;
    return spans.flatMap((span) => cutRun(span, (col) => col));
  }

  /** What lies behind a cell. A gradient from top to bottom becomes its middle colour. */
  #backdrop(row: SceneRow, col: number): Color | undefined {
    const scene = this.#scene;
    const { kind, from, to } = row.background ?? {};
    if (!kind || kind === 'solid') return from ?? this.#pageColor;
    const amount = kind === 'vertical' ? Math.min(1, (col - 0.5) / this.#columns(row)) : 0.5;
    const page = scene.colors.background;
    const color = mix(scene.rgb(from ?? page), scene.rgb(to ?? page), amount);
    return this.#mode === 'theme' ? nearestFixedIndex(color) : color;
  }

  #styleOf(row: SceneRow, { style, opaque, col }: Span): Style {
    const backdrop = this.#backdrop(row, col);
    if (backdrop === undefined) return style;
    const fg = style.fg ?? this.#scene.colors.foreground;
    return { ...style, fg, bg: style.bg ?? (opaque ? 0 : backdrop) };
  }

  #linkOf({ style, hotspot = -1 }: Span): string | undefined {
    const covering = this.#scene.hotspots[hotspot];
    return this.#scene.links.safeUrl(covering?.action === 'link' ? covering.text : style.link?.url);
  }
}

/**
 * A terminal as lines for an ordinary terminal to print, without the empty rows at its end. They
 * hold only text, SGR, links and DEC's double sizes, and each ends with all attributes off and LF.
 * An image becomes coloured half blocks, or a shade if it came as a PNG, a JPEG or a GIF.
 *
 * @throws `output-too-large` where the rows need more than 2^27 characters.
 * @example
 * process.stdout.write(toAnsi(terminal, { colors: 'rgb' }));
 */
export function toAnsi(terminal: Terminal, options?: AnsiOptions): string {
  const scene = new Scene(terminalSource(terminal, optionsOf(options).scrollback));
  const writer = new AnsiWriter(scene, checkColorMode(options?.colors));
  const output = new Output(scene.budget);
  // Empty rows wait here until something follows them.
  let pending: string[] = [];
  for (const stored of scene.rows()) {
    const row = withImagesAsBlocks(scene, stored);
    pending.push(writer.row(row));
    if (!row.spans.length && !row.background) continue;
    for (const text of pending) output.add(text);
    pending = [];
  }
  return output.toString();
}
