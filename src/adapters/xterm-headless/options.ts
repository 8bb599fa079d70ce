import { invalid, VtwireError } from '../../core/index.js';
import type { ITerminalInitOnlyOptions, ITerminalOptions, IWindowOptions } from './option-types.js';

/** Every option with its value. The original also has those of a window, which programs pass to both. */
export type Options = Required<ITerminalOptions & ITerminalInitOnlyOptions> & {
  scrollOnUserInput: boolean;
} & Record<string, unknown>;

function defaultOptions(): Options {
  return {
    cols: 80,
    rows: 24,
    allowProposedApi: false,
    allowTransparency: false,
    altClickMovesCursor: true,
    cancelEvents: false,
    convertEol: false,
    cursorBlink: false,
    cursorInactiveStyle: 'outline',
    cursorStyle: 'block',
    cursorWidth: 1,
    customGlyphs: true,
    disableStdin: false,
    documentOverride: null,
    drawBoldTextInBrightColors: true,
    fastScrollModifier: 'alt',
    fastScrollSensitivity: 5,
    fontFamily: 'monospace',
    fontSize: 15,
    fontWeight: 'normal',
    fontWeightBold: 'bold',
    ignoreBracketedPasteMode: false,
    letterSpacing: 0,
    lineHeight: 1,
    linkHandler: null,
    logger: null,
    logLevel: 'info',
    macOptionClickForcesSelection: false,
    macOptionIsMeta: false,
    minimumContrastRatio: 1,
    overviewRuler: {},
    reflowCursorLine: false,
    rescaleOverlappingGlyphs: false,
    rightClickSelectsWord: false,
    screenReaderMode: false,
    scrollback: 1000,
    scrollOnEraseInDisplay: false,
    scrollOnUserInput: true,
    scrollSensitivity: 1,
    smoothScrollDuration: 0,
    tabStopWidth: 8,
    termName: 'xterm',
    theme: {},
    windowOptions: {},
    windowsMode: false,
    windowsPty: {},
    wordSeparator: ' ()[]{}\',"`',
  };
}

const MAX_SCROLLBACK = 0xffff_ffff;

function atLeast(least: number, name: string, value: unknown): number {
  if (Number(value) >= least) return Number(value);
  throw invalid(name, value, `a number from ${least} up`, 'invalid-option');
}

/** The value to keep. The original refuses the same ones. */
function checkOption(name: string, value: unknown): unknown {
  switch (name) {
    case 'cols':
    case 'rows':
      return atLeast(-Infinity, name, value);
    case 'scrollback':
      return Math.min(atLeast(0, name, value), MAX_SCROLLBACK);
    case 'cursorWidth':
      return Math.floor(atLeast(1, name, value));
    case 'lineHeight':
    case 'tabStopWidth':
      return atLeast(1, name, value);
    case 'scrollSensitivity':
    case 'fastScrollSensitivity':
      return atLeast(Number.MIN_VALUE, name, value);
    case 'minimumContrastRatio':
      return Math.max(1, Math.min(21, Math.round(Number(value) * 10) / 10));
    case 'cursorBlink':
      return Boolean(value);
    case 'cursorStyle':
      if (value === 'block' || value === 'underline' || value === 'bar') return value;
      throw invalid(name, value, 'block, underline or bar', 'invalid-option');
    default:
      return value;
  }
}

/** As in the original, a bad option is logged and left at its default, and an unknown one is ignored. */
export function readOptions(given: object | undefined): Options {
  const options = defaultOptions();
  for (const [name, value] of Object.entries(given ?? {})) {
    if (!(name in options) || value === undefined) continue;
    try {
      options[name] = checkOption(name, value);
    } catch (error) {
      console.error(error);
    }
  }
  return options;
}

/** An object whose members read and set `options`, and tell of each change. */
export function liveOptions(options: Options, changed: (name: string) => void): ITerminalOptions {
  const set = (name: string, value: unknown): void => {
    if (name === 'cols' || name === 'rows')
      throw new VtwireError(
        'invalid-option',
        `Option "${name}" can only be set in the constructor`,
      );
    const checked = checkOption(name, value ?? defaultOptions()[name]);
    if (checked === options[name]) return;
    options[name] = checked;
    changed(name);
  };
  const live = {};
  for (const name of Object.keys(options)) {
    Object.defineProperty(live, name, {
      enumerable: true,
      get: () => options[name],
      set: (value: unknown) => {
        set(name, value);
      },
    });
  }
  return live;
}

/** By the first parameter of `CSI t`. */
// prettier-ignore
const WINDOW_REQUESTS: readonly (keyof IWindowOptions | undefined)[] = [
  undefined, 'restoreWin', 'minimizeWin', 'setWinPosition', 'setWinSizePixels', 'raiseWin',
  'lowerWin', 'refreshWin', 'setWinSizeChars', 'maximizeWin', 'fullscreenWin', 'getWinState',
  undefined, 'getWinPosition', 'getWinSizePixels', 'getScreenSizePixels', 'getCellSizePixels',
  undefined, 'getWinSizeChars', 'getScreenSizeChars', 'getIconTitle', 'getWinTitle',
  'pushTitle', 'popTitle', 'setWinLines',
];

export function allowsWindowRequest({ windowOptions }: Options, request: number): boolean {
  const name = WINDOW_REQUESTS[Math.min(request, WINDOW_REQUESTS.length - 1)];
  return name !== undefined && Boolean(windowOptions[name]);
}
