import type {
  DcsToken,
  Extension,
  ExtensionHooks,
  ExtensionHost,
  ExtensionMode,
  WireEvent,
} from '../../core/index.js';
import { Limit, SixelReader, TRANSPARENT_BACKGROUND } from '../../protocols/sixel/index.js';
import { channels, type Rgb } from '../../style/index.js';
import { findFootprint, MemoryBudget, moveRightOf, WorkBudget } from '../cell-images/index.js';
import { bytesOnGrid, colorOnGrid, place } from './placement.js';
import { initialSettings, queryGraphics, serializeRegisters } from './settings.js';

const SIXEL_ATTRIBUTE = 4;
/** `ESC P q` and `ESC \`. */
const FRAMING_BYTES = 5;

const enum Mode {
  Display = 80,
  PrivateRegisters = 1070,
  CursorRight = 8452,
}

/** A picture whose string has begun. */
interface Arrival {
  reader: SixelReader;
  isTransparent: boolean;
}

function backgroundOf({ colors }: ExtensionHost): Rgb {
  const [red = 0, green = 0, blue = 0] = channels(colors.background);
  return [red, green, blue];
}

/** The sixel state of one terminal. */
class Session {
  readonly #host: ExtensionHost;
  readonly #settings = initialSettings();
  readonly #work: WorkBudget;
  readonly #memory: MemoryBudget;
  #arrival: Arrival | undefined;

  constructor(host: ExtensionHost) {
    this.#host = host;
    this.#work = new WorkBudget(host);
    this.#memory = new MemoryBudget(host, Limit.Memory);
  }

  hooks(): ExtensionHooks {
    const settings = this.#settings;
    return {
      watchers: { 'DCS q': (header) => this.#begin(header) },
      sequences: {
        'DCS q': (_, next) => this.#finish() ?? next(),
        'CSI ? S': (token, next) =>
          token.type === 'csi' ? [queryGraphics(this.#host, settings, token.params)] : next(),
      },
      modes: {
        [Mode.Display]: this.#mode('displayMode'),
        [Mode.PrivateRegisters]: this.#mode('privateRegisters'),
        [Mode.CursorRight]: this.#mode('cursorRight'),
      },
      deviceAttributes: [SIXEL_ATTRIBUTE],
      reset: (kind) => {
        if (kind === 'full') Object.assign(settings, initialSettings());
        return [];
      },
      serialize: () => serializeRegisters(settings),
    };
  }

  #mode(name: 'displayMode' | 'privateRegisters' | 'cursorRight'): ExtensionMode {
    return {
      get: () => this.#settings[name],
      set: (on) => {
        this.#settings[name] = on;
        return [];
      },
    };
  }

  #begin({ params }: DcsToken): (piece: Uint8Array) => WireEvent[] {
    const { registers, privateRegisters, sharedColors } = this.#settings;
    const reader = new SixelReader(registers, privateRegisters ? undefined : sharedColors);
    this.#arrival = { reader, isTransparent: params[1] === TRANSPARENT_BACKGROUND };
    this.#work.earn(FRAMING_BYTES);
    return (piece) => {
      this.#work.earn(piece.length);
      reader.write(piece);
      return [];
    };
  }

  #finish(): WireEvent[] | undefined {
    const arrival = this.#arrival;
    this.#arrival = undefined;
    return arrival && [...arrival.reader.end(), ...this.#show(arrival)];
  }

  #show({ reader, isTransparent }: Arrival): WireEvent[] {
    const host = this.#host;
    const { displayMode, cursorRight } = this.#settings;
    if (!reader.width || !reader.height) return [];
    const footprint = findFootprint(host, reader, {
      atHome: displayMode,
      movesCursor: !displayMode,
    });
    const refusal = this.#work.spend(footprint, host.cellWidth * host.cellHeight);
    if (refusal) return [refusal];
    const background = isTransparent ? undefined : backgroundOf(host);
    const picture = colorOnGrid(host, footprint, reader, background);
    const events = place(host, footprint, picture);
    if (cursorRight && !displayMode) events.push(...moveRightOf(host, footprint));
    const cells = footprint.rows * footprint.cols;
    return [...events, ...this.#memory.admit(picture, cells, bytesOnGrid(host, footprint))];
  }
}

/**
 * Puts sixel pictures on a terminal's grid as xterm does, and tells the host that it can: DA1 lists
 * 4, and XTSMGRAPHICS and modes 80, 1070 and 8452 work. The terminal's `cellWidth` and `cellHeight` decide
 * how many cells a picture covers. One instance can serve any number of terminals.
 *
 * @example
 * const terminal = new Terminal({ dialect: xterm, extensions: [new SixelImages()] });
 * terminal.write('\x1bPq#1;2;100;0;0!16~\x1b\\');
 * terminal.cell(1, 2).image; // { picture, x: 8, y: 0, width: 8, height: 16 }
 */
export class SixelImages implements Extension {
  /** Called by the terminal. */
  attach(host: ExtensionHost): ExtensionHooks {
    return new Session(host).hooks();
  }
}
