import type {
  Extension,
  ExtensionHooks,
  ExtensionHost,
  ExtensionMode,
  WireEvent,
} from '../../core/index.js';

const THEME_MODE = 2031;
const SIZE_MODE = 2048;
const THEME_REQUEST = 996;

/** Whether `#rrggbb` looks nearer to black than to white, by the weights of Rec. 601. */
function isDark(color: string): boolean {
  const channel = (start: number): number => parseInt(color.slice(start, start + 2), 16);
  return 0.299 * channel(1) + 0.587 * channel(3) + 0.114 * channel(5) < 0xff / 2;
}

function reportTheme(host: ExtensionHost): WireEvent[] {
  return [host.reply(`\x1b[?997;${isDark(host.colors.background) ? 1 : 2}n`)];
}

function reportSize(host: ExtensionHost): WireEvent[] {
  const { rows, cols, cellWidth, cellHeight } = host;
  const pixels = `${Math.round(rows * cellHeight)};${Math.round(cols * cellWidth)}`;
  return [host.reply(`\x1b[48;${rows};${cols};${pixels}t`)];
}

/** A mode under which a report is sent at each change. */
class Subscription implements ExtensionMode {
  #isOn = false;
  readonly #report: () => WireEvent[];
  readonly #reportsAtOnce: boolean;

  constructor(report: () => WireEvent[], { reportsAtOnce }: { reportsAtOnce: boolean }) {
    this.#report = report;
    this.#reportsAtOnce = reportsAtOnce;
  }

  get(): boolean {
    return this.#isOn;
  }

  set(on: boolean): WireEvent[] {
    this.#isOn = on;
    return this.#reportsAtOnce ? this.notify() : [];
  }

  notify(): WireEvent[] {
    return this.#isOn ? this.#report() : [];
  }
}

/**
 * Tells programs that ask of each change of size and theme. Pass the events of `resize` and
 * `configure` on to the host, since a program that has these reports may ignore SIGWINCH.
 *
 * - Mode 2048 sends `CSI 48 ; rows ; cols ; height ; width t`, with the last two in pixels: when it
 *   is set, and after each change of the size or of the cell size.
 * - `CSI ? 996 n` is answered with `CSI ? 997 ; 1 n` on a dark background, and `; 2 n` on a light one.
 * - Mode 2031 sends that answer after each change of the theme.
 *
 * @example
 * const terminal = new Terminal({ dialect: xterm, extensions: [new ChangeReports()] });
 */
export class ChangeReports implements Extension {
  /** Called by each terminal that is given this extension. Each has its own modes. */
  attach(host: ExtensionHost): ExtensionHooks {
    const theme = new Subscription(() => reportTheme(host), { reportsAtOnce: false });
    const size = new Subscription(() => reportSize(host), { reportsAtOnce: true });
    return {
      modes: { [THEME_MODE]: theme, [SIZE_MODE]: size },
      sequences: {
        'CSI ? n': (token, next) =>
          token.type === 'csi' && token.params[0] === THEME_REQUEST ? reportTheme(host) : next(),
      },
      resize: () => size.notify(),
      configure: (changed) => [
        ...(changed.theme ? theme.notify() : []),
        ...(changed.cellSize ? size.notify() : []),
      ],
      reset: (kind) => (kind === 'full' ? [...theme.set(false), ...size.set(false)] : []),
    };
  }
}
