import type { ExtensionHost, Param, Send } from '../../core/index.js';
import { type DefinedColors, Limit, spellColors } from '../../protocols/sixel/index.js';

/** What the host can set. RIS restores it, and DECSTR does not. */
export interface Settings {
  /** DECSDM, mode 80: pictures go to the top left, and leave the cursor alone. */
  displayMode: boolean;
  /** Mode 8452: the cursor ends to the right of a picture. */
  cursorRight: boolean;
  /** Mode 1070: each picture starts with the default colours. */
  privateRegisters: boolean;
  /** What the pictures have defined while that mode was reset. */
  sharedColors: DefinedColors;
  registers: number;
}

export function initialSettings(): Settings {
  return {
    displayMode: false,
    cursorRight: false,
    privateRegisters: true,
    sharedColors: new Map(),
    registers: Limit.Registers,
  };
}

const enum Item {
  Registers = 1,
  Geometry,
}

const enum Action {
  Read = 1,
  Reset,
  Set,
  ReadMaximum,
}

const enum Status {
  Success,
  BadItem,
  BadAction,
  Failure,
}

function answerRegisters(settings: Settings, action: Action, value: number): number[] {
  if (action === Action.Set) {
    if (value < 2 || value > Limit.Registers) return [Status.Failure];
    settings.registers = value;
  } else if (action === Action.Reset) settings.registers = Limit.Registers;
  return [Status.Success, action === Action.ReadMaximum ? Limit.Registers : settings.registers];
}

/** It follows the screen, and as in xterm cannot be set. */
function answerGeometry(host: ExtensionHost, action: Action): number[] {
  if (action === Action.ReadMaximum) return [Status.Success, Limit.Side, Limit.Side];
  if (action !== Action.Read) return [Status.Failure];
  const sides = [host.cols * host.cellWidth, host.rows * host.cellHeight];
  return [Status.Success, ...sides.map((side) => Math.min(Math.floor(side), Limit.Side))];
}

/** XTSMGRAPHICS, `CSI ? item ; action ; value S`. The reply is `CSI ? item ; status ; values S`. */
export function queryGraphics(
  host: ExtensionHost,
  settings: Settings,
  params: readonly Param[],
): Send {
  const [item = 0, action = 0, value = 0] = params.map((n) => (typeof n === 'number' ? n : 0));
  let answer: number[];
  if (item !== Item.Registers && item !== Item.Geometry) answer = [Status.BadItem];
  else if (action < Action.Read || action > Action.ReadMaximum) answer = [Status.BadAction];
  else if (item === Item.Registers) answer = answerRegisters(settings, action, value);
  else answer = answerGeometry(host, action);
  return host.reply(`\x1b[?${item};${answer.join(';')}S`);
}

export function serializeRegisters({ registers, sharedColors }: Settings): string {
  const colors = sharedColors.size ? `\x1b[?1070l${spellColors(sharedColors)}` : '';
  if (registers === Limit.Registers) return colors;
  return `${colors}\x1b[?${Item.Registers};${Action.Set};${registers}S`;
}
