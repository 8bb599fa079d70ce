import { optionsOf } from '../core/index.js';
import { type Color, mix, nearestFixedIndex, type Style } from '../style/index.js';
import type { Terminal } from '../terminal/index.js';
import { withImagesAsBlocks } from './images-as-blocks.js';
import { checkColorMode, type ColorMode, hyperlink, rendition, RESET } from './rendition.js';
import { Scene, type SceneRow } from './scene.js';
import { cutRun, padRuns, type Span } from './spans.js';

/** Options of {@link toAnsi}. An explicit `undefined` means the default. */
export interface AnsiOptions {
  /** Puts the scrollback above the screen. Off by default. */
  scrollback?: boolean;
  /**
   * `theme`, the default, leaves default and indexed colours to the terminal that shows the text.
   * `rgb` paints every cell in its exact colours, and `256` in the nearest of the fixed 240.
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

  line(line: SceneRow): string {
    const parts = [
      isDoubled(line) ? `\x1b#${line.half ? { top: 3, bottom: 4 }[line.half] : 6}` : '',
    ];
    let selected = RESET;
    let link: string | undefined;
    for (const span of this.#spans(line)) {
      const nextLink = this.#linkOf(span);
      const nextRendition = rendition(this.#styleOf(line, span), this.#mode, this.#scene.palette);
      if (nextLink !== link) parts.push(hyperlink((link = nextLink)));
      if (nextRendition !== selected) parts.push((selected = nextRendition));
      parts.push(span.text);
    }
    parts.push(link ? hyperlink() : '', selected === RESET ? '' : RESET, '\n');
    return parts.join('');
  }

  #columns(line: SceneRow): number {
    return isDoubled(line) ? line.width : this.#scene.cols;
  }

  #spans(line: SceneRow): readonly Span[] {
    if (!line.background && this.#pageColor === undefined) return line.spans;
    const spans = padRuns(line.spans, this.#columns(line));
    if (line.background?.kind !== 'vertical') return spans;
    return spans.flatMap((span) => cutRun(span, (col) => col));
  }

  /** What lies behind a cell. A gradient from top to bottom becomes its middle colour. */
  #backdrop(line: SceneRow, col: number): Color | undefined {
    const scene = this.#scene;
    const { kind, from, to } = line.background ?? {};
    if (!kind || kind === 'solid') return from ?? this.#pageColor;
    const amount = kind === 'vertical' ? Math.min(1, (col - 0.5) / this.#columns(line)) : 0.5;
    const page = scene.colors.background;
    const color = mix(scene.rgb(from ?? page), scene.rgb(to ?? page), amount);
    return this.#mode === 'theme' ? nearestFixedIndex(color) : color;
  }

  #styleOf(line: SceneRow, { style, opaque, col }: Span): Style {
    const backdrop = this.#backdrop(line, col);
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
 * A picture becomes coloured half blocks.
 *
 * @throws `output-too-large` where the rows need more than 2^27 characters.
 * @example
 * process.stdout.write(toAnsi(terminal, { colors: 'rgb' }));
 */
export function toAnsi(terminal: Terminal, options?: AnsiOptions): string {
  const scene = new Scene(terminal, optionsOf(options).scrollback);
  const writer = new AnsiWriter(scene, checkColorMode(options?.colors));
  let used = 0;
  const lines = Array.from(scene.lines(), (stored, index) => {
    const line = withImagesAsBlocks(scene, stored, stored.images);
    if (line.spans.length || line.background) used = index + 1;
    return scene.budget.spend(writer.line(line));
  });
  return lines.slice(0, used).join('');
}
