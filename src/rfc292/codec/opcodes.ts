import { checkChoice, checkInteger, checkObject, invalid, optionsOf } from '../../support/check.js';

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

/** The RFC's own opcodes. In those of a move, draw or dot, the low bit means relative. */
export const enum Command {
  Null,
  Erase,
  Move,
  Draw = 4,
  Dot = 6,
  Text = 8,
  TextRestore,
  End,
  Escape,
  Unknown,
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
