import { checkChoice, optionsOf } from '../support/check.js';
import type { Color, Style, Terminal } from '../terminal/index.js';
import { channels, mix, nearestFixedIndex } from './color.js';
import { Scene, type Line } from './scene.js';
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

type ColorMode = NonNullable<AnsiOptions['colors']>;

/** An ordinary terminal has no glow, so bold stands in for it. */
const FLAG_CODES = [
  ['bold', 1],
  ['glow', 1],
  ['faint', 2],
  ['italic', 3],
  ['blink', 5],
  ['inverse', 7],
  ['hidden', 8],
  ['strike', 9],
  ['overline', 53],
] as const;

const UNDERLINE_CODES = { double: '4:2', curly: '4:3', dotted: '4:4', dashed: '4:5' };

const enum Base {
  Foreground = 30,
  Background = 40,
  Underline = 50,
}

const RESET = '\x1b[0m';

function hyperlink(url = ''): string {
  return `\x1b]8;;${url}\x1b\\`;
}

/** Whether a row has one of the sizes that DEC terminals have. */
function isDoubled({ scale, widthScale }: Line): boolean {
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

  line(line: Line): string {
    const parts = [
      isDoubled(line) ? `\x1b#${line.half ? { top: 3, bottom: 4 }[line.half] : 6}` : '',
    ];
    let rendition = RESET;
    let link: string | undefined;
    for (const span of this.#spans(line)) {
      const nextLink = this.#linkOf(span);
      const nextRendition = this.#rendition(this.#styleOf(line, span));
      if (nextLink !== link) parts.push(hyperlink((link = nextLink)));
      if (nextRendition !== rendition) parts.push((rendition = nextRendition));
      parts.push(span.text);
    }
    parts.push(link ? hyperlink() : '', rendition === RESET ? '' : RESET, '\n');
    return parts.join('');
  }

  #columns(line: Line): number {
    return isDoubled(line) ? line.width : this.#scene.cols;
  }

  #spans(line: Line): readonly Span[] {
    if (!line.background && this.#pageColor === undefined) return line.spans;
    const spans = padRuns(line.spans, this.#columns(line));
    if (line.background?.kind !== 'vertical') return spans;
    return spans.flatMap((span) => cutRun(span, (col) => col));
  }

  /** What lies behind a cell. A gradient from top to bottom becomes its middle colour. */
  #backdrop(line: Line, col: number): Color | undefined {
    const scene = this.#scene;
    const { kind, from, to } = line.background ?? {};
    if (!kind || kind === 'solid') return from ?? this.#pageColor;
    const amount = kind === 'vertical' ? Math.min(1, (col - 0.5) / this.#columns(line)) : 0.5;
    const page = scene.colors.background;
    const color = mix(scene.rgb(from ?? page), scene.rgb(to ?? page), amount);
    return this.#mode === 'theme' ? nearestFixedIndex(color) : color;
  }

  #styleOf(line: Line, { style, opaque, col }: Span): Style {
    const backdrop = this.#backdrop(line, col);
    if (backdrop === undefined) return style;
    const fg = style.fg ?? this.#scene.colors.foreground;
    return { ...style, fg, bg: style.bg ?? (opaque ? 0 : backdrop) };
  }

  #linkOf({ style, hotspot = -1 }: Span): string | undefined {
    const covering = this.#scene.hotspots[hotspot];
    return this.#scene.links.safeUrl(covering?.action === 'link' ? covering.text : style.link?.url);
  }

  #rendition(style: Style): string {
    const codes = [
      0,
      ...FLAG_CODES.flatMap(([flag, code]) => (style[flag] ? code : [])),
      ...(style.underline
        ? [style.underlineStyle ? UNDERLINE_CODES[style.underlineStyle] : 4]
        : []),
      ...this.#colorCodes(style.fg, Base.Foreground),
      ...this.#colorCodes(style.bg, Base.Background),
      ...this.#colorCodes(style.underlineColor, Base.Underline),
    ];
    return `\x1b[${codes.join(';')}m`;
  }

  #colorCodes(given: Color | undefined, base: Base): (number | string)[] {
    if (given === undefined) return [];
    let color = this.#mode === 'theme' ? given : this.#scene.rgb(given);
    if (this.#mode === '256') color = nearestFixedIndex(this.#scene.rgb(color));
    // With colons, a terminal that has no underline colours skips the values too.
    if (base === Base.Underline) {
      return [typeof color === 'number' ? `58:5:${color}` : `58:2::${channels(color).join(':')}`];
    }
    if (typeof color === 'string') return [base + 8, 2, ...channels(color)];
    if (color > 15) return [base + 8, 5, color];
    return [color < 8 ? base + color : base + 60 + color - 8];
  }
}

/**
 * A terminal as lines for an ordinary terminal to print, without the empty rows at its end. They
 * hold only text, SGR, links and DEC's double sizes, and each ends with all attributes off and LF.
 *
 * @throws `output-too-large` where the rows need more than 2^27 characters.
 * @example
 * process.stdout.write(toAnsi(terminal, { colors: 'rgb' }));
 */
export function toAnsi(terminal: Terminal, options?: AnsiOptions): string {
  const scene = new Scene(terminal, optionsOf(options).scrollback);
  const modes = ['theme', 'rgb', '256'] as const;
  const mode = checkChoice('colors', options?.colors ?? 'theme', modes, 'invalid-option');
  const writer = new AnsiWriter(scene, mode);
  let used = 0;
  const lines = Array.from(scene.lines(), (line, index) => {
    if (line.spans.length || line.background) used = index + 1;
    return scene.budget.spend(writer.line(line));
  });
  return lines.slice(0, used).join('');
}
