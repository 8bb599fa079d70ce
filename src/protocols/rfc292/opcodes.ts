import { checkChoice, checkInteger, checkObject, invalid, optionsOf } from '../../core/index.js';

/** The twelve commands of level 0, by name. */
export type GraphicsOpcodeName =
  | 'null'
  | 'erase'
  | 'moveAbsolute'
  | 'moveRelative'
  | 'drawAbsolute'
  | 'drawRelative'
  | 'dotAbsolute'
  | 'dotRelative'
  | 'text'
  | 'textRestore'
  | 'end'
  | 'escape';

/** Options of the encoder and the decoder. Both ends of a connection need the same. */
export interface GraphicsCodecOptions {
  /**
   * Reassigned opcodes, from 0 to 255. A command that is left out keeps the RFC's number, and no
   * two may share one.
   */
  opcodes?: Readonly<Partial<Record<GraphicsOpcodeName, number | undefined>>>;
}

/** The RFC's own opcodes. */
export const enum Command {
  Null,
  Erase,
  MoveAbsolute,
  MoveRelative,
  DrawAbsolute,
  DrawRelative,
  DotAbsolute,
  DotRelative,
  Text,
  TextRestore,
  End,
  Escape,
  Unknown,
}

export function hasPoint(command: Command): boolean {
  return command >= Command.MoveAbsolute && command <= Command.DotRelative;
}

export function hasText(command: Command): boolean {
  return command === Command.Text || command === Command.TextRestore;
}

/** Of a command that has a point. Each relative one follows its absolute one, so it is odd. */
export function isRelative(command: Command): boolean {
  return command % 2 === 1;
}

/** Of a command that has a point. */
export function pointOp(command: Command): 'move' | 'draw' | 'dot' {
  if (command <= Command.MoveRelative) return 'move';
  return command <= Command.DrawRelative ? 'draw' : 'dot';
}

/** In the order of {@link Command}. */
export const OPCODE_NAMES: readonly GraphicsOpcodeName[] = [
  'null',
  'erase',
  'moveAbsolute',
  'moveRelative',
  'drawAbsolute',
  'drawRelative',
  'dotAbsolute',
  'dotRelative',
  'text',
  'textRestore',
  'end',
  'escape',
];

/** The opcode of each {@link Command}. */
export function opcodeTable(options: GraphicsCodecOptions | undefined): readonly number[] {
  const { opcodes } = optionsOf(options);
  if (opcodes === undefined) return [...OPCODE_NAMES.keys()];
  for (const name of Object.keys(checkObject('opcodes', opcodes, 'invalid-option'))) {
    checkChoice<string>('a key of opcodes', name, OPCODE_NAMES, 'invalid-option');
  }
  const table: number[] = [];
  for (const name of OPCODE_NAMES) {
    const option = `opcodes.${name}`;
    const opcode = checkInteger(option, opcodes[name] ?? table.length, 0, 255, 'invalid-option');
    const rival = OPCODE_NAMES[table.indexOf(opcode)];
    if (rival) throw invalid(option, opcode, `different from opcodes.${rival}`, 'invalid-option');
    table.push(opcode);
  }
  return table;
}
